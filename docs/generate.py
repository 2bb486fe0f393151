"""Writes the pages that are made from the source: keys.md, and a page in rules/ for each family of packs.

python docs/generate.py
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from firecheck.models.project.keys import inherits, meaning
from firecheck.models.project.outlets import Submitted, SubmittedNode, SubmittedPipe
from firecheck.models.project.project import SECTIONS, SINGLE, Project
from firecheck.models.records.fields import Day, Measure, Points, TextOrChoice, YesNo
from firecheck.models.records.record import Record, keys_of, reader_of
from firecheck.models.results.review import Citation
from firecheck.models.units import KINDS
from firecheck.reports.wording.wording import Wording as Say
from firecheck.rules.loader import shipped_ids, shipped_pack
from firecheck.rules.pack import Definition, LookupTable, Pack, Rule

DOCS = Path(__file__).parent
MADE = "<!-- Made by docs/generate.py. Edit the source, and run it again. -->"
say = Say("en")


def row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def header(*cells: str) -> list[str]:
    return ["", row(*cells), "|" + "---|" * len(cells)]


def kind(model: type[Record], key: str) -> str:
    match reader := reader_of(model, key):
        case Measure(whole=True):
            return "whole number"
        case Measure(kind="number" | "size"):
            return reader.kind
        case Measure():
            return ", ".join(dict.fromkeys((KINDS[reader.kind].us, KINDS[reader.kind].metric)))
        case TextOrChoice():
            return " ".join(f"`{option}`" for option in reader.options) or "text"
        case YesNo():
            return "yes or no"
        case Day():
            return "date"
        case Points():
            return "[flow, pressure] pairs"
    return ""


def key_rows(section: str, model: type[Record]) -> Iterator[str]:
    for key, name in keys_of(model).items():
        info, found = model.model_fields[name], meaning(section, key)
        plain = info.default if isinstance(info.default, str | bool | int | float) else None
        default = found.default or ("" if plain is None else f"`{str(plain).lower().removesuffix('.0')}`")
        if inherits(section, key):
            default = "its zone's" if section == "sprinklers" else "the building's"
        elif info.default == () or info.default_factory is dict:
            default = "none"
        label = f"**`{key}`**" if info.is_required() else f"`{key}`"
        yield row(label, found.words.en, "" if section == "project" and key in SECTIONS else kind(model, key), default)


def keys_page() -> str:
    lines = [MADE, "", "# Keys", ""]
    lines += [
        "Every key of the [project file](project-file.md). Those in bold are required. Where two units are shown,"
    ]
    lines += ["a bare number is in the first under `units: us` and in the second under `metric`."]
    for section, model in {
        "project": Project,
        **SECTIONS,
        "submitted": Submitted,
        "submitted.nodes": SubmittedNode,
        "submitted.pipes": SubmittedPipe,
    }.items():
        shape = " (a list)" if section in SECTIONS and section not in SINGLE else ""
        lines += ["", f"## {section}{shape}", *header("Key", "Holds", "As", "Default"), *key_rows(section, model)]
    return "\n".join(lines) + "\n"


def cited(citation: Citation) -> str:
    return f"{say.phrase(citation.clause) or 'no clause number'} ({say.basis(citation)})"


def logic(rule: Rule) -> str:
    parts = [
        ("for", rule.info.subjects),
        ("when", rule.when and rule.when.text),
        ("check", rule.check and rule.check.text),
    ]
    parts += [(rule.info.comparison, ", ".join(limit.text for limit in rule.limits))]
    parts += [("other reading", rule.other_reading and rule.other_reading.text)]
    parts += [("cases", ", ".join(case.id for case in rule.load_cases))]
    return "; ".join(f"{name} `{text}`" for name, text in parts if text and text != "building")


def flat(rows: object) -> str:
    if not isinstance(rows, dict):
        return str(rows)
    return "{" + ", ".join(f"{key}: {flat(value)}" for key, value in rows.items()) + "}"


def definition_text(found: Definition | LookupTable) -> str:
    if isinstance(found, LookupTable):
        return f"`{flat(found.written)}`"
    branches = [
        f"{each.value} if `{each.when.text}`" + (f" ({each.citation.clause.en})" if each.citation.clause else "")
        for each in found.branches
        if each.when
    ]
    return "<br>".join([*branches, f"otherwise {found.branches[-1].value}"]) if branches else f"`{found.body.text}`"


def by_edition(texts: dict[str, str], packs: Sequence[Pack]) -> str:
    """Once where all editions agree."""
    editions = defaultdict(list)
    for pack in packs:
        if pack.info.id in texts:
            editions[texts[pack.info.id]].append(pack.info.edition or pack.info.id)
    if len(editions) == 1 and len(texts) == len(packs):
        return next(iter(editions))
    return "<br>".join(f"**{', '.join(names)}:** {text}" for text, names in editions.items())


def family_page(family: str, packs: Sequence[Pack]) -> str:
    lines = [MADE, "", f"# Rules of `{family}`", "", "See [Codes](../codes.md) for what each basis means."]
    rules, named = defaultdict(dict), defaultdict(dict)
    for pack in packs:
        lines += ["", f"**{say.pack(pack.info)}** {say.pack_scope(pack.info)}"]
        for rule in pack.rules:
            rules[rule.info.id][pack.info.id] = rule
        for name, found in (pack.tables | pack.definitions).items():
            if found.citation.pack == pack.info.id:
                named[name][pack.info.id] = definition_text(found)
        for case in pack.load_cases:
            parts = [f"pick `{case.pick}`"] * bool(case.pick) + [f"{k} `{e.text}`" for k, e in case.parts.items()]
            named[case.id][pack.info.id] = "; ".join(parts)
    lines += ["", "## Rules", *header("Rule", "Clause", "Asks")]
    for name, found in rules.items():
        info = next(reversed(found.values())).info
        tags = ["advice"] * (info.level == "advice") + ["review item"] * (info.comparison is None)
        title = f"`{name}`<br>{info.title.en}" + (f" *({', '.join(tags)})*" if tags else "")
        asks = {
            pack: "<br>".join(filter(None, (logic(rule), say.phrase(rule.info.note)))) for pack, rule in found.items()
        }
        clauses = {pack: cited(rule.info.citation) for pack, rule in found.items()}
        lines.append(row(title, by_edition(clauses, packs), by_edition(asks, packs)))
    if named:
        lines += ["", "## Tables, values and load cases", *header("Name", "Is")]
        lines += [row(f"`{name}`", by_edition(texts, packs)) for name, texts in named.items()]
    return "\n".join(lines) + "\n"


def pages() -> dict[Path, str]:
    families = defaultdict(list)
    for pack in map(shipped_pack, shipped_ids()):
        families[pack.family].append(pack)
    made = {DOCS / "rules" / f"{family}.md": family_page(family, packs) for family, packs in families.items()}
    return {DOCS / "keys.md": keys_page(), **made}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
