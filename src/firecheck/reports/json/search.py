"""The JSON of the searches for the worst design areas and hose sets."""

from firecheck.models.results.review import Search
from firecheck.reports.json.solutions import searches_json, solution_json
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(search: Search, writer: JsonWriter) -> Json:
    return {
        **solution_json(search.solution, writer),
        "packs": [writer.pack(pack) for pack in search.packs],
        **searches_json(search.solution, writer),
    }
