"""The scoring method: a pack of tables and values, with the formulas that add them up."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.place import digest_of
from firecheck.models.records.record import validated
from firecheck.models.results.score import Band
from firecheck.models.shipped import PACKAGE
from firecheck.models.units import parse_quantity
from firecheck.readers.yaml import parse_yaml
from firecheck.rules.builder import build_pack
from firecheck.rules.pack import Pack
from firecheck.rules.schema import PackSpec


class Part(NamedTuple):
    """One term of a formula: its weight, and the most points that each of its factors can have."""

    weight: float
    most: Mapping[str, float]


class Formula(NamedTuple):
    """One way of adding up the points, and how well it is sourced."""

    written: str
    basis: str
    parts: Mapping[str, Part]


class ImprovementSpec(NamedTuple):
    """A measure that may raise the score: the key that it sets, and to what."""

    title: Phrase
    key: str
    value: str | None


@dataclass(frozen=True)
class Method:
    """All that meseri.yaml says."""

    pack: Pack
    formulas: Mapping[str, Formula]
    bands: tuple[Band, ...]
    hydraulic_rules: Mapping[str, list[str]]
    vetoes: Mapping[str, list[str]]
    improvements: tuple[ImprovementSpec, ...]
    insurer_pack: str
    reserve_times: tuple[float, ...]


@cache
def scoring_method() -> Method:
    raw = (PACKAGE / "rules/meseri.yaml").read_bytes()
    document = replace(parse_yaml(raw.decode(), "meseri.yaml"), files=(digest_of("meseri.yaml", raw),))
    method = document.root.pop("method")
    return Method(
        pack=build_pack([validated(PackSpec, document)], []),
        formulas={name: _formula(formula) for name, formula in method["formulas"].items()},
        bands=tuple(_band(band) for band in method["bands"]),
        hydraulic_rules=method["hydraulic_rules"],
        vetoes=method["vetoes"],
        improvements=tuple(_improvement(improvement) for improvement in method["improvements"]),
        insurer_pack=method["insurer"]["pack"],
        reserve_times=tuple(parse_quantity(time, "time") for time in method["insurer"]["reserve_times"]),
    )


def _formula(formula: Mapping[str, Any]) -> Formula:
    parts = {}
    for name, part in formula["parts"].items():
        most = {factor: float(points) for factor, points in part["most"].items()}
        parts[name] = Part(float(part["weight"]), most)
    return Formula(formula["written"], formula["basis"], parts)


def _band(band: Mapping[str, str]) -> Band:
    return Band(id=band["id"], start=float(band["from"]), title=Phrase(band["en"], band["es"]))


def _improvement(improvement: Mapping[str, str]) -> ImprovementSpec:
    title = Phrase(improvement["en"], improvement["es"])
    return ImprovementSpec(title, key=improvement["set"], value=improvement.get("to"))
