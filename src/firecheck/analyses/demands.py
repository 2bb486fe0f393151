"""Learns what the codes demand by judging the building with no protection at all."""

from collections.abc import Iterator, Mapping, Sequence

from firecheck.engine.check import Check
from firecheck.engine.results.solution import solution
from firecheck.models.project.equipment import Alarm
from firecheck.models.project.project import Project
from firecheck.models.results.demands import SYSTEMS, Demands, Duty, SystemDemand
from firecheck.models.results.review import Finding, Verdict
from firecheck.rules.pack import Pack

_DUTIES: Mapping[Verdict, Duty] = {"fail": "required", "missing": "unknown", "review": "by-judgement"}
"""The one that prevails comes first."""
_DEVICES = ("automatic", "manual", "audible", "visual", "voice", "independent", "room_sounders", "duct_detectors")


def unprotected(project: Project) -> Project:
    kept = {key: getattr(project, key) for key in ("origin", "name", "units", "building", "occupancies", "floors")}
    return Project.model_construct(
        None,
        **kept,
        **dict.fromkeys(("sprinklers", "hoses", "extinguishers", "connections", "hydrants"), ()),
        alarm=Alarm.model_construct(None, detectors=0, **dict.fromkeys(_DEVICES, False)),
        installation=project.installation.model_copy(update={"special_agent": "none"}),
    )


def demands_of(project: Project, packs: Sequence[Pack]) -> Demands:
    check = Check(unprotected(project), packs)
    findings = [each for pack in packs for rule in pack.rules if rule.info.demands for each in check.judge(rule)]
    found = (demand for pack in packs for demand in _of_pack(pack, findings))
    return Demands(solution(check.prepared, ()), tuple(pack.info for pack in packs), tuple(found))


def _of_pack(pack: Pack, findings: Sequence[Finding]) -> Iterator[SystemDemand]:
    """A pack that adds cases to another demands whatever that one does."""

    def weight(finding: Finding) -> tuple[object, ...]:
        rule, rank = finding.rule, [*_DUTIES, finding.verdict].index(finding.verdict)
        return rank, rule.pack != pack.info.id, not rule.critical, rule.comparison is None, len(rule.demands)

    for system in (each for each in SYSTEMS if any(each in rule.info.demands for rule in pack.rules)):
        bearing = sorted(
            (
                each
                for each in findings
                if system in each.rule.demands and each.rule.pack in (pack.info.id, *pack.references)
            ),
            key=weight,
        )
        duty = _DUTIES.get(bearing[0].verdict, "not-required")
        needs = dict.fromkeys(need for each in bearing if duty == "unknown" for need in each.needs)
        yield SystemDemand(system, duty, bearing[0], pack.info.id, tuple(needs))
