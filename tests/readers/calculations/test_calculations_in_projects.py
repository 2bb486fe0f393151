"""Questions and their answers, and a calculation within a project."""

import json

import openpyxl
import pytest
import yaml
from typer.testing import CliRunner

import firecheck
from documents import pdf, picture, table
from firecheck.cli.app import app
from firecheck.models.project.printed import calculations_of
from firecheck.models.unit_definitions import FOOT
from firecheck.portfolio.discovery import projects_in
from firecheck.web import forms
from firecheck.web.tasks import Task, perform
from memorias import LAYOUTS, design, failed_checks, one_table, write_csv, write_workbook

PLAN = design(3, lines=2)


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def project_naming(folder, calculation, **more):
    path = folder / "p.yaml"
    path.write_text(json.dumps({"format": 1, "name": "p", "units": "us", "calculations": calculation, **more}), "utf-8")
    return path


def refusal(path):
    with pytest.raises(firecheck.InputError) as raised:
        firecheck.load(path)
    return raised.value.problems[0]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_project_that_import_writes_reads_as_the_calculation_does(layout, tmp_path):
    source = write_csv(layout(PLAN), tmp_path / "memoria.csv")
    assert run("import", source, "-o", tmp_path / "p.yaml").exit_code == 0
    alone, named = firecheck.load(source), firecheck.load(tmp_path / "p.yaml")
    assert (named.pipes, named.nodes, named.scenarios) == (alone.pipes, alone.nodes, alone.scenarios)


def test_a_column_that_the_rows_cannot_settle_is_asked_about_and_the_answer_is_kept(tmp_path):
    rows = [
        ["Tramo", "Q (gpm)", "Di (in)", "Longitud (ft)", "Long. equiv. (ft)", "Presión (psi)"],
        ["A-B", "100", "2.067", "20", "35", "65"],
        ["B-C", "200", "3.068", "30", "44", ""],
    ]
    source = write_csv(rows, tmp_path / "m.csv")
    question = refusal(source)
    assert (question.code, question.details["name"]) == ("calculation-which-column", "Long. equiv. (ft)")
    done = run("import", source, "-o", tmp_path / "p.yaml", "--format", "json")
    assert [asked["key"] for asked in json.loads(done.stdout)["questions"]] == ["columns"]
    text = (tmp_path / "p.yaml").read_text("utf-8")
    assert yaml.safe_load(text)["calculations"][0]["columns"] == {"Long. equiv. (ft)": None}
    assert refusal(tmp_path / "p.yaml").code == "calculation-which-column"
    for answer, total in (("fittings_length", 55), ("total_length ft", 35)):
        (tmp_path / "p.yaml").write_text(text.replace(":  # fittings_length", f": {answer}  #"), "utf-8")
        assert firecheck.load(tmp_path / "p.yaml").pipes[0].total_length == pytest.approx(total * FOOT)


def test_headings_that_are_not_understood_can_be_explained(tmp_path):
    rows = one_table(PLAN)
    rows[3][4:8] = "Xa", "Xb", "Xc", "Xd"
    problem = refusal(write_csv(rows, tmp_path / "m.csv"))
    assert (problem.code, problem.details["names"]) == ("calculation-columns-lacking", "Xa pulg, Xb m, Xc m, Xd m")
    columns = {"Xa pulg": "size in", "Xb m": "length", "Xc m": "fittings_length", "Xd m": "none"}
    project = firecheck.load(project_naming(tmp_path, [{"file": "m.csv", "columns": columns}]))
    assert (len(project.pipes), failed_checks(project)) == (len(PLAN.pipes), [])


@pytest.mark.parametrize(
    ("choices", "code"),
    [
        ({"columns": {"Longitud m": "lenght"}}, "unknown-choice"),
        ({"columns": {"Longitud m": "length psi"}}, "unknown-unit"),
        ({"columns": {"Largo": "length"}}, "calculation-no-such-column"),
        ({"feed": "99"}, "no-such-id"),
        ({"pages": "4-2"}, "calculation-not-pages"),
        ({"file": "../m.csv"}, "outside-folder"),
        ({"file": "p.yaml"}, "calculation-unknown-format"),
    ],
)
def test_a_wrong_answer_is_refused_at_its_line(choices, code, tmp_path):
    write_csv(one_table(PLAN), tmp_path / "m.csv")
    problem = refusal(project_naming(tmp_path, [{"file": "m.csv"} | choices]))
    assert (problem.code, problem.place.file) == (code, str(tmp_path / "p.yaml"))


def test_a_page_that_is_a_picture_is_refused_until_it_is_left_out(tmp_path):
    rows = [row for row in one_table(PLAN) if len(row) > 1]
    (tmp_path / "m.pdf").write_bytes(pdf(picture(), table(rows, range(20, 570, 52), size=7)))
    problem = refusal(tmp_path / "m.pdf")
    assert (problem.code, problem.place.page) == ("calculation-page-without-text", 1)
    run("import", tmp_path / "m.pdf", "-o", tmp_path / "p.yaml")
    text = (tmp_path / "p.yaml").read_text("utf-8")
    (tmp_path / "p.yaml").write_text(text.replace("# pages: 2 ", "pages: 2 "), "utf-8")
    assert {pipe.place().page for pipe in firecheck.load(tmp_path / "p.yaml").pipes} == {2}


