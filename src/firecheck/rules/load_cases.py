"""Compiles the load cases that a pack asks to have solved."""

from dataclasses import replace
from functools import partial

from firecheck.models.problems import Invalid
from firecheck.models.records.record import Record
from firecheck.models.results.review import Citation
from firecheck.rules.namespace import Namespace, cite, with_provision
from firecheck.rules.pack import ALL_CASES, DESIGNER_SCENARIOS, Expr, LoadCase, Type
from firecheck.rules.provisions import load_case_content
from firecheck.rules.schema import Cited, LoadCaseSpec, PackSpec

_AREA_KINDS = {
    "density": "density",
    "area": "area",
    "side": "length",
    "whole": "flag",
    "by_room": "flag",
    "least": "number",
    "corridor": "number",
    "beyond_opening": "number",
}
"""The kind of value that each key of `areas` holds."""


def build_load_case(spec: LoadCaseSpec, layer: PackSpec, pack_id: str, names: Namespace) -> LoadCase:
    """`layer` is the one that states it. Raises Reported."""
    case = _LoadCaseBuilder(spec, names).build(pack_id, cite(layer, Cited.model_construct()))
    content = partial(load_case_content, case)
    return replace(
        case, citation=with_provision(case.citation, layer, "load-case", f"({spec.id})", spec.title, content)
    )


class _LoadCaseBuilder:
    def __init__(self, spec: LoadCaseSpec, names: Namespace) -> None:
        self.spec = spec
        self.names = names
        self.owner = f"load_cases[{spec.id}]"

    def build(self, pack_id: str, citation: Citation) -> LoadCase:
        self._refuse_clashing_keys()
        spec = self.spec
        hoses = spec.hoses
        case_scope = "building" if hoses else "scenarios"
        when_scope = "zones" if spec.areas else case_scope
        count_scope = "hoses" if hoses and hoses.pick == "risers" else "building"
        return LoadCase(
            id=f"{self.names.family}.{spec.id}",
            pack=pack_id,
            when=self._compile(spec, "when", when_scope, "flag"),
            density=self._compile(spec, "density", "scenarios", "density"),
            hose_allowance=self._compile(spec, "hose_allowance", case_scope, "flow"),
            inside_hose=self._compile(spec, "inside_hose", "scenarios", "flow"),
            hose_pressure=self._compile(spec, "hose_pressure", "scenarios", "pressure"),
            pick=hoses.pick if hoses else None,
            count=self._compile(hoses, "count", count_scope, "number"),
            flow=self._compile(hoses, "flow", "hoses", "flow"),
            min_pressure=self._compile(hoses, "min_pressure", "hoses", "pressure"),
            where=self._compile(hoses, "where", "hoses", "flag"),
            second=self._compile(hoses, "second", "hoses", "number"),
            most=self._compile(hoses, "most", "hoses", "number"),
            coverage=self._compile(spec, "coverage", "sprinklers", "area"),
            areas=self._areas(),
            title=spec.title,
            citation=citation,
        )

    def _refuse_clashing_keys(self) -> None:
        spec = self.spec
        hoses = spec.hoses
        if spec.id in (ALL_CASES, DESIGNER_SCENARIOS):
            raise self.names.report(Invalid("name-taken", name=spec.id), spec.place("id"), self.owner)
        if hoses and (spec.density or spec.inside_hose or spec.hose_pressure or spec.coverage):
            raise self.names.report(Invalid("hoses-or-scenarios"), spec.place("hoses"), self.owner)
        if spec.areas and (hoses or spec.density):
            raise self.names.report(Invalid("areas-alone"), spec.place("areas"), self.owner)
        if hoses and hoses.pick != "risers" and (hoses.second or hoses.most):
            key = "second" if hoses.second else "most"
            raise self.names.report(Invalid("risers-alone"), hoses.place(key), self.owner)

    def _areas(self) -> dict[str, Expr]:
        areas = {}
        for key, kind in _AREA_KINDS.items():
            if expr := self._compile(self.spec.areas, key, "zones", kind):
                areas[key] = expr
        return areas

    def _compile(self, record: Record | None, key: str, scope: str, kind: str) -> Expr | None:
        """The expression under one key, if there is one. It must be known before the case is solved."""
        if record is None or getattr(record, key) is None:
            return None
        expr = self.names.expression(record, key, self.owner, scope, Type.of(kind))
        # The designer's scenarios are solved apart from any set of hoses, so their results may add to one.
        may_be_solved = self.spec.hoses is not None and key == "hose_allowance"
        may_vary = scope == "scenarios"
        if (expr.solved and not may_be_solved) or (expr.per_case and not may_vary):
            raise self.names.report(Invalid("solved-too-early"), record.place(key), f"{self.owner}.{key}")
        return expr
