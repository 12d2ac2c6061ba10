"""`whynotch verify`, `key new`, `sign` and `history`."""

import sys
from functools import partial
from getpass import getpass
from pathlib import Path
from typing import Annotated

import typer

import whynotch
from whynotch.cli.audit import FormatOption, reply
from whynotch.cli.shared import OutputsOption, RulesOption, deliver, say
from whynotch.problems import CaseError
from whynotch.writing import sign_off_file

FileArgument = Annotated[Path, typer.Argument(metavar="FILE", help="A saved record, or a rationale in any form.")]
SignersOption = Annotated[
    Path | None, typer.Option("--signers", metavar="FILE", help="Who holds which key: an allowed_signers file.")
]
HouseOption = Annotated[
    Path | None, typer.Option("--templates", metavar="DIR", help="The house style that the rationale was written in.")
]

key = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Make a key to sign with.")


@key.command("new")
def new_key(
    name: Annotated[str, typer.Argument(metavar="NAME", help="Whose key it is, as sign-offs will show it.")],
    output: Annotated[Path, typer.Option("-o", "--output", metavar="KEYFILE", help="Write the key here.")],
    unlocked: Annotated[bool, typer.Option("--no-passphrase", help="Anyone who has the file can then sign.")] = False,
) -> None:
    """Make a key, and print its line for the list of signers."""
    from whynotch.signing import keys

    line = keys.new_key(name, output, (lambda: "") if unlocked else _new_passphrase)
    say(f"Wrote {output}. Keep it to yourself. This line goes in your firm's list of signers:", error=True)
    say(line)


def sign(
    file: FileArgument,
    key_file: Annotated[Path, typer.Option("--key", metavar="KEYFILE", help="Your key.")],
    name: Annotated[str, typer.Option("--as", metavar="NAME", help="Your name, as the list of signers has it.")],
    role: Annotated[str, typer.Option(metavar="ROLE", help="analyst, reviewer or chair.")],
    reject: Annotated[bool, typer.Option("--reject", help="Record a rejection, and not an approval.")] = False,
    comment: Annotated[str, typer.Option(metavar="TEXT", help="A comment, which is signed too.")] = "",
    rules: RulesOption = None,
    templates: HouseOption = None,
) -> None:
    """Verify a file, and add your sign-off to FILE.signoff."""
    from whynotch.papers import signing
    from whynotch.report.answers.verify import signing_answer
    from whynotch.signing.approval import roles_in
    from whynotch.signing.keys import read_key

    first, *others = roles_in(role)
    if others:
        raise CaseError("A sign-off is in one role. Give one of analyst, reviewer and chair.")
    opened = partial(read_key, key_file, partial(_passphrase, f"Passphrase of {key_file}: "))
    say(signing_answer(signing.sign(file, opened, name, first, reject, comment, rules, templates)).to_text())


def verify(
    file: FileArgument,
    signers: SignersOption = None,
    require: Annotated[
        list[str] | None, typer.Option(metavar="ROLE,ROLE", help="Fail unless these roles have approved it.")
    ] = None,
    templates: HouseOption = None,
    form: FormatOption = None,
    outputs: OutputsOption = None,
    rules: RulesOption = None,
) -> None:
    """Check a saved record or rationale, and its sign-offs. Exit status 1 if a check fails."""
    answer = whynotch.verify(file, rules=rules, templates=templates, signers=signers, require=require or ())
    reply(answer, form, outputs, file, sign_off_file(file), *filter(None, [signers]))


def history(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Saved reviews, in it or in folders under it.")],
    signers: SignersOption = None,
    form: FormatOption = None,
    outputs: OutputsOption = None,
) -> None:
    """List each issuer's reviews in order, with who signed them."""
    from whynotch.papers.history import history_of
    from whynotch.report.answers.answer import writers_of
    from whynotch.report.answers.history import history_answer
    from whynotch.report.phrases import phrase

    found = history_of(folder, signers)
    read = [copy.path for issuer in found.issuers for review in issuer.reviews for copy in review.copies]
    read += [*(each.path for each in found.left_out), *filter(None, [signers])]
    deliver(writers_of(history_answer(found), phrase("history.title")), form, outputs, read)


def _passphrase(prompt: str) -> str:
    """Where there is no terminal, it is the first line of standard input."""
    if sys.stdin is None:
        return ""
    try:
        return getpass(prompt) if sys.stdin.isatty() else sys.stdin.readline().lstrip("\ufeff").rstrip("\r\n")
    except (EOFError, UnicodeError, OSError):
        raise CaseError("The passphrase could not be read. Type it, or give it on standard input in UTF-8.") from None


def _new_passphrase() -> str:
    if not (typed := _passphrase("Passphrase for the new key: ")):
        raise CaseError("A key needs a passphrase. Type one, give it on standard input, or add --no-passphrase.")
    if sys.stdin.isatty() and _passphrase("The same again: ") != typed:
        raise CaseError("The two passphrases differ, so no key was made. Run the command again.")
    return typed
