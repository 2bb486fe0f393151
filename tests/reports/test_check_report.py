import re
from string import Formatter

import pytest

import firecheck
from builders import EXAMPLES, ROOT, as_json, covering, findings, project
from firecheck.models.shipped import PACKAGE, shipped_yaml
from firecheck.reports.wording.sentences import TOPICS


def covered(count, **sprinkler):
    sprinklers = [{"node": f"s{i}", "zone": "z", **sprinkler} for i in range(count)]
    zones = [{"id": "z", "hazard": "ordinary-1"}]
    data = {"format": 1, "name": "x", "units": "us", "zones": zones, "sprinklers": sprinklers}
    return firecheck.check(project(data), codes=["nfpa13-2010"])


@pytest.mark.parametrize("name", ["aquinate", "lerma", "clinic", "tower"])
@pytest.mark.parametrize("format", ["text", "html"])
def test_every_example_renders_in_both_languages(name, format):
    path = EXAMPLES / f"{name}.yaml"
    for result in (firecheck.check(path), firecheck.solve(path)):
        english, spanish = (firecheck.render(result, format, lang=lang, detail="full") for lang in ("en", "es"))
        assert "Hydraulics" in english
        assert "Hidráulica" in spanish
        assert not re.search(r"\b(None|nan|inf)\b", english + spanish)
        words = re.sub(r"(?s)<style>.*</style>|<code>.*?</code>|<[^>]*>|[\w-]+\.[\w.:-]+", " ", spanish)
        assert not re.search(r"\b(the|and|required|found|source|pressure|unknown)\b", words, re.IGNORECASE)


def test_the_result_and_failures_lead_each_with_clause_found_required_and_margin():
    text = firecheck.render(firecheck.check(EXAMPLES / "aquinate.yaml"), detail="full")
    assert text.splitlines()[2].startswith("FAILS.")
    assert text.index("Failures") < text.index("Data to add") < text.index("Hydraulics") < text.index("Passed")
    assert "NFPA 13 (2010), Table 8.6.2.2.1 (secondary source; clause number unverified)" in text
    assert "Sprinkler 1-11: found 209.1 ft²; required at most 130 ft²; margin -79.1 ft²" in text
    assert "171.1 gpm or more × 60 min" in text


def test_two_hundred_sprinklers_that_lack_one_value_are_one_entry():
    text = firecheck.render(covered(200), detail="full")
    (line,) = [line for line in text.splitlines() if "sprinklers.coverage" in line]
    assert re.fullmatch(r"- sprinklers.coverage \(s0, s1, s2, s3, s4 and 195 more\): needed by \d rules", line)


@pytest.mark.parametrize("format", ["text", "html"])
def test_a_building_alone_is_told_what_its_code_demands_once_that_is_certain(format):
    def report(area):
        data = {"format": 1, "name": "x", "units": "metric", "building": {"built_area": area}}
        return firecheck.render(firecheck.check(project(data), codes=["rcdf-1993"]), format)

    assert "at least 21 m³" in report(4200).split("What the codes demand")[-1].split("Data to add")[0]
    assert "What the codes demand" not in report(2000)


def test_two_hundred_failures_of_one_rule_are_one_entry():
    review = covered(200, coverage=140)
    assert firecheck.render(review).count("Area covered by one sprinkler") == 1
    assert len(findings(as_json(review), "nfpa13.max-coverage")) == 200


@pytest.mark.parametrize("format", ["text", "html", "json"])
def test_a_failing_value_never_looks_equal_to_its_limit(format, pack):
    assert "130.00001 ft" in firecheck.render(firecheck.check(covering(a=130.00001), packs=pack), format)


def test_a_temperature_has_one_decimal_unless_more_tell_it_from_its_limit():
    def report(degrees):
        data = {"format": 1, "name": "x", "units": "metric", "pump_room": {"lowest_temperature": degrees}}
        data |= {"pumps": [{"id": "p", "from": "a", "to": "b", "driver": "electric"}]}
        return firecheck.render(firecheck.check(project(data), codes=["nfpa20-2019"]))

    assert "found 2.3 °C; required at least 4 °C" in " ".join(report(2.345).split())
    assert "found 3.98 °C; required at least 4 °C" in " ".join(report(3.98).split())


def test_output_units_can_differ_from_the_projects():
    review = as_json(covered(1, coverage=140), units="metric")
    (finding,) = findings(review, "nfpa13.max-coverage")
    assert (finding["actual"], finding["unit"], review["units"]["pressure"]) == (pytest.approx(13.0064256), "m2", "bar")


def test_json_has_the_keys_that_programs_rely_on():
    review = as_json(firecheck.check(EXAMPLES / "clinic.yaml"))
    scenario, finding = review["scenarios"][0], findings(review, "nfpa13.max-coverage")[0]
    expected = [
        (review, "format units scenarios result classifications findings"),
        (scenario, "id demand operating available_pressure"),
        (scenario["demand"], "at flow pressure governing pump_head nodes pipes"),
        (scenario["operating"], "flow nodes pipes"),
        (scenario["demand"]["nodes"]["tank"], "pressure discharge"),
        (scenario["demand"]["pipes"]["feed"], "flow velocity"),
        (
            finding,
            "rule pack clause basis level subject scenario verdict actual required unit margin message inputs needs",
        ),
        (finding["inputs"][0], "name value unit source"),
    ]
    for json_object, keys in expected:
        assert set(keys.split()) <= json_object.keys()


def fields_of(text):
    return {field for _, field, _, _ in Formatter().parse(str(text))} - {None}


PROBLEMS = [f"models/{path.name}" for path in sorted(PACKAGE.glob("models/problems*.yaml"))]


@pytest.mark.parametrize(
    "file", [*PROBLEMS, "rules/in_words.yaml", *(f"reports/wording/{topic}.yaml" for topic in TOPICS)]
)
def test_both_languages_fill_in_the_same_values(file):
    for name, entry in shipped_yaml(file).items():
        if name != "kinds":
            assert entry.keys() == {"en", "es"}, name
            assert fields_of(entry["en"]) == fields_of(entry["es"]), name


def test_every_problem_that_the_source_raises_has_words():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "src").rglob("*.py"))
    codes = set(re.findall(r'(?:Invalid\(\s*|\bfault\(|refusal\(event, |fault = )"([a-z-]+)"', source))
    assert len(codes) > 50
    assert codes <= {code for file in PROBLEMS for code in shipped_yaml(file)}


def test_every_sentence_that_the_source_names_has_words():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "src").rglob("*.py"))
    known = []
    for topic in TOPICS:
        known += shipped_yaml(f"reports/wording/{topic}.yaml")
    in_expressions = shipped_yaml("rules/in_words.yaml")
    assert set(re.findall(r"""\bsay\(["']([\w.-]+)["']""", source)) - {*known, *in_expressions} == set()
    assert len(known) == len(set(known))
