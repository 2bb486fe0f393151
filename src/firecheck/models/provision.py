"""What a citation is of, with a fingerprint that changes when what it asks does."""

import hashlib
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Literal, NamedTuple

from firecheck.models.phrase import Phrase

ProvisionKind = Literal["rule", "table", "value", "classification", "item", "load-case"]
"""An item is a case of a classification that has a clause of its own."""


class Fingerprint(NamedTuple):
    """Offices keep these in their workbooks, so any change in how one is made lapses all their confirmations."""

    citation: str
    logic: str
    supports: str


class Content(NamedTuple):
    """What a provision asks, in a form that wording and layout have no part in."""

    logic: str
    supports: tuple["Provision", ...]
    """Those that it names itself. `logic` refers to them by their position."""


def short_hash(*texts: str) -> str:
    return hashlib.sha256("\n".join(texts).encode("utf-8", "backslashreplace")).hexdigest()[:10]


class Provision:
    """A rule, or something that rules rest on, as one document states it. Its content is worked out when asked for."""

    def __init__(
        self,
        kind: ProvisionKind,
        id: str,
        title: Phrase | None,
        pack: str,
        edition: str | None,
        clause: Phrase | None,
        content: Callable[[], Content],
    ) -> None:
        self.kind = kind
        self.id = id
        self.title = title
        self.pack = pack
        self.edition = edition
        self.clause = clause
        self._content = content

    @property
    def key(self) -> tuple[str, str]:
        return self.pack, self.id

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Provision) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    @cached_property
    def content(self) -> Content:
        return self._content()

    @cached_property
    def fingerprint(self) -> Fingerprint:
        clause = (self.clause.en, self.clause.es) if self.clause else ()
        return Fingerprint(
            citation=short_hash(self.pack, self.edition or "", *clause),
            logic=short_hash(self.content.logic),
            supports=short_hash(*("-".join(support.fingerprint) for support in self.content.supports)),
        )

    @cached_property
    def rests_on(self) -> tuple["Provision", ...]:
        """All that it depends on, directly or not, the nearest first."""
        supports = list(self.content.supports)
        for support in self.content.supports:
            supports += support.rests_on
        return tuple(dict.fromkeys(supports))


class ProvisionUse(NamedTuple):
    """To how many of some projects each provision applied."""

    counts: Mapping[tuple[str, str], int]
    projects: int
    names: tuple[str, ...]
    """Of the files and folders that the user named. Empty if the projects are the examples."""
