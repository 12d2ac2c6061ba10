"""Keys, sign-offs and the list of signers, by themselves and against OpenSSH."""

import json
import os
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from hashlib import sha256

import pytest

from whynotch import CaseError
from whynotch.signing.approval import approval_of, roles_in
from whynotch.signing.keys import new_key, read_key
from whynotch.signing.sign_offs import add_sign_off, read_sign_offs
from whynotch.signing.signatures import fingerprint, public_key_of
from whynotch.signing.signers import listing, read_signers
from whynotch.writing import write_files

needs_openssh = pytest.mark.skipif(not shutil.which("ssh-keygen"), reason="OpenSSH is not installed")
PAPER, RECORD = b"The paper.", "sha256:record"


def never():
    pytest.fail("a passphrase was asked for")


class Office:
    def __init__(self, folder):
        self.folder, self.paper, self.list = folder, folder / "paper.html", folder / "allowed_signers"
        self.sign_offs = folder / "paper.html.signoff"
        self.paper.write_bytes(PAPER)
        self.lines = {name: new_key(name, folder / name, str) for name in ("desk", "Compliance (Zürich)", "chair")}
        self.allow(*self.lines.values())

    def allow(self, *lines):
        self.list.write_text("# Signers\n\n" + "".join(f"{line}\n" for line in lines), encoding="utf-8")

    def key(self, name):
        return read_key(self.folder / name, never)

    def sign(self, name, role, key=None, **more):
        add_sign_off(self.paper, self.paper.read_bytes(), RECORD, self.key(key or name), name, role, **more)

    def approval(self, required="", listed=True, record=RECORD):
        signers, roles = read_signers(self.list) if listed else None, roles_in([required]) if required else ()
        return approval_of(read_sign_offs(self.paper), self.paper.read_bytes(), record, signers, roles)

    def faults(self, *arguments, **options):
        return [(fault.kind, fault.role or fault.numbers) for fault in self.approval(*arguments, **options).faults]

    def entries(self):
        return [entry.strip() + "\n" for entry in self.sign_offs.read_text().split("\n\n")]


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


@pytest.fixture
def signed(office):
    office.sign("desk", "analyst")
    office.sign("Compliance (Zürich)", "reviewer", comment='Checked "debt".\nTwice.')
    return office


def ssh_keygen(*arguments, message=b""):
    return subprocess.run(["ssh-keygen", *map(str, arguments)], input=message, capture_output=True)


def test_both_roles_approve(signed):
    approval = signed.approval("analyst, Reviewer")
    assert (approval.faults, [each.listing for each in approval.signed]) == ([], ["listed", "listed"])
    assert approval.signed[1].statement.comment == 'Checked "debt".\nTwice.'
    assert approval.signed[0].statement.file == "sha256:" + sha256(PAPER).hexdigest()
    assert signed.faults("analyst,chair") == [("missing role", "chair")]


def test_names_are_unconfirmed_without_a_list(signed):
    assert signed.faults(listed=False) == []
    assert signed.faults("analyst", listed=False) == [("no list", ())]


def test_a_signer_who_is_not_listed_or_takes_another_name(signed):
    signed.sign("somebody", "chair", key="chair")
    assert signed.faults() == [("not listed", (3,))]


def test_one_key_or_one_person_in_two_roles(office):
    office.allow(*(line.replace(name, "*") for name, line in office.lines.items() if " " not in name))
    office.sign("desk", "analyst")
    office.sign("another", "reviewer", key="desk")
    office.sign("DESK", "chair", key="chair")
    assert office.faults("analyst") == [("two roles", (1, 2)), ("two roles", (1, 3))]


def test_a_rejection_stands_until_its_own_signer_approves(signed):
    signed.sign("chair", "reviewer", reject=True)
    signed.sign("Compliance (Zürich)", "reviewer")
    assert signed.faults("reviewer") == [("rejected", (3,))]
    assert [each.kind for each in signed.approval().concerns] == ["rejected"]
    signed.sign("chair", "reviewer")
    assert signed.faults("reviewer") == []


