"""The server and its JSON API, on loopback."""

import json
import time
from concurrent.futures import ThreadPoolExecutor
from zipfile import ZipFile

import httpx
import pytest

import firecheck
from builders import EXAMPLES, as_json, example, run
from firecheck.web.forms import ACTIONS
from firecheck.web.uploads import safe_name
from own_workbook import write_own_workbook
from serving import server

HOTEL = {"format": 1, "name": "Hotel", "units": "metric", "codes": ["nsr10"], "building": {"nsr10_group": "R-3"}}
SLOW = {"example": "grid"}  # to fix it, every area is searched again for each change
TOKEN = "sixteen-characters-or-more"


def upload(data, name="p.json", field="files"):
    return [(field, (name, data if isinstance(data, str | bytes) else json.dumps(data)))]


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="module")
def web(scratch):
    with (
        server(scratch, "--max-upload", 3, "--workers", 2) as address,
        httpx.Client(base_url=address, timeout=120, trust_env=False) as client,
    ):
        yield client


def test_a_check_is_that_of_the_python_api_and_leaves_nothing(web, scratch):
    response = web.post("/api/check", files=upload((EXAMPLES / "lerma.yaml").read_bytes(), "lerma.yaml"))
    verdicts = [
        [(finding["rule"], finding["verdict"]) for finding in review["findings"]]
        for review in (response.json(), as_json(firecheck.check(EXAMPLES / "lerma.yaml")))
    ]
    assert verdicts[0] == verdicts[1]
    assert ('"lerma.yaml:9"' in response.text, str(scratch) in response.text) == (True, False)
    assert list(scratch.glob("firecheck-*")) == []


@pytest.mark.parametrize("action", ACTIONS)
def test_every_route_answers_and_is_described(web, action):
    earlier = upload(example("plant"), field="earlier") if action == "diff" else None
    response = web.post(f"/api/{action}", data={"example": "grid" if action == "flow-test" else "plant"}, files=earlier)
    assert response.status_code == 200, response.text
    assert f"/api/{action}" in web.get("/openapi.json").json()["paths"]
    assert f"POST /api/{action}" in web.get("/docs").text


def test_tables_and_their_errors_come_by_file_and_line(web):
    files = upload("id;cota (m)\na;1\nb;alto", "nodos.csv") + upload("Nombre;x", "edificio.csv")
    response = web.post("/api/check", files=files, data={"lang": "es"})
    assert (response.status_code, response.json()["problems"][0]["source"]) == (422, "nodos.csv:3")


def test_an_upload_cannot_make_it_read_a_file_of_its_own(web, scratch):
    secret = scratch / "nodes.csv"
    secret.write_text("id,elevation\nsecret,1 m")
    for name in (str(secret), "../../nodes.csv"):
        response = web.post("/api/check", files=upload(HOTEL | {"nodes": name}))
        assert (response.json()["problems"][0]["code"], "secret" in response.text) == ("outside-folder", False)
    pack = upload({"pack": "p", "extends": str(EXAMPLES / "owner-standard.yaml")}, field="packs")
    assert web.post("/api/check", files=upload(HOTEL) + pack).json()["problems"][0]["code"] == "outside-folder"
    assert web.post("/api/check", data={"example": "../x"}).status_code == 422
    assert [safe_name(name) for name in ("../../a.yaml", "C:\\b\\c.csv", "..", "NUL.txt")] == [
        "a.yaml",
        "c.csv",
        "_",
        "_NUL.txt",
    ]


def test_what_each_code_demands_with_no_file(web):
    answers = {
        "building.nsr10_group": "R-3",
        "building.floors": "6",
        "building.height": "19",
        "building.built_area": "4200,5",
    }
    response = web.post("/api/demands", data={"codes": ["nsr10", "rcdf-1993"], "answers": json.dumps(answers)})
    demands = response.json()["demands"]
    duties = {(demand["pack"], demand["system"]): (demand["duty"], demand["clause"]) for demand in demands}
    assert duties["rcdf-1993", "hoses"] == ("required", "art. 122 I")  # over 3000 m2
    assert (duties["nsr10", "sprinklers"][0], duties["nsr10", "voice-alarm"][0]) == ("required", "not-required")


def test_a_completed_workbook_keeps_its_sheets_and_macros(web, tmp_path):
    original = write_own_workbook(tmp_path / "torre.xlsm").read_bytes()
    answers = json.dumps({"building.occupants": "80"})
    response = web.post("/api/completed", files=upload(original, "torre.xlsm"), data={"answers": answers})
    assert "torre-completed.xlsm" in response.headers["content-disposition"]
    (tmp_path / "back.xlsm").write_bytes(response.content)
    assert firecheck.load(tmp_path / "back.xlsm").building.occupants == 80
    assert ZipFile(tmp_path / "back.xlsm").namelist() == ZipFile(tmp_path / "torre.xlsm").namelist()


