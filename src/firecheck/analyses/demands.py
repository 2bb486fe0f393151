"""Learns what the codes demand by judging the building with no protection at all."""

from collections.abc import Iterator, Mapping, Sequence

from firecheck.engine.check import Check
from firecheck.engine.results.solution import solution
from firecheck.models.project.equipment import Alarm
from firecheck.models.project.project import Project
from firecheck.models.results.demands import SYSTEMS, Demands, Duty, SystemDemand
from firecheck.models.results.review import Finding, Verdict
from firecheck.models.results.solution import Need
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
    findings: list[Finding] = []
    for pack in packs:
        for rule in pack.rules:
            if rule.info.demands:
                findings += check.judge(rule)
    solved = solution(check.prepared, ())
    demands: list[SystemDemand] = []
    for pack in packs:
        demands += _demands_of_pack(pack, findings)
    return Demands(solution=solved, packs=tuple(pack.info for pack in packs), demands=tuple(demands))


def _demands_of_pack(pack: Pack, findings: Sequence[Finding]) -> Iterator[SystemDemand]:
    """A pack that adds cases to another demands whatever that one does."""

    def precedence(finding: Finding) -> tuple[object, ...]:
        rule = finding.rule
        rank = list(_DUTIES).index(finding.verdict) if finding.verdict in _DUTIES else len(_DUTIES)
        return rank, rule.pack != pack.info.id, not rule.critical, rule.comparison is None, len(rule.demands)

    of_pack = [finding for finding in findings if finding.rule.pack in (pack.info.id, *pack.references)]
    for system in SYSTEMS:
        if not any(system in rule.info.demands for rule in pack.rules):
            continue
        of_system = sorted((finding for finding in of_pack if system in finding.rule.demands), key=precedence)
        deciding = of_system[0]
        duty = _DUTIES.get(deciding.verdict, "not-required")
        needs: list[Need] = []
        if duty == "unknown":
            for finding in of_system:
                needs += finding.needs
        yield SystemDemand(system, duty, finding=deciding, pack=pack.info.id, needs=tuple(dict.fromkeys(needs)))
