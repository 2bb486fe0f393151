"""What the name of a layer suggests that it holds, in Spanish or English."""

import re
import unicodedata

from firecheck.readers.cad.hints import own_name

_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_ROLES = {
    "doors": re.compile(r"DOORS?|PUERTAS?|PTAS?|PORTON(ES)?"),
    "stairs": re.compile(r"STAIRS?|STAIR(CASE|WAY|WELL)S?|STRS|ESCALERAS?|ESCALON(ES)?|GRADAS"),
    "outline": re.compile(r"OUTLINES?|OTLN|CONTORNOS?|LOSAS?|PLACAS?|FORJADOS?|PERIMETROS?|PERIMETER|SLABS?|FOOTPRINT"),
    "walls": re.compile(
        r"WALLS?|MUROS?|PARED(ES)?|TABIQUES?|TABIQUERIA|PARTITIONS?|MAMPOSTERIA|TABLAROCA|DRYWALL|FACHADAS?"
        r"|DIVISION(ES)?|DIVISORI[OA]S?|PART|PRTN"
    ),
    "glazing": re.compile(r"GLAZ|GLAZING|WINDOWS?|VENTANAS?|VENTANERIA|CANCEL(ES)?|CANCELERIA|VIDRIOS?|CRISTAL(ES)?"),
}
_SOMETHING_ELSE = re.compile(
    r"PATT|PATTERN|HATCH|ACHURADOS?|ASHURADOS?|SOMBREADOS?|RELLENOS?|TRAMAS?"
    r"|TEXTS?|TEXTOS?|TXT|ANNO|IDEN|TAGS?|NOTES?|NOTAS?|DIMS?|COTAS?|EJES?|AXIS|AXES|GRID|RETICULA"
    r"|DEMO|DEMOLICION|DEMOLER|PROY|PROYECCION|ABOVE|BELOW|OVHD|ELEV|ALZADOS?|CORTES?|SECT|DETL|DETALLES?"
    r"|CLNG|CEILING|PLAFON(ES)?|CIELO|FURN|FURNITURE|MOBILIARIO|MUEBLES?|LOW|BAJOS?|PRHT"
    r"|BORDER|FRAME|TITLE|TTLB|SHEET|MARCO|HOJA|LAMINA|CAJETIN|ROTULO|MEMBRETE|FORMATO|VIEWPORT|VPORT"
    r"|LOTE|PREDIO|TERRENO|SITE|PROP|PROPERTY|REV|REVISION|CLOUD|NUBES?"
    r"|REMOTE|REMOTA|DESIGN|DISENO|HYDRAULIC|HIDRAULICA|CALC|CALCULO|SPRK|SPKR|SPRINKLERS?|ROCIADOR(ES)?"
)
_OF_AN_OPENING = {"FRAME", "MARCO"}


def role_of(layer: str) -> str | None:
    """One of outline, walls, glazing, doors and stairs."""
    bare = unicodedata.normalize("NFKD", own_name(layer)).encode("ascii", "ignore").decode()
    words = {word.upper() for word in _WORD.findall(bare)}
    roles = [role for role, names in _ROLES.items() if any(map(names.fullmatch, words))]
    if not roles:
        return None
    if roles[0] in ("doors", "glazing"):
        words -= _OF_AN_OPENING
    if any(map(_SOMETHING_ELSE.fullmatch, words)):
        return None
    return "walls" if "walls" in roles else roles[0]