def test_answers_complete_a_file_and_keep_its_comments(web):
    text = "# Mine\nformat: 1\nname: x\nbuilding:\n  floors: 2  # two\n"
    text += "sprinklers: [{node: a}, {node: b, k: 5.6 gpm/psi^0.5}]\n"
    answers = {
        "building.height": "7,5",
        "sprinklers.k": "80",
        "hydrants": "1",
        "hoses": "0",
        "alarm.manual": "true",
        "floors[2].area": "90",
    }
    said = [{"rule": "r", "by": "The firm", "date": "2026-03-04", "reference": "P-1"}]
    response = web.post(
        "/api/completed",
        files=upload(text, "p.yaml"),
        data={"answers": json.dumps(answers), "declarations": json.dumps(said)},
    )
    assert response.text.startswith("# Mine\nformat: 1\nname: x\nbuilding:\n  floors: 2  # two\n  height: 7.5 m\n")
    assert all(
        part in response.text
        for part in (
            "{node: a, k: 80 L/min/bar^0.5}, {node: b, k: 5.6",
            "hoses: []",
            "manual: true",
            "P-1",
            "{floor: 2, area: 90 m2}",
        )
    )


@pytest.mark.parametrize(
    "answers",
    [
        {"building.height": "tall"},
        {"building.height": "1.250"},
        {"pipes": "3"},
        {"network": "a.inp"},
        {"x[": "1"},
        {"building": "1"},
    ],
)
def test_a_bad_answer_is_named(web, answers):
    response = web.post("/api/check", files=upload(HOTEL), data={"answers": json.dumps(answers)})
    assert (response.status_code, response.json()["problems"][0]["key"]) == (422, next(iter(answers)))


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "rebound.example"}, 400),
        ({"origin": "http://other.example"}, 403),
        ({"origin": "null"}, 403),
        ({"sec-fetch-site": "cross-site"}, 403),
    ],
)
def test_another_host_or_origin_is_refused(web, headers, status):
    response = web.post("/api/check", files=upload(HOTEL), headers=headers)
    assert response.status_code == status
    assert response.headers["content-security-policy"].startswith(
        "default-src 'none'; script-src 'self'; style-src 'self'"
    )


def test_a_body_with_no_stated_length_is_capped_too(web):
    assert web.post("/api/check", content=(bytes(10**6) for _ in range(4))).status_code == 413


def test_another_address_needs_a_token():
    done = run("serve", "--host", "0.0.0.0")
    assert (done.exit_code, "token" in done.stderr) == (2, True)


def test_a_token_admits_programs_and_browsers_and_a_slow_check_is_stopped(tmp_path):
    with (
        server(tmp_path, "--token", TOKEN, "--timeout", 5, "--workers", 1) as address,
        httpx.Client(base_url=address, timeout=60, trust_env=False) as web,
    ):
        asked = [
            web.get("/api/schema/pack", headers={"authorization": f"Bearer {token}"}).status_code
            for token in ("wrong", TOKEN)
        ]
        assert (asked, web.get("/", headers={"accept": "text/html"}).headers["location"]) == ([401, 200], "/login")
        assert [web.post("/login", data={"token": token}).status_code for token in ("wrong", TOKEN)] == [401, 303]
        stopped = web.post("/api/fix", data=SLOW)
        assert (stopped.status_code, stopped.json()["error"], list(tmp_path.glob("firecheck-*"))) == (422, "slow", [])
        time.sleep(2)  # its successor is starting
        assert web.post("/api/solve", files=upload(HOTEL)).status_code == 200


def test_a_slow_check_shows_progress_blocks_nobody_and_ends_with_its_client(web, scratch):
    with web.stream("POST", "/page/fix", data=SLOW) as slow:
        lines = slow.iter_lines()
        assert "task" in json.loads(next(lines))
        assert web.post("/api/check", files=upload(HOTEL)).json()["name"] == "Hotel"
        assert "task" in json.loads(next(lines))
    deadline = time.monotonic() + 20
    while list(scratch.glob("firecheck-*")) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert list(scratch.glob("firecheck-*")) == []


@pytest.mark.slow
def test_twenty_clients_each_get_their_own_answer(web, scratch):
    def client(number):
        seen = []
        for turn in range(6):
            name = f"client-{number}-{turn}"
            kind = (number + turn) % 3
            body = [json.dumps(HOTEL | {"name": name}), "name: [", "#" * 4_000_000][kind]
            response = httpx.post(
                f"{web.base_url}/api/check", files=upload(body, f"{name}.yaml"), timeout=120, trust_env=False
            )
            seen.append((response.status_code == [200, 422, 413][kind], kind == 2 or name in response.text))
        return seen

    outcomes = set()
    with ThreadPoolExecutor(20) as pool:
        for seen in pool.map(client, range(20)):
            outcomes.update(seen)
    assert outcomes == {(True, True)}
    assert list(scratch.glob("firecheck-*")) == []


def test_a_file_that_the_project_does_not_use_is_refused(web):
    response = web.post("/api/check", files=upload(HOTEL) + upload("id,elevation\na,1", "nodes.csv"))
    assert (response.status_code, response.json()["problems"][0]["code"]) == (422, "not-pointed-at")
    assert (
        web.post(
            "/api/check", files=upload(HOTEL | {"nodes": "n.csv"}) + upload("id,elevation\na,1", "n.csv")
        ).status_code
        == 200
    )
