"""The JSON of the hydraulic solves alone."""

from firecheck.models.results.solution import Solution
from firecheck.reports.json.solutions import solution_json
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(solution: Solution, writer: JsonWriter) -> Json:
    return solution_json(solution, writer)
