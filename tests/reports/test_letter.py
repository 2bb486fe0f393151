"""The letter to the designer."""

import datetime
import re

import pytest

import firecheck
from builders import EXAMPLES

DAY = datetime.date(2026, 3, 4)


def test_the_letter_numbers_each_objection_and_cites_its_clause():
    review = firecheck.check(EXAMPLES / "aquinate.yaml", date=DAY)
    text = firecheck.render(firecheck.Letter(review, "La firma", "PC-12"), lang="es")
    numbers = [int(number) for number in re.findall(r"(?m)^(\d+)\. ", text)]
    assert numbers == list(range(1, len(numbers) + 1))
    flowing = " ".join(text.split())
    wanted = (
        f"las {len(numbers)} observaciones",
        "4 de marzo de 2026",
        "PC-12",
        "Fundamento: NFPA 13 (2010), Tabla 8.6.2.2.1",
    )
    assert [phrase for phrase in wanted if phrase not in flowing] == []


@pytest.mark.parametrize(
    ("codes", "words"), [(None, "No deficiency was found"), ([], "says nothing of its compliance")]
)
def test_a_letter_with_no_objection_says_why(codes, words):
    letter = firecheck.Letter(firecheck.check(EXAMPLES / "clinic.yaml", codes=codes))
    assert words in " ".join(firecheck.render(letter).split())
