"""The JSON of an import. Points and bounds are in the drawing's own coordinates."""

from firecheck.models.results.imported import DrawingQuestion, Import, ImportedPlan
from firecheck.models.version import FORMAT
from firecheck.reports.content.import_drawing import question_text
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(imported: Import, writer: JsonWriter) -> Json:
    return {
        "format": FORMAT,
        "units": writer.say.units.labels(),
        "unit": imported.unit,
        "plans": [_plan(plan, writer) for plan in imported.plans],
        "questions": [_question(question, writer) for question in imported.questions],
        "notes": [writer.problem(note) for note in imported.notes],
    }


def _plan(plan: ImportedPlan, writer: JsonWriter) -> Json:
    return {
        "id": plan.id,
        "bounds": list(plan.bounds),
        "sprinklers": plan.sprinklers,
        "hoses": plan.hoses,
        "connected": plan.connected,
        "loops": plan.loops,
        "length": writer.number(plan.length, "length"),
        "sized_length": writer.number(plan.sized_length, "length"),
    }


def _question(question: DrawingQuestion, writer: JsonWriter) -> Json:
    return {
        "topic": question.topic,
        "key": question.key,
        "plan": question.plan,
        "text": question_text(question, writer.say),
        "points": [list(point) for point in question.points],
    }
