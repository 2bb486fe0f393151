"""Gives the joints of a plan the tags that are written beside them, by which a calculation names its nodes."""

import re
from collections.abc import Collection, Sequence

import numpy as np
import shapely

from firecheck.readers.cad.sheet import Label
from firecheck.readers.drawn.piping import Joint

_TAG = re.compile(r"[^\W\d]{1,2}|[^\W\d]{0,3}-?\d{1,4}(?:-\d{1,3})?[^\W\d]?")
"""Such as `A`, `12`, `N-7`, `3-11` or `104a`."""
_REACH = 0.5
"""Metres; or else so many times the height of its letters."""
_REACH_IN_LETTERS = 4


def tag_joints(joints: Sequence[Joint], labels: Sequence[Label], sizes: Collection[str], metres: float) -> None:
    """`sizes` are the handles of the labels that are sizes. A joint takes the nearest of the tags nearest to it.

    Any short text is taken. It counts only where a calculation has a node of that name, and its pipes bear that out.
    """
    tags = [label for label in labels if label.handle not in sizes and _TAG.fullmatch(label.text.strip())]
    if not (tags and joints):
        return
    spots = np.array([tag.tips[0] if tag.tips else tag.centre for tag in tags]) * metres
    tree = shapely.STRtree(shapely.points([(joint.x, joint.y) for joint in joints]))
    (of_tags, of_joints), distances = tree.query_nearest(shapely.points(spots), return_distance=True, all_matches=False)
    for position in np.argsort(distances, kind="stable").tolist():
        tag, joint = tags[of_tags[position]], joints[of_joints[position]]
        if joint.tag is None and distances[position] <= max(_REACH, _REACH_IN_LETTERS * tag.height * metres):
            joint.tag = tag.text.strip()
