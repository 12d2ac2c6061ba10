import json
import re
from html import unescape

import pytest
from markdown_it import MarkdownIt
from support import whynotch_command

from whynotch.language.tables import Grid
from whynotch.rulebook.library import open_library

LIBRARY = open_library()
EXAMPLES = """
base: {facts: {manners: Good, debt: 1000, income: 300}}
examples:
  - {say: Middling debt is fair., expect: {outcome: Fair}}
"""
LOSS = "  - {say: A loss is poor., set: {income: -1}, expect: {leverage_category: Poor}}\n"


def text_of(html):
    return " ".join(unescape(re.sub(r"<[^<>]*>", " ", html)).split())


def test_list(shop):
    listed = json.loads(whynotch_command("rules", "list", "--format", "json", "--rules", shop.rules).out)
    assert [each["name"] for each in listed["rulebooks"]] == [*LIBRARY.names(), "trial-1"]
    assert re.search(r"moodys-utilities +2017 +Regulated", whynotch_command("rules", "list").out)


@pytest.mark.parametrize("name", LIBRARY.names())
def test_the_catalogue_leaves_out_no_band_reading_or_citation(name):
    book = LIBRARY.get(name)
    written = [rule for rule in book.rules.values() if not rule.parent and rule.kind != "condition"]
    branches = [branch for rule in written for branch in rule.branches]
    grids = [book.tables[key] for each in branches for key in each.formula.found("table")]
    wanted = {f"{band} {text}" for grid in grids if isinstance(grid, Grid) for band, text in grid.data["bands"].items()}
    wanted |= {text for each in branches for text in (each.basis.cite, each.basis.reason)}
    wanted |= {text for rule in written for text in rule.criteria.values()}
    wanted |= {each.say for each in book.manifest.judgement_only}
    markdown = MarkdownIt("js-default").render(whynotch_command("rules", "show", name).out)
    for page in map(text_of, (markdown, whynotch_command("rules", "show", name, "--format", "html").out)):
        assert [text for text in wanted if " ".join(text.split()) not in page] == []


def test_a_rule_reads_as_it_was_written(shop):
    shop.amend("A loss scores worst.", "A <b>loss</b> | *any* scores worst.")
    page = whynotch_command("rules", "show", "trial", "--rules", shop.rules).out
    assert "- **Value:** “Debt” ÷ “Income”" in page
    assert "#### Exception: loss\n\n- **When:** “Income” ≤ 0\n- **Value:** Poor" in page
    assert "| Leverage | All | 75% |" in page
    html = whynotch_command("rules", "show", "trial", "--rules", shop.rules, "--format", "html").out
    for each in (MarkdownIt("commonmark").render(page), html):
        assert "A &lt;b&gt;loss&lt;/b&gt; | *any* scores worst." in each


def test_a_long_sum_is_a_table():
    page = whynotch_command("rules", "show", "sp-adjustments").out
    entry = page[page.index("`adjusted_ebitda`") :].split("\n### ")[0]
    assert "| Reported EBITDA |" in entry
    assert "| Capitalized development costs: effect on EBITDA |" in entry
    assert max(map(len, entry.splitlines())) < 400


def test_check_passes_over_hidden_files(shop):
    (shop.rules / "examples").mkdir()
    (shop.rules / "examples" / "._all.yaml").write_bytes(b"\x00\x05\x16\x07")
    (shop.rules / ".copy").mkdir()
    (shop.rules / ".copy" / "rulebook.yaml").write_text("id: gone\nedition: 1\n")
    assert check(shop, EXAMPLES + LOSS)[0] == 0


def check(shop, examples):
    (shop.rules / "examples").mkdir(exist_ok=True)
    (shop.rules / "examples" / "all.yaml").write_text(examples)
    status, out, _ = whynotch_command("rules", "check", shop.rules)
    return status, " ".join(out.split())


def test_check_passes(shop):
    assert check(shop, EXAMPLES + LOSS) == (0, "trial-1: passed. It loads, and every rule fires in 2 examples.")


@pytest.mark.parametrize(
    ("examples", "fault"),
    [
        (EXAMPLES, "No example fires leverage_category/loss."),
        (
            EXAMPLES.replace("Fair", "Good") + LOSS,
            "all.yaml:4: “Middling debt is fair.” But outcome is Fair, not Good.",
        ),
        (EXAMPLES + "  - {say: Idle.}\n", "This example checks nothing."),
    ],
)
def test_check_fails(shop, examples, fault):
    status, out = check(shop, examples)
    assert status == 1
    assert fault in out


def test_check_reports_a_rulebook_that_does_not_load(shop):
    shop.amend("25%", "30%")
    status, out = check(shop, EXAMPLES + LOSS)
    assert status == 1
    assert "It does not load." in out
    assert "sum to 105%" in out


def test_check_with_no_name_checks_all(monkeypatch):
    monkeypatch.setattr("whynotch.audit.rules.rulebooks.examples_of", lambda book: [])
    status, out, _ = whynotch_command("rules", "check", "--format", "json")
    assert status == 1
    assert [each["name"] for each in json.loads(out)["rulebooks"] if each["never_fired"]] == LIBRARY.names()


@pytest.mark.parametrize("verb", ["check", "show"])
def test_an_unknown_name(verb):
    status, _, err = whynotch_command("rules", verb, "moodys-utilites")
    assert status == 2
    assert "Did you mean moodys-utilities?" in err
