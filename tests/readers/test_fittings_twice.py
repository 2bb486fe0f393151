"""Fittings beside their equivalent length. By NFPA 13's table, a 2½ in elbow is 6 ft and its tee 12 ft."""

import pytest

import firecheck
from builders import close


@pytest.fixture
def read(write):
    def read(heading, *rows):
        write("name,x\nunits,us", "tables/project.csv")
        write("id,elevation\na,0\nb,0", "tables/nodes.csv")
        lines = [f"p{number};a;b;2 1/2;10;{fittings};{length}" for number, (fittings, length) in enumerate(rows, 1)]
        path = write("\n".join([f"id;from;to;size;length;fittings;{heading}", *lines]), "tables/pipes.csv")
        return firecheck.load(path.parent)

    return read


@pytest.mark.parametrize(
    ("heading", "rows", "feet", "warned"),
    [
        ("Long. equiv.", [("1E", 6), ("1E 1T", 18), ("", 5)], [16, 28, 15], "fittings-counted-once"),
        ("Le (m)", [("1E", 1.8), ("1T", 3.7)], [16, 22], "fittings-counted-once"),
        ("Long. equiv.", [("1E", 6), ("1E", 6)], [22, 22], "fittings-maybe-twice"),
        ("Long. equiv.", [("1E", 7), ("1T", 14)], [23, 36], "fittings-maybe-twice"),
        ("Long. equiv.", [("1E", 6), ("1T", 12), ("1E", 40)], [22, 34, 56], "fittings-maybe-twice"),
        ("equivalent_length", [("1E", 6), ("1T", 12)], [22, 34], "fittings-maybe-twice"),
        ("Long. equiv.", [("1E", 9), ("1T", ""), ("1E", "")], [25, 22, 16], None),
        ("Long. equiv.", [("1E", 40)], [56], None),
        ("Le", [("", 6)], [16], None),
        ("Longitud adicional", [("1E", 6), ("1T", 12)], [22, 34], None),
        ("Extra length (ft)", [("1E", 6), ("1T", 12)], [22, 34], None),
    ],
)
def test_they_count_once_only_where_the_whole_column_repeats_them(read, heading, rows, feet, warned):
    loaded = read(heading, *rows)
    assert [pipe.total_length / 0.3048 for pipe in loaded.pipes] == close(feet)
    assert [warning.code for warning in loaded.origin.warnings] == ([warned] if warned else [])


@pytest.mark.parametrize("lang", ["en", "es"])
def test_a_further_length_survives_being_converted(read, tmp_path, lang):
    read("Extra length", ("1E", 6), ("1T", 12))
    firecheck.convert(tmp_path / "tables", tmp_path / "p.xlsx", lang=lang)
    assert [pipe.total_length / 0.3048 for pipe in firecheck.load(tmp_path / "p.xlsx").pipes] == close([22, 34])
