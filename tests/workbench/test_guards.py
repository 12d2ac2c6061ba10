"""Only the holder of the token gets in, and only the folder is read or written."""

import json
import re
import socket
import subprocess
import sys
from html import unescape
from http.cookiejar import CookieJar
from queue import Queue
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from support import whynotch_command
from workbench.serving import serving, typed, words

import whynotch
from whynotch import limits


def test_the_command_prints_an_address_that_opens_the_examples(tmp_path):
    command = [sys.executable, "-m", "whynotch", "serve", tmp_path, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", address)
            page = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar())).open(address, timeout=120)
            assert b"Idaho Power" in page.read()
            assert "Set-Cookie" not in page.headers
        finally:
            server.terminate()
        assert address[-32:] not in "".join(server.communicate())
    assert list(tmp_path.iterdir()) == []


def test_a_port_that_is_taken_or_a_file_for_a_folder_is_refused(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = whynotch_command("serve", tmp_path, "--port", taken.getsockname()[1], "--no-browser")
    assert (done.status, "Cannot listen on port" in done.err) == (2, True)
    (tmp_path / "file").touch()
    assert whynotch_command("serve", tmp_path / "file", "--no-browser").status == 2


def test_every_request_needs_the_token(served, power):
    for path in ("/", "/?token=", "/?token=wrong", "/case?file=power.yaml", "/style.css", "/%C3%A9/", "//"):
        assert served.request("GET", path).status == 403, path
    assert served.request("GET", "/framed?file=power.yaml&permit=a-b").status == 403
    assert served.request("POST", "/new", json.dumps({"issuer": "A", "methodology": "moodys-utilities"})).status == 403
    assert served.files() == {"power.yaml"}


def test_the_address_given_to_the_browser_works_once(tmp_path, monkeypatch):
    opened = Queue()
    monkeypatch.setattr("webbrowser.open", opened.put)
    with serving(tmp_path, open_browser=True) as served:
        path = "/?" + opened.get(timeout=60).partition("?")[2]
        assert served.token not in path
        assert [served.request("GET", path).status for _ in range(2)] == [303, 403]


def test_host_and_origin_must_be_its_own(served):
    home, new = f"/{served.token}/", json.dumps({"issuer": "A", "methodology": "moodys-utilities"})
    assert served.request("GET", home, Host=f"localhost:{served.port}").status == 200
    assert served.request("GET", home, Host=f"other.invalid:{served.port}").status == 403
    for origin in ("null", "http://other.invalid", f"http://127.0.0.1:{served.port + 1}"):
        assert served.request("POST", f"{home}new", new, Origin=origin).status == 403
    assert served.files() == set()


def test_pages_allow_no_script_but_their_own(served):
    policy = served.get().headers["content-security-policy"]
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))


@pytest.fixture
def outside(served, power):
    """A case and its paper beside the folder, and links to them inside it."""
    beside = served.folder.parent
    (beside / "secret.yaml").write_text(power.read_text().replace("Example Power", "Secret Power"))
    (beside / "secret.html").write_text(whynotch.rate(beside / "secret.yaml").to_html(), encoding="utf-8")
    for name, target in (("link.yaml", "secret.yaml"), ("link.html", "secret.html"), ("up", "")):
        (served.folder / name).symlink_to(beside / target)
    return beside


def test_no_page_reads_outside_the_folder(served, outside):
    assert "Secret" not in served.get().text
    for stem in ("../secret", outside / "secret", "link", "up/secret", "a/../../secret", "a\0"):
        for page, ending in (("case", "yaml"), ("ask", "yaml"), ("paper", "html"), ("paper-file", "html")):
            reply = served.get(page, file=f"{stem}.{ending}")
            assert (reply.status, "Secret" in reply.text) == (400, False), (page, stem)
        assert "Secret" not in served.get("compare", **{"file": "power.yaml", "with": f"{stem}.html"}).text