def test_an_approval_can_be_taken_back(signed):
    signed.sign("desk", "analyst", reject=True)
    assert signed.faults("analyst") == [("rejected", (3,)), ("missing role", "analyst")]


def test_a_changed_file_fails_and_takes_no_more_sign_offs(signed):
    assert signed.faults(record="sha256:other") == [("another record", (1, 2))]
    signed.paper.write_bytes(PAPER + b" ")
    assert signed.faults() == [("changed file", (1, 2))]
    with pytest.raises(CaseError, match="changed since it was signed"):
        signed.sign("chair", "chair")


def test_a_signed_file_is_not_written_over(signed):
    write_files({signed.paper: PAPER})
    with pytest.raises(CaseError, match="is signed"):
        write_files({signed.paper: "Another paper."})
    assert signed.paper.read_bytes() == PAPER


@pytest.mark.parametrize("key", ["signer", "role", "decision", "comment", "time", "file", "record", "earlier"])
def test_every_part_of_a_statement_is_covered(signed, key):
    first, second = signed.entries()
    line, signature = second.split("\n", 1)
    forged = {"role": "chair", "decision": "rejected", "time": "2020-01-01T00:00:00Z"}.get(key, "x")
    signed.sign_offs.write_text(f"{first}{json.dumps(json.loads(line) | {key: forged})}\n{signature}")
    assert signed.faults() == [("signature", (2,))]
    with pytest.raises(CaseError, match="Sign-off 2 is damaged"):
        signed.sign("chair", "chair")


def test_sign_offs_that_are_removed_moved_repeated_or_cut(signed):
    first, second = signed.entries()
    for text, fault in [
        (second, ("order", (1,))),
        (second + first, ("order", (1,))),
        (first + first, ("order", (2,))),
        (first + second[:-40], ("unreadable", (2,))),
        (first + second + "Approved by the chair.", ("unreadable", (3,))),
    ]:
        signed.sign_offs.write_text(text)
        assert signed.faults() == [fault]


def test_line_endings_and_a_byte_order_mark_are_no_edit(signed):
    signed.sign_offs.write_bytes(b"\xef\xbb\xbf" + signed.sign_offs.read_bytes().replace(b"\n", b"\r\n").strip())
    signed.sign("chair", "chair")
    assert signed.faults("analyst,reviewer,chair") == []


def test_spaces_at_the_ends_of_lines_are_no_edit(signed):
    signed.sign_offs.write_text(signed.sign_offs.read_text().replace("\n", " \n"))
    assert signed.faults("analyst,reviewer") == []


def test_signing_at_once_loses_nothing(office):
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda number: office.sign("desk", "analyst", comment=str(number)), range(40)))
    approval = office.approval("analyst")
    assert (approval.faults, sorted(int(each.statement.comment) for each in approval.signed)) == ([], [*range(40)])


def test_a_key_is_private_locked_and_never_replaced(tmp_path):
    path = tmp_path / "key"
    line = new_key("desk", path, lambda: "sésame")
    assert os.name == "nt" or path.stat().st_mode & 0o777 == 0o600
    assert line.endswith(public_key_of(read_key(path, lambda: "sésame")))
    for wrong in ("", "sesame"):
        with pytest.raises(CaseError, match="passphrase does not open"):
            read_key(path, lambda wrong=wrong: wrong)
    with pytest.raises(CaseError, match="never replaced"):
        new_key("desk", path, never)
    with pytest.raises(CaseError, match="public half"):
        read_key(tmp_path / "key.pub", never)


@pytest.mark.parametrize("name", ["", "Desk, north", "*", "a\u202eb", "x" * 201])
def test_a_name_that_cannot_be_listed(name, tmp_path):
    with pytest.raises(CaseError, match="signer's name"):
        new_key(name, tmp_path / "key", never)


