"""The scoring method: a pack of tables and values, with the formulas that add them up."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.place import digest_of
from firecheck.models.records.record import whole
from firecheck.models.results.score import Band
from firecheck.models.shipped import PACKAGE
from firecheck.models.units import parse_quantity
from firecheck.readers.yaml import parse_yaml
from firecheck.rules.builder import build_pack
from firecheck.rules.pack import Pack
from firecheck.rules.schema import PackSpec


class Part(NamedTuple):
    weight: float
    most: Mapping[str, float]


class Formula(NamedTuple):
    written: str
    basis: str
    parts: Mapping[str, Part]


class ImprovementSpec(NamedTuple):
    title: Phrase
    key: str
    value: str | None


@dataclass(frozen=True)
class Method:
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

    def parts(found: Mapping[str, Mapping[str, Any]]) -> dict[str, Part]:
        return {
            name: Part(float(part["weight"]), {key: float(n) for key, n in part["most"].items()})
            for name, part in found.items()
        }

    return Method(
        build_pack([whole(PackSpec, document)], []),
        {
            name: Formula(each["written"], each["basis"], parts(each["parts"]))
            for name, each in method["formulas"].items()
        },
        tuple(Band(each["id"], float(each["from"]), Phrase(each["en"], each["es"])) for each in method["bands"]),
        method["hydraulic_rules"],
        method["vetoes"],
        tuple(
            ImprovementSpec(Phrase(each["en"], each["es"]), each["set"], each.get("to"))
            for each in method["improvements"]
        ),
        method["insurer"]["pack"],
        tuple(parse_quantity(each, "time") for each in method["insurer"]["reserve_times"]),
    )
