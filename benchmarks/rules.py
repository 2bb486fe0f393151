"""Rule evaluation, against durable-rules on the same checks: five limits on each of 10,000 sprinklers.

Both sides end with each sprinkler's verdict on each limit. The target is for the evaluation itself, with the facts
ready in the form that each engine takes. It is also timed from the sprinklers as read, and on to firecheck's Finding
objects, which durable-rules has no match for.
"""

import json
import random
import tempfile
import time
from pathlib import Path

import durable_rules_engine as durable
import numpy as np

from buildings import loaded
from firecheck.engine.check import Check, prepare
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.evaluation.findings import FAIL, verdicts_of
from firecheck.engine.facts.provider import Facts
from firecheck.rules.loader import load_pack
from timing import machine, verdict

COUNT, ROUNDS = 10_000, 5
LIMITS = {"coverage": 12.0, "spacing": 4.5, "wall_distance": 2.2, "deflector_distance": 0.3, "listed_coverage": 20.0}
UNITS = dict(zip(LIMITS, ("m2", "m", "m", "m", "m2"), strict=True))


def our_facts(project):
    facts = Facts(prepare(project))
    for key in ("response", *LIMITS):
        facts.column("sprinklers", key, None)
    return facts


def their_facts(project):
    rows = enumerate(project.sprinklers)
    return json.dumps(
        [{"row": row, **{key: getattr(sprinkler, key) for key in ("response", *LIMITS)}} for row, sprinkler in rows]
    )


def ours(facts, pack):
    explainer = Explainer(Evaluator(facts, ()))
    failed = []
    for rule in pack.rules:
        rows, _, verdicts, _ = verdicts_of(rule, explainer, None, COUNT)
        failed.append(rows[verdicts == FAIL])
    return [set(rows.tolist()) for rows in failed]


def with_findings(project, pack):
    check = Check(project, [pack])
    return [{finding.row for finding in check.judge(rule) if finding.verdict == "fail"} for rule in pack.rules]


def theirs(facts, handle):
    """Through its C module, in one batch, and acting only on the failures: its quickest way."""
    failed = {key: set() for key in LIMITS}
    _, state = durable.assert_facts(handle, facts)
    fired = durable.start_action_for_state(handle, state)[1]
    while fired:
        ((key, matched),) = json.loads(fired).items()
        failed[key].add(matched["m"]["row"])
        fired = durable.complete_and_start_action(handle, state)
    return list(failed.values())


def random_project():
    rng = random.Random(1)
    sprinklers = []
    for i in range(COUNT):
        sprinkler = {"node": i, "response": rng.choice(["quick", "standard"])}
        for key, limit in LIMITS.items():
            sprinkler[key] = f"{limit * rng.uniform(0.6, 1.1):.4f} {UNITS[key]}"
        sprinklers.append(sprinkler)
    return loaded({"format": 1, "name": "x", "sprinklers": sprinklers})


def our_pack():
    rules = []
    for key, limit in LIMITS.items():
        at_most = f"{limit} {UNITS[key]}"
        rules.append({"id": key, "for": "sprinklers", "when": "response == 'quick'", "check": key, "at_most": at_most})
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pack.json").write_text(json.dumps({"pack": "p", "rules": rules}))
        return load_pack(Path(folder, "pack.json"))


def main():
    project = random_project()
    pack = our_pack()
    ruleset = {
        key: {"all": [{"m": {"$and": [{"response": "quick"}, {"$gt": {key: limit}}]}}]} for key, limit in LIMITS.items()
    }
    times = {}
    answers = []

    def timed(name, work, *arguments):
        start = time.perf_counter()
        result = work(*arguments)
        times.setdefault(name, []).append(time.perf_counter() - start)
        return result

    for _ in range(ROUNDS):
        handle = durable.create_ruleset("limits", json.dumps(ruleset))
        answers.append(timed("their rules", theirs, timed("their facts", their_facts, project), handle))
        answers.append(timed("our rules", ours, timed("our facts", our_facts, project), pack))
        answers.append(timed("our findings", with_findings, project, pack))
        durable.delete_ruleset(handle)
    print(machine(), f"median of {ROUNDS}; {COUNT * len(LIMITS)} checks, {sum(map(len, answers[0]))} failing")
    ms = {name: float(np.median(seconds)) * 1e3 for name, seconds in times.items()}
    for name, their_ms, our_ms in (
        ("evaluation", ms["their rules"], ms["our rules"]),
        ("from the records", ms["their facts"] + ms["their rules"], ms["our facts"] + ms["our rules"]),
        ("to findings", ms["their facts"] + ms["their rules"], ms["our findings"]),
    ):
        print(f"{name:17} durable-rules {their_ms:6.1f} ms  firecheck {our_ms:5.1f} ms  {their_ms / our_ms:5.1f} x")
    ratio = ms["their rules"] / ms["our rules"]
    return verdict(
        {
            f"{ratio:.0f} x as fast (20 x)": ratio >= 20,
            "the same verdicts": all(answer == answers[0] for answer in answers),
        }
    )


if __name__ == "__main__":
    raise SystemExit(main())
