"""Finds pack files, and follows `extends` and `uses`."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from firecheck.models.place import Place, digest_of
from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.records.record import validated
from firecheck.models.results.review import AUDIT
from firecheck.models.shipped import PACKAGE
from firecheck.readers.files import is_inside
from firecheck.readers.formats import suffixes_of
from firecheck.readers.yaml import parse_yaml, read_yaml
from firecheck.rules.builder import build_pack
from firecheck.rules.in_force import is_family
from firecheck.rules.pack import Pack
from firecheck.rules.schema import PackSpec

_SHIPPED = PACKAGE / "rules" / "packs"
_BUILT_IN = PACKAGE / "rules" / "built_in"
MAX_CHAIN = 20
_EXAMPLES = re.compile(r"^( *)(?:examples|samples):.*\n(?:\1 .*\n|\n)*", re.MULTILINE)


@cache
def shipped_ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in _SHIPPED.glob("*.yaml")))


def is_shipped(pack_id: str) -> bool:
    return pack_id in shipped_ids() or (_BUILT_IN / f"{pack_id}.yaml").is_file()


@cache
def shipped_pack(name: str, examples: bool = True) -> Pack:
    """Examples are most of a shipped pack's text, and a check starts sooner without them."""
    return _load(_SHIPPED / f"{name}.yaml", (), examples)


@cache
def built_in_pack(name: str, examples: bool = False) -> Pack:
    """One that is no code, and runs in every check."""
    return _load(_BUILT_IN / f"{name}.yaml", (), examples)


def load_pack(path: Path, examples: bool = True) -> Pack:
    """A pack from a file. Raises InputError with every mistake in it."""
    return _load(path, (), examples)


def named_packs(codes: Iterable[tuple[str, Place]], files: Iterable[Path]) -> list[Pack]:
    """Shipped packs by id, each with the place that names it, and packs from files."""
    packs: dict[str, Pack] = {}
    problems: list[Problem] = []
    for code, place in codes:
        name = code.lower()
        if name in shipped_ids():
            packs[name] = shipped_pack(name, False)
        else:
            problems.append(_unknown(code).at(place, "codes" if place.line else ""))
    distinct_files = {path.resolve(): path for path in files}
    for path in distinct_files.values():
        try:
            pack = load_pack(path, examples=False)
        except InputError as error:
            problems += error.problems
            continue
        # Otherwise a file could pass its findings off as those of a shipped pack.
        if pack.info.id in packs or pack.info.id in shipped_ids() or AUDIT in (pack.info.id, pack.family):
            problems.append(Invalid("pack-id-taken", id=pack.info.id).at(Place(str(path)), "pack"))
        packs[pack.info.id] = pack
    if problems:
        raise InputError(problems)
    return list(packs.values())


def _unknown(code: str) -> Invalid:
    return Invalid("unknown-code", code=code, options=", ".join(shipped_ids()), suggestion=closest(code, shipped_ids()))


def _load(path: Path, chain: Sequence[Path], examples: bool) -> Pack:
    """`chain` holds the files that led to this one."""
    layers: list[PackSpec] = []
    used: list[Pack] = []
    chain = [*chain, path]
    while True:
        spec = _read(path, examples)
        layers.insert(0, spec)
        for name in spec.uses:
            used_path = _locate(name, path, spec, "uses", chain)
            if name in shipped_ids():
                used.append(shipped_pack(name, examples))
            else:
                used.append(_load(used_path, chain, examples))
        _refuse_unknown_packs(spec, "references", spec.references)
        _refuse_unknown_packs(spec, "brings", spec.brings.values())
        if spec.extends is None:
            return build_pack(layers, used)
        path = _locate(spec.extends, path, spec, "extends", chain)
        chain.append(path)


def _refuse_unknown_packs(spec: PackSpec, key: str, names: Iterable[str]) -> None:
    unknown = [name for name in names if name not in shipped_ids() and not is_family(name)]
    if unknown:
        raise InputError(_unknown(name).at(spec.place(key), key) for name in unknown)


def _read(path: Path, examples: bool) -> PackSpec:
    if path.parent not in (_SHIPPED, _BUILT_IN):
        return validated(PackSpec, read_yaml(path))
    raw = path.read_bytes()
    text = raw.decode().replace("\r\n", "\n")
    if not examples:
        text = _EXAMPLES.sub(_as_blank_lines, text)
    document = replace(parse_yaml(text, path.name), files=(digest_of(path.name, raw),))
    return validated(PackSpec, document)


def _as_blank_lines(block: re.Match[str]) -> str:
    """So that what follows keeps its line numbers."""
    return "\n" * block[0].count("\n")


def _locate(name: str, source: Path, spec: PackSpec, key: str, chain: Sequence[Path]) -> Path:
    """A shipped pack by id, or a file in the folder of the pack that names it."""
    is_shipped = name in shipped_ids()
    path = _SHIPPED / f"{name}.yaml" if is_shipped else source.parent / name
    fault = None
    if not is_shipped and path.suffix not in suffixes_of("keys"):
        fault = _unknown(name)
    elif not is_shipped and not is_inside(name, source.parent):
        fault = Invalid("outside-folder", name=name)
    elif path.resolve() in [earlier.resolve() for earlier in chain] or len(chain) > MAX_CHAIN:
        fault = Invalid("cycle", chain=" > ".join(file.name for file in (*chain, path)))
    elif not path.is_file():
        fault = Invalid("no-such-pack-file", name=name)
    if fault:
        raise InputError([fault.at(spec.place(key), key)])
    return path
