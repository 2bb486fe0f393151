"""Reads a model by the choices that a project holds."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.drawing_choices import METRES_IN, DrawingChoices, PlanChoices, Symbol
from firecheck.models.results.imported import DrawingQuestion, Point
from firecheck.readers.drawn.piping import Interpretation, Piping
from firecheck.readers.ifc.centrelines import Centrelines
from firecheck.readers.ifc.contents import ModelContents, ModelPart
from firecheck.readers.ifc.floor_plans import floor_plan
from firecheck.readers.ifc.kinds import OUTLETS, PartKind
from firecheck.readers.ifc.levels import Levels
from firecheck.readers.ifc.networks import JoinedParts, ModelNetworks
from firecheck.readers.ifc.rows import fill


class ListedTypes:
    """What the choices say that each type is. The first list that names a type has it."""

    def __init__(self, choices: DrawingChoices) -> None:
        self.kinds: dict[str, PartKind] = {}
        self.positions: dict[str, int] = {}
        self.ignored = {symbol.name for symbol in choices.ignored}
        lists: dict[PartKind, Sequence[Symbol]] = {
            "sprinkler": choices.sprinklers,
            "hose": choices.hoses,
            "valve": choices.valves,
        }
        for kind, symbols in lists.items():
            for position, symbol in enumerate(symbols):
                self.kinds.setdefault(symbol.name, kind)
                self.positions.setdefault(symbol.name, position)

    def kind_of(self, part: ModelPart) -> PartKind | None:
        return None if part.is_pipe else self.kinds.get(part.type_name)


class ModelReading:
    """One reading of one model."""

    def __init__(self, contents: ModelContents, networks: ModelNetworks, levels: Levels, unit: str, file: str) -> None:
        self._contents = contents
        self._networks = networks
        self._levels = levels
        self._unit = unit
        self._file = file

    def by(self, choices: DrawingChoices, listed: ListedTypes) -> Interpretation:
        named = self._networks_named(choices.plans)
        interpretation = Interpretation(self._unit, [], has_heights=True)
        used_parts: list[ModelPart] = []
        for plan, network, parts in zip(choices.plans, named, self._networks.with_loose_pieces(named), strict=True):
            devices = {part: kind for part in parts if (kind := listed.kind_of(part))}
            piping = Piping(plan, network.title)
            lines = Centrelines(parts, self._networks.connections, devices)
            fill(piping, lines, self._levels, listed.positions, self._file)
            interpretation.plans.append(piping)
            if plan.floors != ():
                used_parts += parts
        interpretation.questions = self._unlisted(used_parts, listed)
        interpretation.notes = self._left_out(named, used_parts) + self._draw_floors(interpretation.plans)
        return interpretation

    def _networks_named(self, plans: Sequence[PlanChoices]) -> list[JoinedParts]:
        by_element = {part.global_id: network for network in self._networks.all for part in network.parts}
        named: dict[JoinedParts, str] = {}
        problems = []
        for plan in plans:
            network = by_element.get(plan.element or "")
            key = "element"
            if plan.element is None:
                fault = Invalid("ifc-no-element")
            elif network is None:
                fault = Invalid("ifc-element-gone", element=plan.element, file=self._file)
            elif network in named:
                fault = Invalid("ifc-same-network", other=named[network])
            elif plan.floors not in ("all", (), None):
                fault, key = Invalid("ifc-floors-numbered"), "floors"
            else:
                named[network] = plan.id
                continue
            problems.append(fault.at(plan.place(key), f"plans[{plan.id}].{key}"))
        if problems:
            raise InputError(problems)
        return list(named)

    def _unlisted(self, parts: Sequence[ModelPart], listed: ListedTypes) -> list[DrawingQuestion]:
        points: dict[str, list[Point]] = defaultdict(list)
        for part in parts:
            is_listed = part.type_name in listed.kinds or part.type_name in listed.ignored
            if not is_listed and self._networks.kinds[part] not in ("pipe", "fitting"):
                x, y, _ = (part.box.centre / METRES_IN[self._unit]).round(3).tolist()
                points[part.type_name].append((x, y))
        return [DrawingQuestion("symbol", "ignored", None, tuple(at), {"name": name}) for name, at in points.items()]

    def _left_out(self, named: Sequence[JoinedParts], used_parts: Sequence[ModelPart]) -> list[Problem]:
        notes = []
        for network in self._networks.all:
            if network.is_fire and not network.is_loose and network not in named:
                element = network.main_pipe.global_id
                fault = Invalid("drawing-doubt-ifc-network", element=element, outlets=network.outlets)
                notes.append(fault.at(Place(self._file, global_id=element), "plans"))
        used = set(used_parts)
        left_out: Mapping[str, Sequence[str]] = {
            "ifc-shapeless-pipes": self._contents.shapeless_pipes,
            "ifc-left-apart": [part.global_id for part in self._networks.connections.left_apart if part in used],
            "ifc-shapeless-building": self._contents.shapeless_building,
        }
        for code, global_ids in left_out.items():
            if global_ids:
                notes.append(Invalid(code, count=len(global_ids)).at(Place(self._file, global_id=global_ids[0])))
        if not self._levels.storeys:
            notes.append(Invalid("ifc-no-storeys").at(Place(self._file)))
        return notes

    def _draw_floors(self, plans: Sequence[Piping]) -> list[Problem]:
        """Each floor that has outlets, once: in the first plan that serves it. A roof has a slab and none."""
        outlets: dict[int, list[Point]] = defaultdict(list)
        first_plans: dict[int, Piping] = {}
        for piping in plans:
            for device in piping.devices:
                joint = piping.joints[device.joint]
                if piping.choices.floors != () and device.kind in OUTLETS and joint.floor is not None:
                    outlets[joint.floor].append((joint.x, joint.y))
                    first_plans.setdefault(joint.floor, piping)
        undrawn = []
        for floor, piping in sorted(first_plans.items()):
            elevation = self._levels.storeys[floor].elevation
            if architecture := floor_plan(self._contents.footprints, elevation, outlets[floor], self._file):
                piping.architecture[floor] = architecture
            else:
                undrawn.append(str(floor))
        if undrawn and self._contents.footprints:
            return [Invalid("ifc-no-outline", floors=", ".join(undrawn)).at(Place(self._file))]
        return []
