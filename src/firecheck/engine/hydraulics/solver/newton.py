"""The one solver: Newton's method on loop flows.

The unknowns are a flow around each loop and out of each sprinkler, so mass is conserved by construction and a link
of no resistance needs no special care. A device that is shut, run out or regulating adds one more unknown, the head
that it holds back, and one equation. The states of the devices are settled around the Newton iteration by block
pivoting; if a set of states comes back, they change one at a time (Murty's rule).
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.network import DeviceLaw, Laws, Network

FORWARD, BACKWARD, SHUT, RUN_OUT, REGULATING = range(5)

MAX_ITERATIONS = 200
HEAD_TOLERANCE = 1e-6  # Pa
_SCALE = 1e6  # Pa for each m3/s: puts equations in flow beside equations in head
_FLOW_SLACK = 1e-10
_HEAD_SLACK = 1e-5
_LEAST_FLOW = 1e-8  # m3/s
_USUAL_FACTOR = 0.02  # of friction, for a first guess
# These two, and the network's least slope, enter the Jacobian only, to keep it regular. No answer depends on them.
_DROOP = 1.0
_LEAK = 1e-14


class NotConverged(Exception):
    """No steady state was found."""


class Undeliverable(Exception):
    """The fixed draws exceed what can reach them, at any pressure."""


@dataclass(frozen=True)
class Balance:
    """A solved system. Its rows are the system's live links, then its sprinklers."""

    system: "System"
    boost: float
    flow: Floats
    loss: Floats
    """The fall in head along each row."""
    state: Indices

    @property
    def pressures(self) -> Floats:
        """At the system's outlets."""
        system = self.system
        pressures: Floats = -system.to_outlet @ self.loss - system.network.elevation_head[system.outlets]
        return pressures

    def flow_in(self, link: int) -> float:
        row = self.system.row.get(link)
        return 0.0 if row is None else float(self.flow[row])

    def has_run_out(self, link: int) -> bool:
        return self.flow_in(link) >= self.system.laws.devices[link].limit - _FLOW_SLACK

    def pressure_at(self, outlet: int) -> float:
        return float(self.pressures[self.system.outlets.index(outlet)])


