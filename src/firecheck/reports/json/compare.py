"""The JSON of a comparison of codes."""

from firecheck.models.results.compare import Asked, Comparison, Contradiction, TopicRow
from firecheck.reports.content.compare import contradiction_sentence
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(comparison: Comparison, writer: JsonWriter) -> Json:
    contradictions: list[Json] = []
    for topic in comparison.topics:
        for contradiction in topic.contradictions:
            contradictions.append(_contradiction(topic, contradiction, writer))
    return {
        **writer.head(comparison.solution.name),
        "packs": [{**writer.pack(review.packs[0]), "result": review.result} for review in comparison.reviews],
        "topics": [_topic(topic, writer) for topic in comparison.topics],
        "contradictions": contradictions,
    }


def _topic(topic: TopicRow, writer: JsonWriter) -> Json:
    return {
        "topic": topic.id,
        "title": writer.say.phrase(topic.title),
        "unit": writer.unit(topic.asked[0].limit),
        "design": writer.value(topic.design),
        "limits": [_asked(asked, writer) for asked in topic.asked],
    }


def _contradiction(topic: TopicRow, contradiction: Contradiction, writer: JsonWriter) -> Json:
    return {
        "topic": topic.id,
        "floor": _asked(contradiction.floor, writer),
        "ceiling": _asked(contradiction.ceiling, writer),
        "subjects": contradiction.subjects,
        "certain": contradiction.certain,
        "message": contradiction_sentence(topic, contradiction, writer.say),
    }


def _asked(asked: Asked, writer: JsonWriter) -> Json:
    return {
        **writer.rule(asked.rule),
        "comparison": asked.side,
        "required": writer.value(asked.limit),
        "required_range": writer.range(asked.limit),
        "applies": asked.applies or None,
        "governs": asked.governs,
        "needs": [str(need) for need in asked.needs],
    }