@pytest.mark.parametrize("stem", ["../secret", "link", "up/secret"])
def test_a_case_cannot_name_a_file_outside(served, outside, stem):
    holder = [typed("moodys-minority-holdco", "methodology"), typed([{"case": f"{stem}.yaml"}], "holdings")]
    for edits in ([typed([f"{stem}.yaml"], "peers")], [typed(f"{stem}.html", "previous")], holder):
        reply = served.post("edit", **served.open("power.yaml") | {"edits": edits})
        assert "is outside the folder" in reply.text
        assert "Secret" not in reply.text


def test_nothing_is_written_outside_the_folder(served, outside):
    before = {path: path.read_bytes() for path in outside.glob("*.*")}
    draft = served.open("power.yaml")
    (served.folder / "papers").symlink_to(outside)
    (served.folder / "allowed_signers").symlink_to(outside / "signers")
    for name in ("../secret.yaml", "link.yaml", "up/new.yaml", ".git/config.yaml"):
        for action in ("save", "save-copy"):
            assert served.post(action, **draft | {"file": name, "edits": [typed("B", "issuer")]}).status == 400
    assert served.post("save-paper", **draft, form="html").status == 400
    assert served.post("new-key", name="Desk", passphrase="p", again="p", listed=True).status == 400
    assert served.drop({"../dropped.yaml": draft["base"].encode()}).json == {"go": "case?file=dropped.yaml"}
    assert {path: path.read_bytes() for path in outside.glob("*.*")} == before
    assert not (outside / "signers").exists()


def test_uploads_are_bounded_and_leave_nothing_when_refused(served):
    too_long = served.request("POST", f"/{served.token}/drop", Content_Length=str(limits.UPLOAD_BYTES + 1))
    assert (too_long.status, "120,000,000" in too_long.text) == (413, True)
    for name, content in (("a.xbrl", b"<a"), ("a.xlsx", b"PK"), ("a.exe", b"MZ"), ("a.yaml", b"- 1"), ("a.html", b"x")):
        reply = served.drop({name: content}, methodology="moodys-utilities")
        assert (reply.status, reply.json["problems"][0].startswith(name)) == (400, True), reply.text
    assert "“a.xbrl” is empty" in served.drop({"a.xbrl": b""}).json["problems"][0]
    assert list(served.folder.iterdir()) == []


def test_a_key_in_the_folder_is_never_served(served, power):
    key = served.post("new-key", name="Desk", passphrase="p", again="p").json["file"]["text"]
    for name in ("key", "key.yaml", "key.txt", "key.json", "key.csv"):
        (served.folder / name).write_text(key)
        replies = [served.get(page, file=name) for page in ("", "case", "paper", "paper-file", "ask", "checks")]
        replies.append(served.post("edit", **served.open("power.yaml") | {"edits": [typed([name], "peers")]}))
        assert [reply.text for reply in replies if key.splitlines()[3] in reply.text] == []


def test_a_framed_paper_has_no_token_and_no_origin(served, power):
    paper = served.folder / "power.html"
    paper.write_text(whynotch.rate(power).to_html(), encoding="utf-8")
    address = unescape(re.search(r'<iframe src="([^"]*)"', served.get("paper", file="power.html").text)[1])
    assert served.token not in address
    reply = served.request("GET", address)
    assert reply.body == paper.read_bytes()
    assert reply.headers["content-security-policy"].startswith("sandbox allow-scripts; default-src 'none'")
    assert served.request("GET", address.replace("power.html", "power.yaml")).status == 403
    paper.write_bytes(reply.body.replace(b"Baa2", b"A1"))
    assert words(served.request("GET", address).text) == "This file has changed. Reload the page."


def test_what_the_disk_refuses_is_said_in_words(served):
    assert [served.get(page, file="x" * 400 + ".yaml").status for page in ("case", "ask", "paper")] == [400] * 3


def test_a_draft_is_bounded(served):
    reply = served.request("POST", f"/{served.token}/save", Content_Length=str(limits.DRAFT_BYTES + 1))
    assert (reply.status, f"{limits.DRAFT_BYTES:,}" in reply.text) == (413, True)
