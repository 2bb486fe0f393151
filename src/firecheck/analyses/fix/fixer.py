"""Tries each kind of change in turn, and keeps those that mend something and break nothing."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain

from firecheck.analyses.fix import candidates
from firecheck.analyses.fix.pipes import Enlargement, price_of, update_of, weight_of
from firecheck.analyses.fix.pumps import choice_of, pump_choices
from firecheck.analyses.fix.trials import Key, Trial, key_of
from firecheck.engine.prepared import Progress
from firecheck.models.problems import InputError
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.record import keys_of
from firecheck.models.results.fix import Alteration, Fix, Reason, Unmended
from firecheck.models.results.review import AUDIT, Finding, Review
from firecheck.models.supporting.prices import Prices
from firecheck.rules.pack import Pack

CHANGEABLE = ("nodes", "pipes", "valves", "pumps", "supplies")
_ROUNDS = 3
_PUMPS_TRIED = 4
_REASONS: dict[str, Reason] = dict.fromkeys(("sprinklers", "floors", "rooms", "zones"), "layout")


class Fixer:
    def __init__(
        self,
        project: Project,
        packs: Sequence[Pack],
        ratings: Sequence[float],
        prices: Prices | None,
        keep: Collection[str],
        progress: Progress | None,
    ) -> None:
        self.start = self.now = Trial(project, packs)
        self.ratings, self.prices, self.keep, self.progress = ratings, prices, keep, progress
        self.least, self.side_effects = True, dict[Key, list[Finding]]()

    def run(self) -> Project:
        for _ in range(_ROUNDS):
            before = self.now
            self._one_by_one(with_pressure=False)
            if "pipes" not in self.keep:
                self._enlarge()
            if "pumps" not in self.keep:
                self._change_pump()
            self._one_by_one(with_pressure=True)
            if self.now is before:
                break
        self._take_back()
        return self.now.project

    def _take_back(self) -> None:
        """A new pump may have made some larger pipe needless."""
        if self.now.project.pumps == self.start.project.pumps:
            return
        mended = [key for key in self.start.failures if not self.now.short([key])]
        for old, new in zip(self.start.project.pipes or (), self.now.project.pipes or (), strict=True):
            if old.bore != new.bore:
                trial = self.now.changed("pipes", {old.id: update_of(old)})
                self.now = self.now if trial.short(mended) or self._settled(trial, mended) is not trial else trial

    def _is_solved(self, key: Key) -> bool:
        """Whether it turns on friction. That the designer calculated the wrong area does, but no pipe mends it."""
        rule = self.now.rules[key[:2]]
        if rule.check is None or "submitted_pressure" in rule.check.text:
            return False
        return any(expr.solved for expr in rule.expressions) or (rule.info.subjects, rule.check.type.kind) == (
            "pumps",
            "pressure",
        )

    def _local(self, trial: Trial, key: Key, with_pressure: bool) -> Iterator[Trial]:
        for finding in trial.open([key]):
            found: Iterable[Trial] = candidates.settings(trial, finding)
            found = chain(found, candidates.pipes_at(trial, finding) if "pipes" not in self.keep else ())
            found = chain(found, candidates.pressure_relief(trial, finding) if with_pressure else ())
            yield from (each for each in found if not each.short([key]))

    def _settled(self, trial: Trial, goals: Collection[Key]) -> Trial | None:
        """With what it broke put right in turn, such as the suction of a larger pump. None if that cannot be done."""
        try:
            for _ in range(_ROUNDS):
                if not (broken := trial.broken_since(self.now)):
                    if trial.short(goals):
                        return None
                    # The designer's figures are not for it to change.
                    outdated = [
                        each for key, each in trial.audit_failures.items() if key not in self.now.audit_failures
                    ]
                    self._blame(goals, outdated)
                    return None if outdated else trial
                for key in broken:
                    mended = (
                        next((each for each in self._local(trial, key, True) if not each.short(goals)), None)
                        if trial.short([key])
                        else trial
                    )
                    if mended is None:
                        self._blame(goals, list(trial.open([key])))
                        return None
                    trial = mended
        except InputError:
            pass
        return None

    def _blame(self, goals: Collection[Key], broken: list[Finding]) -> None:
        """The first that stands in a goal's way is the one reported."""
        for goal in goals if broken else ():
            self.side_effects.setdefault(goal, broken)

    def _one_by_one(self, *, with_pressure: bool) -> None:
        """All the failures of one rule go together where they can, since each whole check takes a while."""
        by_rule: dict[tuple[str, str], list[Key]] = defaultdict(list)
        for key in self.now.failures:
            by_rule[key[:2]].append(key)
        for done, keys in enumerate(by_rule.values()):
            if self.progress:
                self.progress(keys[0][1], done, len(by_rule))
            trial, mended = self.now, list[Key]()
            for key in keys:
                if trial.short([key]) and (found := next(self._local(trial, key, with_pressure), None)):
                    trial, mended = found, [*mended, key]
            if mended and (settled := self._settled(trial, mended)):
                self.now = settled
                continue
            for key in (each for each in mended if self.now.short([each])):
                tries = (self._settled(each, [key]) for each in self._local(self.now, key, with_pressure))
                self.now = next(filter(None, tries), self.now)

    def _enlarge(self) -> None:
        targets = [key for key in self.now.failures if self._is_solved(key)]
        if targets and not self.now.check.prepared.network_needs:
            self.now = self._enlarged(self.now, targets) or self.now

    def _enlarged(self, start: Trial, targets: Sequence[Key]) -> Trial | None:
        search, settled = Enlargement(start, targets, self.prices), list[Trial]()

        def allowed(trial: Trial) -> bool:
            settled.extend(filter(None, [found := self._settled(trial, search.targets)]))
            return found is not None

        if not search.cheapest(allowed):
            return None
        self.least &= search.least
        return settled[-1]

    def _change_pump(self) -> None:
        targets = [
            key
            for key, finding in self.now.failures.items()
            if self._is_solved(key) or finding.rule.subjects == "pumps"
        ]
        choices = pump_choices(self.now, targets, self.ratings)[:_PUMPS_TRIED] if targets else []
        found = next(filter(None, (self._settled(trial, mended) for mended, trial in choices)), None)
        self.now = (
            found or (self._pump_and_pipes(targets) if choices and "pipes" not in self.keep else None) or self.now
        )

    def _pump_and_pipes(self, targets: Sequence[Key]) -> Trial | None:
        """Where neither will do alone: the pump that larger pipes would need, and then the least pipe for that pump."""
        search = Enlargement(self.now, targets, self.prices)
        for steps in range(1, max(search.top, default=0) + 1):
            wide = search.trial(tuple(min(steps, most) for most in search.top))
            for mended, trial in pump_choices(wide, targets, self.ratings)[:1]:
                pumped = Trial(self.now.project.model_copy(update={"pumps": trial.project.pumps}), self.now.packs)
                if self._settled(trial, mended) and (found := self._enlarged(pumped, mended)):
                    return found
        return None

    def account(self, before: Review, after: Review) -> Fix:
        """From whole checks of the project as it was and as it was written."""
        old, new = self.start.project, self.now.project
        was, now = (
            {
                key_of(each, old): each
                for each in sorted(review.findings, key=lambda each: (each.verdict == "fail", each.is_open))
                if each.rule.level == "requirement"
            }
            for review in (before, after)
        )
        failing: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in (each for each in after.findings if each.verdict == "fail" and each.rule.level == "requirement"):
            failing[finding.rule.pack, finding.rule.id].append(finding)
        pipes = [(a, b) for a, b in zip(old.pipes or (), new.pipes or (), strict=True) if a.bore != b.bore]
        costs = (
            [(price_of(a, self.prices), price_of(b, self.prices)) for a, b in pipes] if self.prices else [(None, None)]
        )
        pumps = zip(old.pumps or (), new.pumps or (), strict=True)
        return Fix(
            before,
            after,
            tuple(alterations(old, new)),
            tuple(
                choice_of(b) for a, b in pumps if (a.rated_flow, a.rated_pressure) != (b.rated_flow, b.rated_pressure)
            ),
            tuple(
                each for key, each in was.items() if each.verdict == "fail" and not (key in now and now[key].is_open)
            ),
            tuple(
                each
                for key, each in now.items()
                if each.verdict in ("missing", "review")
                and not (key in was and was[key].verdict in ("missing", "review"))
            ),
            tuple(self._why(found) for found in failing.values()),
            sum(weight_of(b) - weight_of(a) for a, b in pipes),
            sum((b or 0) - (a or 0) for a, b in costs) if all(None not in pair for pair in costs) else None,
            self.least,
        )

    def _why(self, findings: Sequence[Finding]) -> Unmended:
        rule, key = findings[0].rule, key_of(findings[0], self.start.project)
        if key in self.side_effects:
            return Unmended(tuple(findings), "side-effect", tuple(self.side_effects[key]))
        if rule.pack == AUDIT or (rule.subjects == "scenarios" and not self._is_solved(key)):
            return Unmended(tuple(findings), "calculation")
        if self._is_solved(key):
            return Unmended(tuple(findings), "kept" if self.keep else "no-change-found")
        return Unmended(tuple(findings), _REASONS.get(rule.subjects, "building"))


def alterations(old: Project, new: Project) -> Iterator[Alteration]:
    for section in CHANGEABLE:
        was = {each.id: each for each in getattr(old, section) or ()}
        for record in getattr(new, section) or ():
            if record.id not in was:
                yield Alteration(section, record.id, "", None, record)
            elif record is not was[record.id]:
                keys = keys_of(SECTIONS[section])
                values = ((key, getattr(was[record.id], name), getattr(record, name)) for key, name in keys.items())
                yield from (Alteration(section, record.id, *each) for each in values if each[1] != each[2])
