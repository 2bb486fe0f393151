"""The JSON of a portfolio."""

from firecheck.models.results.portfolio import Portfolio
from firecheck.models.version import FORMAT
from firecheck.reports.content.batch import commonest_failures, insured_values_by_band
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(portfolio: Portfolio, writer: JsonWriter) -> Json:
    return {
        "format": FORMAT,
        "formula": portfolio.formula,
        "projects": (row.model_dump(exclude={"stamp", "inputs"}) for row in portfolio.rows),
        "commonest": [
            {"rule": rule, "title": portfolio.titles.get(rule), "sites": count}
            for rule, count in commonest_failures(portfolio)
        ],
        "insured": [
            {"band": band, "currency": currency, "sites": len(values), "value": sum(values)}
            for (band, currency), values in insured_values_by_band(portfolio).items()
        ],
    }
