"""A firm's own templates."""

import re

import pytest
from support import CASES, ROOT, utility, whynotch_command

import whynotch
from whynotch.reading.word import files_in_word
from whynotch.report.forms.seal import page_faults


@pytest.fixture
def folder(tmp_path):
    def write(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path

    return write


@pytest.fixture(scope="module")
def rating():
    return whynotch.rate(utility(issuer="A <b> & Co"))


def test_a_house_style_comes_last_and_changes_nothing_else(rating, folder):
    html = rating.to_html(templates=folder({"html/house.css": "h1{#top: 0; color: maroon }"}))
    assert "h1{#top: 0; color: maroon }\n</style>" in html
    assert html.split("</style>")[1].split("<!--")[0] == rating.to_html().split("</style>")[1].split("<!--")[0]
    assert page_faults(html) == []


def test_one_section_is_replaced_and_its_text_is_still_escaped(rating, folder):
    own = "<p>Ours, for {{ doc.issuer }} at {{ figure('outcome') }}.</p>"
    html = rating.to_html(templates=folder({"html/limitations.j2": own}))
    assert 'Ours, for A &lt;b&gt; &amp; Co at <a href="#fact-outcome" data-fact="outcome">Baa2</a>.' in html
    assert "has not reviewed or endorsed" not in html
    assert "Legislative and judicial underpinnings" in html
    assert page_faults(html) == []


@pytest.mark.parametrize("edge", ["\xa0", "\u3000\ufeff", "{{ '\\r' | safe }}"], ids=["space", "mark", "return"])
def test_a_page_may_start_and_end_with_unseen_characters(rating, folder, edge):
    html = rating.to_html(templates=folder({"html/page.j2": edge + "<p>Ours</p>{{ embedded_record }}" + edge}))
    assert html.startswith(("<p>Ours", "\ufeff<p>Ours"))
    assert re.search("</script>(\u3000\ufeff)?\n\n<!--", html)
    assert page_faults(html) == []


def test_a_stressed_word_for_no_meaning_is_not_taken_for_an_edit(folder):
    house = folder({"phrases/measures.yaml": "none: '**n/m**'"})
    html = whynotch.rate(CASES / "midstream-negative-ebitda.yaml").to_html(templates=house)
    assert 'data-fact="debt_to_ebitda">n/m</a>' in html
    assert page_faults(html) == []


def test_every_section_can_be_replaced(rating, folder):
    names = re.findall(r'<section id="(.*?)"', rating.to_html())
    html = rating.to_html(templates=folder({f"html/{name}.j2": f"Our {name}." for name in names}))
    assert len(names) > 12
    assert all(f"Our {name}." in html for name in names)
    assert "<table" not in html


def test_a_section_is_added_to_and_an_edit_is_picked_up(rating, folder):
    for word in ("First.", "And second."):
        templates = folder({"md/limitations.j2": '{% include "md/section.j2" %}- ' + word})
        assert f"endorsed it.\n- {word}" in rating.to_markdown(templates=templates)


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("html/header.j2", "\n{% if %}", "header.j2:2: This template cannot be read"),
        ("html/header.j2", "\n\n{{ doc.isuer }}", "header.j2:3: A template failed"),
        ("html/header.j2", "{{ 1 / 0 }}", "division by zero"),
        ("html/header.j2", "{{ figure('outcom') }}", "Did you mean outcome?"),
        ("html/header.j2", "{% include 'html/logo.j2' %}", "no template called html/logo.j2"),
        ("html/header.j2", "{{ doc.__class__ }}", "unsafe"),
        ("html/page.j2", "{% filter wordcount %}a b{% endfilter %}", "A template failed"),
        ("html/page.j2", "<p>No record.</p>", "must hold its record"),
        ("html/limitation.j2", "Misspelt.", "Did you mean html/limitations.j2?"),
        ("house.css", "", "There are no templates in"),
    ],
)
def test_a_fault_is_reported_and_nothing_is_written(folder, tmp_path, name, text, said):
    case, output = ROOT / "examples" / "midstream-boardwalk-2009.yaml", tmp_path / "out.html"
    finished = whynotch_command("rate", case, "--templates", folder({name: text}), "-o", output)
    assert finished.status == 2
    assert said in finished.err
    assert not output.exists()


def test_one_sentence_is_replaced_in_every_form_and_stays_text(rating, folder):
    house = folder(
        {"phrases/summary.yaml": "no-rating: Ours <b> only", "phrases/._summary.yaml": "\0", "html/._a.j2": ""}
    )
    assert "Ours &lt;b&gt; only" in rating.to_html(templates=house)
    assert "Ours \\<b\\> only" in rating.to_markdown(templates=house)
    assert "urs <b> only" in rating.to_text(templates=house)
    assert b"Ours &lt;b&gt; only" in files_in_word(rating.to_docx(templates=house))["word/document.xml"]
    assert "Ours &lt;b" not in rating.to_html()
