"""Goes through the sections of an EPANET file, and makes a project of the network as it stands at time zero."""

from collections.abc import Collection
from pathlib import PurePath

from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.records.tree import Entries, InputTree
from firecheck.readers.epanet.controls import InpControls
from firecheck.readers.epanet.coordinates import add_coordinates
from firecheck.readers.epanet.curves import curves_in
from firecheck.readers.epanet.directions import InpDirections
from firecheck.readers.epanet.links import InpLink, links_in
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.options import InpOptions
from firecheck.readers.epanet.outlets import InpOutlets
from firecheck.readers.epanet.pipework import InpPipework
from firecheck.readers.epanet.pumps import add_pump
from firecheck.readers.epanet.sections import Sections
from firecheck.readers.epanet.sources import add_sources
from firecheck.readers.epanet.times import InpTimes
from firecheck.readers.epanet.units import InpUnits

_READ_SECTIONS = (
    "TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS STATUS PATTERNS CURVES CONTROLS RULES EMITTERS "
    "LEAKAGE TIMES OPTIONS COORDINATES"
)
_NO_EFFECT_SECTIONS = "TAGS QUALITY SOURCES REACTIONS MIXING ROUGHNESS ENERGY REPORT VERTICES LABELS BACKDROP"


def import_sections(sections: Sections, file: str, with_units: bool) -> InputTree:
    """Raises InputError."""
    options = InpOptions(sections["OPTIONS"])
    times = InpTimes(sections)
    curves = curves_in(sections["CURVES"])
    units = InpUnits(options.flow_unit, options.pressure_unit, options.specific_gravity, with_units)
    title = sections["TITLE"][0].text(0) if sections["TITLE"] else PurePath(file).stem
    network = InpNetwork(file, title, units.system.base)
    _report_unread(sections, options, network)
    _add_friction_and_fluid(options, units, network)

    for row in sections["JUNCTIONS"]:
        network.add_node(row.place, row.name, units.written_length(row.number(1, "0")))
    sources = add_sources(sections, times, units, network)
    inflows = InpOutlets(sections, options, units, network).add_all(times)

    links = links_in(sections, network)
    InpControls(links, sources, times, network).apply(sections)
    laid = _without_placeholders(links.values(), network)
    directions = InpDirections(laid, sources, inflows)
    directions.close_barred(laid)
    pipework = InpPipework(network, units, curves, directions, by_darcy=options.formula == "D-W")
    for link in laid:
        if link.kind == "PUMP":
            add_pump(link, curves, units, network)
            if directions.circulates(link):
                network.warn(link.row, "inp-circulates", name=link.id)
        else:
            pipework.add(link)
    add_coordinates(sections, units, network)
    return network.tree()


def _without_placeholders(links: Collection[InpLink], network: InpNetwork) -> list[InpLink]:
    placeholders = [link for link in links if link.is_placeholder]
    if placeholders:
        network.warn(placeholders[0].row, "inp-placeholders", names=", ".join(link.id for link in placeholders))
    return [link for link in links if not link.is_placeholder]


def _report_unread(sections: Sections, options: InpOptions, network: InpNetwork) -> None:
    """What could change the flows is refused. The sections that could not are named in one warning."""
    no_effect = _NO_EFFECT_SECTIONS.split()
    known = _READ_SECTIONS.split() + no_effect
    for section, rows in sections.items():
        if rows and section not in known:
            network.reject(rows[0], "inp-unknown", what=f"[{section}]")
    leaks = [row for row in sections["LEAKAGE"] if row.number(1) or row.number(2, "0")]
    if leaks:
        network.refuse(leaks[0], "[LEAKAGE]")
    if options.uses_saved_hydraulics:
        network.refuse(options.rows["HYDR"], "HYDRAULICS USE")
    skipped = [section for section in no_effect if sections[section]]
    if skipped:
        network.warn(sections[skipped[0]][0], "inp-no-effect", what=", ".join(f"[{section}]" for section in skipped))


def _add_friction_and_fluid(options: InpOptions, units: InpUnits, network: InpNetwork) -> None:
    fluid = Entries(network.place)
    if options.specific_gravity != 1:
        fluid["density"] = units.written(units.weight, "fluid_density")
        fluid.lines["density"] = options.rows["SPEC"].place
    if options.formula == "C-M":
        network.refuse(options.rows["HEADL"], "HEADLOSS C-M (Chezy-Manning)")
    elif options.formula == "D-W":
        formula_row = options.rows["HEADL"]
        network.state("friction", DARCY_WEISBACH_METHOD, formula_row.place)
        fluid["viscosity"] = f"{units.kinematic_viscosity(options.viscosity) * 1e6:.10g} cSt"
        fluid.lines["viscosity"] = options.rows.get("VISC", formula_row).place
    if fluid:
        network.state("fluid", fluid, network.place)
