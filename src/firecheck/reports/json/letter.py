"""The JSON of a letter, which is that of its check."""

from firecheck.models.results.letter import Letter
from firecheck.reports.json import check
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(letter: Letter, writer: JsonWriter) -> Json:
    return check.as_json(letter.review, writer)