class System:
    """The equations of one load on one circuit, reduced to the links that can carry water."""

    def __init__(
        self,
        network: Network,
        circuit: Circuit,
        laws: Laws,
        sprinklers: Mapping[int, float],
        draws: Mapping[int, float],
        boosted: frozenset[int] = frozenset(),
    ) -> None:
        """`sprinklers` gives K by node and `draws` a fixed flow. `boosted` links gain the head passed to `solve`."""
        self.network = network
        self.circuit = circuit
        self.laws = laws
        self.sprinklers = sprinklers
        self.draws = draws
        self.boosted = boosted
        self.outlets = list({**sprinklers, **draws})
        if any(node not in circuit.parent for node in self.outlets):
            raise Undeliverable
        live, blocks = circuit.live(self.outlets)
        self.links = sorted(live)
        self.row = {link: row for row, link in enumerate(self.links)}
        count = len(sprinklers)
        self._size = len(self.links) + count

        self.to_outlet = self._paths(self.outlets)
        loops = []
        for block in blocks:
            loops += block.loops
        self._chords = len(loops)
        self._basis = self._flow_basis(loops)
        self._fixed = np.array([draws.get(node, 0.0) for node in self.outlets]) @ self.to_outlet

        # A sprinkler is one more link: from its node to open air, losing (Q/K)^2.
        self._k = np.array(list(sprinklers.values()), float)
        self._resistance = np.concatenate([laws.resistance[self.links], self._k**-2])
        self._power = np.concatenate([network.exponent[self.links] - 1, np.ones(count)])
        self._gain = np.concatenate([laws.gain[self.links], -network.elevation_head[list(sprinklers)]])
        self._boost = np.array([link in boosted for link in self.links] + [False] * count, float)
        minor = network.minor[self.links]
        self._minor = np.pad(minor, (0, count)) if minor.any() else None
        pipes = np.array([link for link in self.links if link < len(network.pipes)], np.intp)
        self._walls = network.walls.taking(pipes) if network.walls else None
        self._pipes = slice(len(pipes))
        """The rows of the pipes, which come first."""
        self._least_slope = network.least_slope(self.links)
        self._list_devices()

    def _flow_basis(self, loops: list[list[tuple[int, int]]]) -> Floats:
        """Rows by unknowns: the flow in each row for a unit of flow around each loop, and out of each sprinkler."""
        count = len(self.sprinklers)
        basis = np.zeros((self._size, len(loops) + count))
        for column, loop in enumerate(loops):
            basis[[self.row[link] for link, _ in loop], column] = [sign for _, sign in loop]
        basis[:, len(loops) :] = self.to_outlet[:count].T
        basis[len(self.links) :, len(loops) :] = np.eye(count)
        return basis

    def _list_devices(self) -> None:
        """The rows that can shut, run out or regulate, and their limits. A sprinkler is one: it lets no water in."""
        devices = {self.row[link]: device for link, device in self.laws.devices.items() if link in self.row}
        self._curves = [(row, device.curve) for row, device in devices.items() if device.curve]
        devices |= dict.fromkeys(range(len(self.links), self._size), DeviceLaw())
        self._devices = np.array(list(devices), np.intp)
        table = [(device.forward, device.backward, device.limit, device.setting) for device in devices.values()]
        self._forward, self._backward, self._limit, self._setting = np.array(table, float).reshape(-1, 4).T
        regulators = np.flatnonzero(np.isfinite(self._setting))
        self.regulates = bool(len(regulators))
        self._regulator_row = np.zeros(len(devices), np.intp)
        self._regulator_row[regulators] = range(len(regulators))
        self._to_regulated = self._paths([self.circuit.end[self.links[row]] for row in self._devices[regulators]])

    def solve(self, boost: float = 0.0, start: Balance | None = None) -> Balance:
        gain = self._gain + boost * self._boost
        state = start.state if start else np.full(len(self._devices), FORWARD, np.intp)
        flow = start.flow if start else self._first_guess()
        seen: set[bytes] = set()
        one_at_a_time = False
        for _ in range(60 + 10 * len(state)):
            flow, loss, held, settled = self._iterate(flow, gain, state, warm=bool(start) and not seen)
            wanted = self._next_state(state, flow, loss, held)
            changed = np.flatnonzero(wanted != state)
            if not len(changed):
                if settled:
                    return Balance(self, boost, flow, loss, state)
                if self._overrun(state, flow):
                    raise Undeliverable
                break
            seen.add(state.tobytes())
            one_at_a_time |= wanted.tobytes() in seen
            if one_at_a_time:
                wanted[changed[1:]] = state[changed[1:]]
            state = wanted
            if not settled:
                flow = self._first_guess()
        raise NotConverged

    def _paths(self, nodes: list[int]) -> Floats:
        paths = np.zeros((len(nodes), self._size))
        for i, node in enumerate(nodes):
            links, signs = zip(*self.circuit.path(node), strict=True)
            paths[i, [self.row[link] for link in links]] = signs
        return paths

    def _first_guess(self) -> Floats:
        """Sprinklers at 1 bar, and loops shared as a linear network would, pumps in proportion to their size."""
        flow: Floats = self._fixed + self._basis[:, self._chords :] @ (self._k * math.sqrt(1e5))
        if self._chords:
            slope = self._resistance * 0.005**self._power
            if self._walls:
                slope[self._pipes] *= _USUAL_FACTOR
            slope += self._least_slope
            for row, curve in self._curves:
                slope[row] = 1e6 / curve.reference_flow
            loops = self._basis[:, : self._chords]
            flow = flow - loops @ np.linalg.solve((loops.T * slope) @ loops, loops.T @ (slope * flow))
        return flow

    def _law(self, flow: Floats, least_flow: float) -> tuple[Floats, Floats]:
        size = np.abs(flow)
        loss = self._resistance * flow * size**self._power
        slope = self._resistance * (self._power + 1) * np.maximum(size, least_flow) ** self._power
        if self._walls:
            pipes = self._pipes
            per_flow, _ = self._walls.loss_per_flow(self._resistance[pipes], size[pipes])
            loss[pipes] = per_flow * flow[pipes]
            per_flow, power = self._walls.loss_per_flow(self._resistance[pipes], np.maximum(size[pipes], least_flow))
            slope[pipes] = per_flow * power
        if self._minor is not None:
            loss = loss + self._minor * flow * size
            slope = slope + 2 * self._minor * size
        for row, curve in self._curves:
            loss[row], slope[row] = curve.loss(float(flow[row]))
        return loss, np.maximum(slope, self._least_slope)

    def _iterate(self, flow: Floats, gain: Floats, state: Indices, warm: bool) -> tuple[Floats, Floats, Floats, bool]:
        """Newton's method with the states fixed: flows, losses, the head each device holds, and whether it settled."""
        basis = self._basis
        free = basis.shape[1]
        held = np.where(state == FORWARD, self._forward, np.where(state == BACKWARD, -self._backward, 0.0))
        bound = np.flatnonzero(state >= SHUT)
        rows = self._devices[bound]
        regulating = state[bound] == REGULATING
        target = np.where(state[bound] == RUN_OUT, self._limit[bound], 0.0)
        to_regulated = self._to_regulated[self._regulator_row[bound[regulating]]]
        previous, stalls = math.inf, 0

        for iteration in range(MAX_ITERATIONS):
            # A link with no flow has no slope. Start it from a typical flow, and let that fade.
            least_flow = _LEAST_FLOW if warm else max(1e-3 * 0.03**iteration, _LEAST_FLOW)
            loss, slope = self._law(flow, least_flow)
            loss -= gain
            loss[self._devices] += held
            residual = basis.T @ loss
            if len(bound):
                constraint = _SCALE * (flow[rows] - target)
                constraint[regulating] = -to_regulated @ loss - self._setting[bound[regulating]]
                residual = np.concatenate([residual, constraint])
            misfit = float(np.abs(residual).max(initial=0.0))
            if misfit <= HEAD_TOLERANCE + 1e-13 * np.abs(loss).sum():
                return flow, loss, held, True
            # States that contradict each other leave a misfit that no step changes.
            stalls = stalls + 1 if abs(misfit - previous) <= 1e-3 * misfit else 0
            if (stalls >= 3 and least_flow == _LEAST_FLOW) or not math.isfinite(misfit):
                break

            jacobian = self._jacobian(slope, rows, regulating, to_regulated)
            try:
                step = np.linalg.solve(jacobian, -residual)
            except np.linalg.LinAlgError:
                break
            change = basis @ step[:free]
            share = self._share_to_next_knot(flow, change)
            flow = flow + share * change
            held[bound] += share * _SCALE * step[free:]
            previous = misfit if share == 1 else math.inf
        return flow, loss, held, False

    def _jacobian(self, slope: Floats, rows: Indices, regulating: Mask, to_regulated: Floats) -> Floats:
        """Of the loops and sprinklers, and of the devices in `rows`, which are shut, run out or regulating."""
        basis = self._basis
        jacobian: Floats = (basis.T * slope) @ basis
        if not len(rows):
            return jacobian
        lower = _SCALE * np.hstack([basis[rows], -_LEAK * _SCALE * np.eye(len(rows))])
        droop = _DROOP * basis[rows[regulating]]
        lower[regulating] = np.hstack([droop - (to_regulated * slope) @ basis, -_SCALE * to_regulated[:, rows]])
        return np.vstack([np.hstack([jacobian, _SCALE * basis[rows].T]), lower])

    def _share_to_next_knot(self, flow: Floats, change: Floats) -> float:
        """Stop each step just past the first corner of a curve, or Newton can jump back and forth (Katzenelson)."""
        share = 1.0
        for row, curve in self._curves:
            here = float(flow[row])
            move = float(change[row])
            for knot in curve.knots:
                if abs(move) > 1e-11 and 0 <= (knot - here) / move < 1:
                    share = min(share, (abs(knot - here) + 1e-12) / abs(move))
        return share

    def _next_state(self, state: Indices, flows: Floats, loss: Floats, held: Floats) -> Indices:
        flow = flows[self._devices]
        excess = np.full(len(state), -math.inf)
        if self.regulates:
            excess = (-self._to_regulated @ loss)[self._regulator_row] - self._setting
        slack = _HEAD_SLACK + 1e-12 * float(np.abs(loss).max(initial=0.0))
        forward = state == FORWARD
        shut = state == SHUT
        opens = shut & (held > self._forward + slack) & (excess < -slack)
        wanted = state.copy()
        wanted[forward & (excess > slack)] = REGULATING
        wanted[forward & (flow > self._limit + _FLOW_SLACK)] = RUN_OUT
        wanted[opens | ((state > SHUT) & (held < -slack))] = FORWARD
        wanted[opens & (excess + held > 0)] = REGULATING
        wanted[shut & (held < -self._backward - slack)] = BACKWARD
        wanted[(forward | (state == REGULATING)) & (flow < -_FLOW_SLACK)] = SHUT
        wanted[(state == BACKWARD) & (flow > _FLOW_SLACK)] = SHUT
        return wanted

    def _overrun(self, state: Indices, flows: Floats) -> bool:
        flow = flows[self._devices]
        return bool(np.any(((state == RUN_OUT) & (flow > self._limit)) | ((state == SHUT) & (flow < -_FLOW_SLACK))))