WHEN = datetime(2026, 6, 15, 12, tzinfo=UTC)
LISTINGS = {
    "desk": "listed",
    "chair,d?s*": "listed",
    "*,!desk": "not listed",
    "Desk": "not listed",
    "[d]esk": "not listed",
    'desk namespaces="git"': "not listed",
    'desk namespaces="git,whynotch"': "listed",
    "desk cert-authority": "not listed",
    'desk valid-before="20260615115959Z"': "expired",
    'desk valid-before="202606151200Z"': "listed",
    'desk valid-before="20260613"': "expired",
    'desk Valid-After="20260617",namespaces="whynotch"': "not yet valid",
    '"desk" valid-after="20260101Z",valid-before="20270101"': "listed",
}


@pytest.mark.parametrize("start", LISTINGS)
def test_the_list_of_signers(office, start):
    key = public_key_of(office.key("desk"))
    office.allow(f"{start} ssh-ed25519 {key} a comment")
    assert listing(read_signers(office.list), "desk", key, WHEN) == LISTINGS[start]


@pytest.mark.parametrize("start", ["", "Credit desk", 'desk valid-before="soon"', "desk valid-before=20200101"])
def test_a_faulty_list_is_refused_with_its_line(office, start):
    office.allow(f"{start} ssh-ed25519 {public_key_of(office.key('desk'))}")
    with pytest.raises(CaseError, match="allowed_signers:3"):
        read_signers(office.list)


def openssh_accepts(office, entry, name, *options):
    line, signature = entry.split("\n", 1)
    (office.folder / "sig").write_text(signature)
    arguments = ["-Y", "verify", "-f", office.list, "-I", name, "-n", "whynotch", "-s", office.folder / "sig"]
    return ssh_keygen(*arguments, *options, message=f"{line}\n".encode()).returncode == 0


@needs_openssh
def test_openssh_checks_ours(signed):
    entry = signed.entries()[1]
    assert openssh_accepts(signed, entry, "Compliance (Zürich)")
    assert not openssh_accepts(signed, entry, "desk")
    assert not openssh_accepts(signed, entry.replace("approved", "rejected"), "Compliance (Zürich)")
    assert fingerprint(public_key_of(signed.key("desk"))) in ssh_keygen("-lf", signed.folder / "desk").stdout.decode()


@needs_openssh
@pytest.mark.parametrize("start", LISTINGS)
def test_openssh_reads_the_list_the_same_way(signed, start):
    signed.allow(f"{start} ssh-ed25519 {public_key_of(signed.key('desk'))}")
    accepted = openssh_accepts(signed, signed.entries()[0], "desk", "-O", "verify-time=202606151200Z")
    assert accepted == (LISTINGS[start] == "listed")


@needs_openssh
@pytest.mark.parametrize(("namespace", "faults"), [("whynotch", []), ("file", [("signature", (1,))])])
def test_we_check_openssh(office, namespace, faults):
    office.sign("desk", "analyst")
    line = office.entries()[0].partition("\n")[0].replace("analyst", "chair") + "\n"
    signature = ssh_keygen("-Y", "sign", "-f", office.folder / "desk", "-n", namespace, message=line.encode()).stdout
    office.sign_offs.write_bytes(line.encode() + signature)
    assert office.faults() == faults


@needs_openssh
def test_keys_pass_between_openssh_and_us(tmp_path):
    ssh_keygen("-t", "ed25519", "-N", "open sesame", "-f", tmp_path / "theirs")
    assert public_key_of(read_key(tmp_path / "theirs", lambda: "open sesame")) in (tmp_path / "theirs.pub").read_text()
    line = new_key("desk", tmp_path / "ours", lambda: "open sesame")
    assert ssh_keygen("-y", "-P", "open sesame", "-f", tmp_path / "ours").stdout.decode().split()[1] in line
    ssh_keygen("-t", "ecdsa", "-N", "", "-f", tmp_path / "other")
    with pytest.raises(CaseError, match="not an OpenSSH Ed25519 key"):
        read_key(tmp_path / "other", never)
