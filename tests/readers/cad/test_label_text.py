import pytest

from firecheck.readers.cad.label_text import read_label
from firecheck.readers.cad.proposal.titles import read_title


def size_in(text):
    size = read_label(text).size
    return size and round(size / 0.0254, 2)


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ('1"', 1),
        ('1½"', 1.5),
        ('Ø1 1/4"', 1.25),
        ('ø 1-1/4"', 1.25),
        ("1.1/2''", 1.5),
        ('21/2"', 2.5),
        ('3/4"', 0.75),
        ('2"M-3', 2),
        ('27 Ø1 1/4"', 1.25),
        ('Ø2" 0.82m', 2),
        ('1½"\n8\'-3"\n8\'-1"', 1.5),
        ("DN50", 2),
        ("DN 65", 2.5),
        ("Ø64", 2.5),
        ("Ø38 mm", 1.5),
        ("100mmØ", 4),
        ('Ø50 (2")', 2),
        ("Ø2,5", 2.5),
        ("1¼", 1.25),
        ('TUBERÍA AC CED. 40 Ø4"', 4),
        ('2 1/2" SPRINKLER MAIN', 2.5),
        ("3 pulg", 3),
        ("DN-50", 2),
        ("CI-64", 2.5),
        ("Ø88,9", 3),
        ("Ø60.3 mm", 2),
        ("Ø50.8", 2),
    ],
)
def test_a_size_is_read_in_every_form(text, inches):
    assert size_in(text) == inches


@pytest.mark.parametrize(
    "text",
    [
        "0'-5\"",
        "5'-1\"\n4'-11½\"",
        "2'-1\"",
        "3.00 m",
        "#12",
        'SCALE: 1/8"=1\'-0"',
        '2" PRE-ACTION VALVE',
        'ROCIADOR Ø1/2" K80',
        'MANGUERA 1 1/2"',
        '2" x 1"',
        'CAMISA Ø3"',
        '4" BELOW DECK',
        'B.A.P. Ø4"',
        "CI-2",
        'ALL PIPE THAT IS NOT SHOWN ON THIS SHEET OR ON ANY OTHER IS 2"',
    ],
)
def test_a_length_a_note_or_a_device_gives_no_size_of_pipe(text):
    assert size_in(text) is None


@pytest.mark.parametrize(
    ("text", "unread"), [('2i"', '2i"'), ("Ø110", "Ø110"), ("Ø90", "Ø90"), ("PEAD Ø63", "Ø63"), ('Ø7"', 'Ø7"')]
)
def test_an_unknown_letter_or_size_is_kept_to_be_asked_about(text, unread):
    assert (size_in(text), read_label(text).unread) == (None, unread)


@pytest.mark.parametrize("text", ['1½"DN', '1½"\njump', 'SUBE Ø4"', '4" RISER'])
def test_the_size_of_an_upright_pipe_is_told_apart(text):
    assert read_label(text).is_upright


@pytest.mark.parametrize(("text", "metres"), [("8'-11½\"", 2.7305), ("Ø25 L=0,82", 0.82), ('1" 3.5 m', 3.5)])
def test_a_written_length(text, metres):
    assert read_label(text).length == pytest.approx(metres)


@pytest.mark.parametrize(
    ("text", "floors"),
    [
        ("25TH FLOOR PLAN", (25,)),
        ("PLANTA BAJA", (0,)),
        ("Planta tipo, niveles 3 al 6", (3, 4, 5, 6)),
        ("PISOS 2-4", (2, 3, 4)),
        ("PISOS 2, 4 Y 6", (2, 4, 6)),
        ("SÓTANO 2", (-2,)),
        ("PLANTA SEGUNDO PISO", (2,)),
        ("PLANTA TERCERA", (3,)),
        ("3ER NIVEL", (3,)),
        ("LEVEL 4 - FIRE PROTECTION", (4,)),
        ("PLANTA NIVEL 2 ESC. 1:100", (2,)),
        ("PLANTA ESC 1:100", None),
    ],
)
def test_the_floors_that_a_title_names(text, floors):
    assert read_title(text).floors == floors


@pytest.mark.parametrize(
    "text", ["SUBE A NIVEL 2", "NIVEL +3.50", "CUARTO DE BOMBAS", "VER DETALLE DE SOPORTE EN PLANO 3"]
)
def test_a_note_is_no_title(text):
    assert read_title(text) is None
