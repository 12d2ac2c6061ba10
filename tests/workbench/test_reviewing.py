"""The home page's account of each issuer, and the reviewer's pages."""

import re
from html import unescape

import pytest
from support import whynotch_command
from workbench.serving import typed, words

SECRET = "correct horse"


@pytest.fixture
def paper(served, power):
    return served.post("save-paper", **served.open("power.yaml"), form="html").json["go"].partition("%2F")[2]


def key_for(served, name, listed=True):
    return served.post("new-key", name=name, passphrase=SECRET, again=SECRET, listed=listed).json["file"]["text"]


def sign(served, paper, key, role, **more):
    seen = re.search(r'name="seen" value="([^"]*)"', served.get("paper", file=f"papers/{paper}").text)[1]
    sent = {"file": f"papers/{paper}", "seen": seen, "role": role, "decision": "approve", "passphrase": SECRET}
    return served.post("sign", **sent | more, key=key)


def test_two_sign_offs_satisfy_the_command_line_and_leave_no_secret(served, paper):
    for name, role in (("Utilities desk", "analyst"), ("Compliance", "reviewer")):
        assert sign(served, paper, key_for(served, name), role).status == 200
    path, signers = served.folder / "papers" / paper, served.folder / "allowed_signers"
    assert whynotch_command("verify", path, "--signers", signers, "--require", "analyst,reviewer").status == 0
    assert "Baa2 – – analyst: Utilities desk; reviewer: Compliance" in words(served.get().text)
    assert served.files() == {"power.yaml", "allowed_signers", f"papers/{paper}", f"papers/{paper}.signoff"}
    stored = b"".join((served.folder / name).read_bytes() for name in served.files())
    assert (SECRET.encode() in stored, b"PRIVATE KEY" in stored) == (False, False)


def test_a_previous_review_is_compared_wherever_it_is_in_the_folder(served, power):
    assert whynotch_command("rate", power, "-o", served.folder / "earlier.json").status == 0
    power.write_text(power.read_text() + "previous: earlier.json\n")
    paper = served.post("save-paper", **served.open("power.yaml"), form="html").json["go"].partition("%2F")[2]
    assert "References passed" in words(served.get("checks", file=f"papers/{paper}").text)


def test_what_cannot_be_signed_is_refused_with_its_reason(served, paper):
    key = key_for(served, "Desk", listed=False)
    for sent, said in (
        ({"passphrase": "wrong"}, "does not open this key"),
        ({}, "Type your name"),
        ({"name": "Desk", "decision": "reject"}, "why you reject it"),
        ({"name": "Desk", "seen": "sha256:other"}, "has changed since it was shown"),
        ({"name": "Desk", "decision": "maybe"}, "could not read"),
    ):
        reply = sign(served, paper, key, "reviewer", **sent)
        assert (said in reply.text, SECRET in reply.text) == (True, False)
    assert served.files() == {"power.yaml", f"papers/{paper}"}


def test_a_name_is_listed_with_one_key(served):
    key = key_for(served, "Desk")
    assert (
        "has this name or this key" in served.post("new-key", name="desk", passphrase="a", again="a", listed=True).text
    )
    assert "has this name or this key" in served.post("list-key", name="Other", key=key, passphrase=SECRET).text
    assert served.post("new-key", name="Other", passphrase="", again="").status == 400
    other = key_for(served, "Other", listed=False)
    assert served.post("list-key", name="Other", key=other, passphrase=SECRET).status == 200
    assert [line.split()[0] for line in (served.folder / "allowed_signers").read_text().splitlines()] == [
        "Desk",
        "Other",
    ]


def test_the_home_page_never_shows_a_sign_off_as_covering_a_changed_case_or_paper(served, paper):
    sign(served, paper, key_for(served, "Desk"), "analyst")
    assert "as it now stands" not in served.get().text
    served.post("save", **served.open("power.yaml") | {"edits": [typed("1001", "years", "2024", "debt")]})
    assert "Its paper, with Baa2, is not of the case as it now stands: analyst: Desk" in words(served.get().text)
    path = served.folder / "papers" / paper
    path.write_bytes(path.read_bytes().replace(b">Baa2<", b">A1<"))
    home = words(served.get().text)
    assert ("analyst: Desk" in home, f"{paper} does not pass as an intact paper" in home) == (False, True)
    assert "Sign this paper" not in served.get("paper", file=f"papers/{paper}").text


def test_the_home_page_follows_a_file_that_a_case_names(served, power):
    (served.folder / "other.yaml").write_text(power.read_text().replace("Example", "Other") + "peers: [power.yaml]\n")
    assert "to put right" not in served.get().text
    power.unlink()
    assert "One thing to put right" in served.get().text


def test_a_second_paper_does_not_replace_the_first_and_is_compared_with_it(served, paper):
    first = (served.folder / "papers" / paper).read_bytes()
    edits = [typed("75", "years", "2024", "cfo_pre_wc"), typed(f"papers/{paper}", "previous")]
    draft = served.open("power.yaml") | {"edits": edits}
    assert "Save the case first" in served.post("save-paper", **draft, form="html").text
    served.post("save-paper", **served.post("save", **draft).json, form="html")
    assert (served.folder / "papers" / paper).read_bytes() == first
    second = f"papers/{paper.replace('.html', '-2.html')}"
    compared = words(served.get("compare", file=second).text.partition('class="blocks"')[2])
    assert re.search("Baa2.*Baa3", compared)
    history = words(served.get("history", issuer="Example Power").text)
    assert (paper in history, second in history) == (True, True)


def test_a_dropped_paper_is_verified_with_its_sign_offs_and_not_kept(served, paper):
    sign(served, paper, key_for(served, "Desk"), "analyst")
    files = {name: (served.folder / "papers" / name).read_bytes() for name in (paper, f"{paper}.signoff")}
    before = served.files()

    def answer(dropped, **required):
        return served.drop(dropped, "verify-dropped", **required).json["parts"]["answer"]

    assert 'class="passed"' in answer(files, analyst="on")
    assert "No reviewer has approved it" in answer(files, reviewer="on")
    assert 'class="failed"' in answer(files | {paper: files[paper].replace(b">Baa2<", b">A1<")})
    assert served.files() == before


def test_every_question_that_is_offered_has_an_answer(served):
    served.post("example", example="utilities-idaho-power-2022.yaml")
    name = "utilities-idaho-power-2022.yaml"
    offered = served.get("ask", file=name).text.partition('name="why-not"')[2].partition("</select>")[0]
    targets = list(map(unescape, re.findall(r'<option value="([^"]+)"', offered)))
    assert len(targets) > 20  # the other outcomes, and then rules
    for target in targets[::4]:
        assert '<div class="said"></div>' in served.get("ask", **{"file": name, "why-not": target}).text, target
