"""What moved between two revisions of a drawing."""

import pytest
from small_plan import PROJECT, SPRINKLERS, shop

import firecheck
from builders import as_json


def revised(tmp_path, project=PROJECT, codes=(), **drawing):
    return firecheck.diff(shop(tmp_path / "old"), shop(tmp_path / "new", project, **drawing), codes=codes)


def told(diff):
    """Without the ids, which are the reader's own."""
    rows = []
    for edit in as_json(diff)["inputs"]:
        key = edit["name"].partition("[")[0] + edit["name"].rpartition("]")[2]
        rows.append((key, edit["old"], edit["new"]))
    return rows


@pytest.mark.parametrize("spare_handles", [0, 2, 500])
def test_a_moved_sprinkler_is_one_line_and_its_two_pipes_whatever_the_handles(tmp_path, spare_handles):
    moved = [(2, 5.8) if point == (2, 5) else point for point in SPRINKLERS]
    diff = revised(tmp_path, sprinklers=moved, spare_handles=spare_handles)
    position, *pipes = as_json(diff)["inputs"]
    assert (position["name"].startswith("sprinklers["), position["moved"]) == (True, pytest.approx(0.8))
    assert sorted(told(diff)[1:]) == [("pipes.length", 3, 2.2), ("pipes.length", 3, 3.8)]
    assert all("handle=" in edit["source"] for edit in (position, *pipes))
    assert "moved by 0.8 m" in " ".join(firecheck.render(diff).split())


def test_a_drawing_exported_anew_has_changed_nothing(tmp_path):
    diff = revised(tmp_path, codes=["nfpa13-2019"], spare_handles=2)
    assert diff.inputs == ()
    assert {change.outcome for change in diff.changes} == {"open"}


def test_sprinklers_that_came_and_went(tmp_path):
    diff = revised(tmp_path, sprinklers=[*SPRINKLERS[:2], *SPRINKLERS[3:], (5, 11)])
    sprinklers = [(old is None, new is None) for key, old, new in told(diff) if key == "sprinklers"]
    assert sorted(sprinklers) == [(False, True), (True, False)]
    assert sorted(key for key, _, _ in told(diff)) == ["pipes", "pipes", "sprinklers", "sprinklers"]
    text = firecheck.render(diff, lang="es")
    assert ("se añadió" in text, "se quitó" in text, "map_" in text) == (True, True, False)


def test_one_change_to_many_pipes_takes_one_line(tmp_path):
    diff = revised(tmp_path, branch_layers=("BRANCH", "MAIN"))
    assert [key for key, _, _ in told(diff)] == ["pipes.size"] * 3
    assert firecheck.render(diff).count("].size") == 1


def test_an_answer_that_raises_the_pipes_is_shown(tmp_path):
    diff = revised(tmp_path, PROJECT.replace("pipe_height: 3", "pipe_height: 4"))
    assert set(told(diff)) == {("nodes.elevation", 3, 4)}
