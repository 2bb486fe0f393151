"""A small drawn building: a main along y = 0, with two branches of three sprinklers. Its corner is far from 0,0."""

import ezdxf

CORNER = 100_000, 50_000
"""Where the feed is, in millimetres."""
SPRINKLERS = [(x, y) for x in (2, 5) for y in (2, 5, 8)]
"""In metres from the feed."""
PROJECT = """\
format: 1
name: Shop
units: metric
codes: [nfpa13-2019]  # as the insurer asks
zones:
  - {id: Z1, hazard: ordinary-1, system: wet, ceiling: }
supplies:
  - {id: S1, node: feed, kind: main, static: 6, residual: 5, flow: 3000}
drawings:
  - file: plan.dxf
    confirmed: true
    unit: mm
    layers: {pipes: [MAIN, BRANCH]}
    layer_sizes: {MAIN: 2 in, BRANCH: 1 1/4 in}
    material: steel-sch40
    sprinklers: [{block: HEAD, k: 80, response: standard, drop: 0, coverage: 9}]
    plans:
      - {id: ground, window: [[95000, 45000], [115000, 65000]], floors: 1, elevation: 0, pipe_height: 3,
         feed: [100000, 50000]}
"""


def drawn_at(x, y):
    return CORNER[0] + 1000 * x, CORNER[1] + 1000 * y


def draw(path, sprinklers=SPRINKLERS, *, branch_layers=("BRANCH", "BRANCH"), spare_handles=0):
    """Gives the handle of each sprinkler. `spare_handles` shifts them all, as exporting anew does."""
    document = ezdxf.new(units=4)
    document.blocks.new("HEAD").add_circle((0, 0), 80)
    space = document.modelspace()
    for _ in range(spare_handles):
        document.entitydb.next_handle()
    space.add_line(drawn_at(0, 0), drawn_at(5, 0), {"layer": "MAIN"})
    for x, layer in zip((2, 5), branch_layers, strict=True):
        end = max(y for sprinkler_x, y in sprinklers if sprinkler_x == x)
        space.add_line(drawn_at(x, 0), drawn_at(x, end), {"layer": layer})
    handles = {}
    for point in sprinklers:
        handles[point] = space.add_blockref("HEAD", drawn_at(*point), {"layer": "HEADS"}).dxf.handle
    document.saveas(path)
    return handles


def shop(folder, project=PROJECT, **drawing):
    """Writes the drawing and its project, and gives the project's path."""
    folder.mkdir(exist_ok=True)
    draw(folder / "plan.dxf", **drawing)
    (folder / "shop.yaml").write_text(project, "utf-8")
    return folder / "shop.yaml"
