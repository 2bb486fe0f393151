"""An office's confirmations as JSON."""

from firecheck.models.results.review import Review
from firecheck.reports.chapters.confirmations import MarksOnPacks
from firecheck.reports.json.writer import Json, JsonWriter, mark_json


def confirmations_json(review: Review, writer: JsonWriter) -> Json:
    """The key that they add to a check's, if the office has any."""
    if review.confirmations is None:
        return {}
    marks = MarksOnPacks(review.confirmations, review.packs)
    summary = {
        "differing": [mark_json(marked.mark) for marked in marks.differing],
        "lapsed": [{**mark_json(lapse.mark), "reason": lapse.reason} for lapse in marks.lapses],
        "problems": [writer.problem(problem) for problem in marks.problems],
    }
    return {"confirmations": summary}
