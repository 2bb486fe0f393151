"""The registry of file formats."""

from collections import Counter
from importlib import import_module

import pytest

import firecheck
from firecheck.readers import formats


def test_no_suffix_belongs_to_two_formats():
    suffixes = Counter()
    for file_format in formats.FORMATS:
        suffixes.update(file_format.suffixes)
    assert set(suffixes.values()) == {1}


@pytest.mark.parametrize("file_format", formats.FORMATS, ids=lambda file_format: file_format.suffix)
def test_each_format_has_a_reader_or_says_why_not(file_format, write):
    if file_format.refusal is None:
        assert callable(import_module(file_format.reader).read_project)
        return
    with pytest.raises(firecheck.InputError) as refusal:
        firecheck.load(write("name: x", f"project{file_format.suffix.upper()}"))
    assert [problem.code for problem in refusal.value.problems] == [file_format.refusal]
    assert refusal.value.describe("es") != refusal.value.describe("en")