def test_a_hidden_row_is_named_where_it_breaks_the_network(tmp_path):
    path = write_workbook({"Hoja1": one_table(PLAN)}, tmp_path / "m.xlsx")
    book = openpyxl.load_workbook(path)
    book.active.row_dimensions[14].hidden = True
    book.save(path)
    with pytest.raises(firecheck.InputError, match="Hoja1!A14: Rows of the calculation's sheet are hidden"):
        firecheck.load(path)


def test_an_elevation_that_nothing_proves_is_in_doubt_until_it_is_typed(tmp_path):
    write_csv(one_table(PLAN)[:-1], tmp_path / "m.csv")
    path = project_naming(tmp_path, "m.csv")
    assert [doubt.code for doubt in firecheck.check(path).doubts] == ["calculation-doubt-level"]
    with pytest.raises(firecheck.InputError, match="open questions"):
        firecheck.convert(path, tmp_path / "copy.yaml")
    assert firecheck.check(project_naming(tmp_path, "m.csv", nodes=[{"id": PLAN.feed, "elevation": -3}])).doubts == ()


def test_a_supply_that_is_typed_beside_it_is_judged(tmp_path):
    write_csv(one_table(PLAN), tmp_path / "m.csv")  # 237.16 gpm at 62.51 psi

    def failures(residual):
        main = {"id": "red", "node": PLAN.feed, "kind": "main", "static": 80, "residual": residual, "flow": 237}
        review = firecheck.check(project_naming(tmp_path, "m.csv", supplies=[main], codes=["nfpa13-2019"]))
        return {finding.rule.id for finding in review.findings if finding.verdict == "fail"}

    assert failures(60) - failures(75) >= {"nfpa13.supply-pressure"}


def test_answers_keep_the_calculation_and_a_copy_says_that_it_does_not(tmp_path):
    rows = one_table(PLAN)
    rows[6][5] = "9.99"
    source = write_workbook({"Hoja1": rows}, tmp_path / "m.xlsx")
    firecheck.complete(source, tmp_path / "done.yaml", answers={"building.floors": "2"})
    completed = firecheck.load(tmp_path / "done.yaml")
    assert (completed.building.floors, len(failed_checks(completed))) == (2, 1)
    warnings = firecheck.convert(source, tmp_path / "copy.yaml")
    assert [warning.details for warning in warnings if warning.code == "calculations-left"] == [{"failed": 1}]
    assert firecheck.load(tmp_path / "copy.yaml").scenarios == completed.scenarios
    with pytest.raises(firecheck.InputError, match="audited and not changed"):
        firecheck.fix(source, codes=["nfpa13-2019"])


def test_beside_other_pipes_it_is_compared_with_them(tmp_path):
    nodes = [{"id": node, "elevation": height} for node, height in PLAN.elevation.items()]
    pipes = [
        {"id": f"p{number}", "from": pipe.up, "to": pipe.down, "length": pipe.length, "size": pipe.size}
        for number, pipe in enumerate(PLAN.pipes)
    ]
    pipes[-1]["length"] += 40
    sprinklers = [{"node": node, "k": 5.6} for node in sorted(PLAN.sprinklers)]
    write_csv(one_table(PLAN), tmp_path / "m.csv")
    path = project_naming(tmp_path, "m.csv", nodes=nodes, pipes=pipes, sprinklers=sprinklers)
    review = firecheck.check(path)
    assert len(review.solution.project.pipes) == len(calculations_of(review.solution.project)[0].network.pipes)
    failed = {(finding.rule.id, finding.subject) for finding in review.findings if finding.verdict == "fail"}
    assert ("audit.plan-length", f"p{len(pipes) - 1}") in failed


def test_a_portfolio_counts_a_named_calculation_with_its_project(tmp_path):
    for name in ("m.xlsx", "other.xlsx"):
        write_workbook({"Hoja1": one_table(PLAN)}, tmp_path / name)
    project_naming(tmp_path, [{"file": "m.xlsx"}], address="see other.xlsx")
    assert {path.name for path in projects_in(tmp_path)} == {"p.yaml", "other.xlsx"}


def test_the_web_page_takes_a_calculation_and_answers_on_it(tmp_path):
    (tmp_path / "project").mkdir()
    rows = one_table(PLAN)
    rows[6][5] = "9.99"
    write_workbook({"Hoja1": rows}, tmp_path / "project" / "m.xlsx")

    def answer(action, **fields):
        form, _ = forms.ACTIONS[action]
        return perform(
            Task(action, tmp_path, dict(form.model_validate(fields)), False, None), lambda *step: None
        ).content

    review = json.loads(answer("check", answers='{"building.floors": "2"}'))
    assert review["audit"][0]["read"]["pipes"] == len(PLAN.pipes)
    assert "figures of its own calculation" in answer("letter", format="text", lang="en").decode()


def test_flows_under_an_unknown_heading_are_in_doubt_until_it_is_explained(tmp_path):
    rows = one_table(PLAN)
    rows[3][2:4] = "Descarga", "Xa"
    write_csv(rows, tmp_path / "m.csv")
    assert [doubt.code for doubt in firecheck.check(tmp_path / "m.csv").doubts] == ["calculation-doubt-columns"]
    assert firecheck.check(project_naming(tmp_path, [{"file": "m.csv", "columns": {"Xa gpm": "flow"}}])).doubts == ()
