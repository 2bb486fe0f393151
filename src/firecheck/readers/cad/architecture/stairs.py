"""The ground that stairs stand on."""

from collections.abc import Sequence

import shapely

from firecheck.readers.cad.architecture.faces import HAIR, Face, clusters, polygons_in, thickened, wider_than
from firecheck.readers.cad.architecture.outlines import Enclosure

_WIDEST_TREAD = 0.45
_NARROWEST_FLIGHT = 0.6
_SMALLEST = 1.5
_LARGEST = 100.0
_LARGEST_WITHOUT_TREADS = 40.0
"""Square metres. A stair needs no sprinklers of the floor's, so a stray shape must not pass for one."""
_FEWEST_TREADS = 4


def stairs_among(faces: Sequence[Face]) -> list[Enclosure]:
    """The treads and whatever the lines enclose, less the arrows that stick out."""
    stairs = []
    for cluster in clusters(faces, _WIDEST_TREAD):
        handle = max(cluster, key=lambda face: round(face.length, 6)).handle
        largest = _LARGEST if has_treads(cluster) else _LARGEST_WITHOUT_TREADS
        for web in polygons_in(thickened(cluster, _WIDEST_TREAD / 2)):
            ground = shapely.Polygon(web.exterior).buffer(-_WIDEST_TREAD / 2 + HAIR / 100, join_style="mitre")
            for part in polygons_in(wider_than(ground, _NARROWEST_FLIGHT)):
                if _SMALLEST <= part.area <= largest:
                    stairs.append(Enclosure(shapely.Polygon(part.exterior).simplify(5 * HAIR), handle))
    return stairs


def has_treads(faces: Sequence[Face]) -> bool:
    """Whether some of the lines lie side by side, a step apart."""
    long_enough = [face for face in faces if face.length >= _NARROWEST_FLIGHT]
    for cluster in clusters(long_enough, _WIDEST_TREAD):
        for tread in cluster[:50]:
            beside = [tread.offsets(face.middle) for face in cluster if face.is_parallel_to(tread)]
            steps = {round(across / 0.2) for along, across in beside if 0 < along < tread.length and abs(across) < 1.2}
            if len(steps) >= _FEWEST_TREADS:
                return True
    return False
