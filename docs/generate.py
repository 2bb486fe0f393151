"""Writes the pages that are made from the source: keys.md, and a page in rules/ for each family of packs.

python docs/generate.py
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from pydantic.fields import FieldInfo

from firecheck.models.project.keys import inherits, meaning
from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS, Project
from firecheck.models.project.submitted import Submitted, SubmittedNode, SubmittedPipe
from firecheck.models.records.fields import Day, Measure, Points, TextOrChoice, YesNo
from firecheck.models.records.record import Record, keys_of, reader_of
from firecheck.models.results.review import Citation
from firecheck.models.units import KINDS
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import shipped_ids, shipped_pack
from firecheck.rules.pack import Definition, LoadCase, LookupTable, Pack, Rule

DOCS = Path(__file__).parent
MADE = "<!-- Made by docs/generate.py. Edit the source, and run it again. -->"
say = Wording("en")


def row(*cells: str) -> str:
    return "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


def header(*cells: str) -> list[str]:
    return ["", row(*cells), "|" + "---|" * len(cells)]


def kind(model: type[Record], key: str) -> str:
    reader = reader_of(model, key)
    match reader:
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


def default_of(section: str, key: str, field: FieldInfo) -> str:
    if inherits(section, key):
        return "its zone's" if section == "sprinklers" else "the building's"
    if field.default == () or field.default_factory is dict:
        return "none"
    if in_words := meaning(section, key).default:
        return in_words
    if isinstance(field.default, str | bool | int | float):
        return f"`{str(field.default).lower().removesuffix('.0')}`"
    return ""


def key_rows(section: str, model: type[Record]) -> Iterator[str]:
    for key, attribute in keys_of(model).items():
        field = model.model_fields[attribute]
        label = f"**`{key}`**" if field.is_required() else f"`{key}`"
        is_section = section == "project" and key in SECTIONS
        written_as = "" if is_section else kind(model, key)
        yield row(label, meaning(section, key).words.en, written_as, default_of(section, key, field))


def keys_page() -> str:
    lines = [
        MADE,
        "",
        "# Keys",
        "",
        "Every key of the [project file](project-file.md). Those in bold are required. Where two units are shown,",
        "a bare number is in the first under `units: us` and in the second under `metric`.",
    ]
    models = {
        "project": Project,
        **SECTIONS,
        "submitted": Submitted,
        "submitted.nodes": SubmittedNode,
        "submitted.pipes": SubmittedPipe,
    }
    for section, model in models.items():
        shape = " (a list)" if section in SECTIONS and section not in SINGLE_SECTIONS else ""
        lines += ["", f"## {section}{shape}", *header("Key", "Holds", "As", "Default"), *key_rows(section, model)]
    return "\n".join(lines) + "\n"


def cited(citation: Citation) -> str:
    return f"{say.phrase(citation.clause) or 'no clause number'} ({say.basis(citation)})"


def logic(rule: Rule) -> str:
    parts = [
        ("for", rule.info.subjects),
        ("when", rule.when and rule.when.text),
        ("check", rule.check and rule.check.text),
        (rule.info.comparison, ", ".join(limit.text for limit in rule.limits)),
        ("other reading", rule.other_reading and rule.other_reading.text),
        ("cases", ", ".join(case.id for case in rule.load_cases)),
    ]
    return "; ".join(f"{name} `{text}`" for name, text in parts if text and text != "building")


def flat(rows: object) -> str:
    if not isinstance(rows, dict):
        return str(rows)
    return "{" + ", ".join(f"{key}: {flat(value)}" for key, value in rows.items()) + "}"


def definition_text(definition: Definition | LookupTable) -> str:
    if isinstance(definition, LookupTable):
        return f"`{flat(definition.written)}`"
    lines = []
    for branch in definition.branches:
        if branch.when:
            clause = f" ({branch.citation.clause.en})" if branch.citation.clause else ""
            lines.append(f"{branch.value} if `{branch.when.text}`{clause}")
    if not lines:
        return f"`{definition.body.text}`"
    lines.append(f"otherwise {definition.branches[-1].value}")
    return "<br>".join(lines)


def load_case_text(case: LoadCase) -> str:
    parts = []
    if case.pick:
        parts.append(f"pick `{case.pick}`")
    for key, expr in case.parts.items():
        parts.append(f"{key} `{expr.text}`")
    return "; ".join(parts)


def by_edition(texts: dict[str, str], packs: Sequence[Pack]) -> str:
    """Once where all editions agree."""
    editions = defaultdict(list)
    for pack in packs:
        if pack.info.id in texts:
            editions[texts[pack.info.id]].append(pack.info.edition or pack.info.id)
    if len(editions) == 1 and len(texts) == len(packs):
        return next(iter(editions))
    return "<br>".join(f"**{', '.join(names)}:** {text}" for text, names in editions.items())


def rule_row(name: str, rule_by_pack: dict[str, Rule], packs: Sequence[Pack]) -> str:
    latest = list(rule_by_pack.values())[-1].info
    tags = []
    if latest.level == "advice":
        tags.append("advice")
    if latest.comparison is None:
        tags.append("review item")
    title = f"`{name}`<br>{latest.title.en}"
    if tags:
        title += f" *({', '.join(tags)})*"

    asks = {}
    clauses = {}
    for pack_id, rule in rule_by_pack.items():
        texts = (logic(rule), say.phrase(rule.info.note))
        asks[pack_id] = "<br>".join(text for text in texts if text)
        clauses[pack_id] = cited(rule.info.citation)
    return row(title, by_edition(clauses, packs), by_edition(asks, packs))


def family_page(family: str, packs: Sequence[Pack]) -> str:
    lines = [MADE, "", f"# Rules of `{family}`", "", "See [Codes](../codes.md) for what each basis means."]
    rules = defaultdict(dict)
    named = defaultdict(dict)
    for pack in packs:
        lines += ["", f"**{say.pack(pack.info)}** {say.pack_scope(pack.info)}"]
        for rule in pack.rules:
            rules[rule.info.id][pack.info.id] = rule
        for name, definition in (pack.tables | pack.definitions).items():
            if definition.citation.pack == pack.info.id:
                named[name][pack.info.id] = definition_text(definition)
        for case in pack.load_cases:
            named[case.id][pack.info.id] = load_case_text(case)
    lines += ["", "## Rules", *header("Rule", "Clause", "Asks")]
    lines += [rule_row(name, rule_by_pack, packs) for name, rule_by_pack in rules.items()]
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
