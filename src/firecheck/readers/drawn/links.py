"""Which pipes meet at each joint, and what follows from that alone."""

from collections import deque
from collections.abc import Collection, Iterable, Mapping, Sequence


class Groups:
    """Things that are put together two at a time, by their numbers."""

    def __init__(self, count: int) -> None:
        self._leader = list(range(count))

    def add(self) -> int:
        self._leader.append(len(self._leader))
        return len(self._leader) - 1

    def of(self, member: int) -> int:
        """The lowest number in its group."""
        leader = self._leader
        while leader[member] != member:
            leader[member] = leader[leader[member]]
            member = leader[member]
        return member

    def join(self, first: int, second: int) -> bool:
        """Whether they were apart."""
        first, second = sorted((self.of(first), self.of(second)))
        self._leader[second] = first
        return first != second


class Links:
    """Joints and pipes by their numbers."""

    def __init__(self, joint_count: int, ends: Iterable[tuple[int, int]]) -> None:
        self.touching: list[list[tuple[int, int]]] = [[] for _ in range(joint_count)]
        """For each joint, its pipes, each with the joint at its other end."""
        for pipe, (start, end) in enumerate(ends):
            self.touching[start].append((pipe, end))
            self.touching[end].append((pipe, start))

    def reached_from(self, roots: Iterable[int]) -> dict[int, int | None]:
        """Each joint, the fewest pipes away first, with the pipe that it is reached by."""
        reached: dict[int, int | None] = dict.fromkeys(roots)
        pending = deque(reached)
        while pending:
            for pipe, other in self.touching[pending.popleft()]:
                if other not in reached:
                    reached[other] = pipe
                    pending.append(other)
        return reached

    def pieces(self) -> list[list[int]]:
        """The joints of each connected piece."""
        seen: set[int] = set()
        pieces = []
        for joint in range(len(self.touching)):
            if joint not in seen:
                pieces.append(list(self.reached_from([joint])))
                seen.update(pieces[-1])
        return pieces

    def beyond(self, roots: Collection[int], weights: Mapping[int, int]) -> dict[int, int]:
        """The weight of the joints that each pipe alone leads to. A pipe on a loop, or before one, has no entry."""
        pipes_left = [len(pipes) for pipes in self.touching]
        gathered = [weights.get(joint, 0) for joint in range(len(pipes_left))]
        tips = [joint for joint, count in enumerate(pipes_left) if count == 1 and joint not in roots]
        beyond: dict[int, int] = {}
        while tips:
            tip = tips.pop()
            for pipe, other in self.touching[tip]:
                if pipe in beyond:
                    continue
                beyond[pipe] = gathered[tip]
                gathered[other] += gathered[tip]
                pipes_left[other] -= 1
                if pipes_left[other] == 1 and other not in roots:
                    tips.append(other)
        return beyond


def grouped(groups: Groups, members: Sequence[int]) -> list[list[int]]:
    by_leader: dict[int, list[int]] = {}
    for member in members:
        by_leader.setdefault(groups.of(member), []).append(member)
    return list(by_leader.values())
