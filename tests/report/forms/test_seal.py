"""An edited page is noticed, and the place is named."""

import re
from hashlib import sha256

import pytest

from whynotch.report.answers.checks import finding_in_words
from whynotch.report.forms import seal
from whynotch.report.forms.seal import sealed


def page_faults(page):
    return list(map(finding_in_words, seal.page_faults(page)))


@pytest.fixture(scope="module")
def page(rated):
    return rated("utilities-idaho-power-2022").to_html()


def edited(page, old, new):
    assert old in page
    return page.replace(old, new, 1)


def resealed(page):
    return sealed(re.sub(r"<!-- whynotch-seal.*-->", "", page).encode()).decode()


def test_an_untouched_page_passes_whatever_its_line_endings(page):
    assert page_faults(page) == []
    assert page_faults("\ufeff" + page.replace("\n", "\r\n")) == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("judged an average return", "judged a superb return", "text was edited under the heading “Ability to recover"),
        ("<dd>2022-12-31", "<dd>2023-12-31", "text was edited under the heading “Idaho Power Company”"),
        ('<dl class="review">', '<dl class="review" hidden>', "markup, which can hide or restyle text, was edited"),
        ("</style>", ".review { display: none }</style>", "above its first heading"),
        ('"as_of":"2022-12-31"', '"as_of":"2023-12-31"', "embedded record"),
        ("whynotch-seal 1", "whynotch-seal", "seal is missing"),
    ],
)
def test_an_edit_is_placed(page, old, new, fault):
    (found,) = page_faults(edited(page, old, new))
    assert fault in found


def test_text_added_after_the_seal_or_a_section_taken_out_is_noticed(page):
    assert page_faults(page + "<p>Approved.</p>")
    without = re.sub(r"<h2>Limitations.*?(?=<h2)", "", page, flags=re.DOTALL)
    assert page_faults(without) == ["A part of the page was removed, repeated or moved."]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"outcome">Baa1<', '"outcome">A3<'),
        ('"cfo_to_debt">15.4%<', '"cfo_to_debt">15.5%<'),
        ('"cfo_to_debt">15.4%<', '"cfo_to_debt">−15.4%<'),
        ('"cfo_to_debt">15.4%<', '"cfo_to_debt"><s>15.4%</s>25%<'),
        ('"debt@2022">$2,208.755 million<', '"debt@2022">$2,208.755 thousand<'),
        ('"debt@2022">', '"debt@2030">'),
    ],
)
def test_a_figure_that_was_changed_and_sealed_again_still_differs_from_the_record(page, old, new):
    (found,) = page_faults(resealed(edited(page, old, new)))
    assert "not the record's value" in found


def test_other_precision_is_no_fault(page):
    assert page_faults(resealed(edited(page, '"cfo_to_debt">15.4%<', '"cfo_to_debt">15.36%<'))) == []


def test_the_first_scheme_stays_readable():
    """The seal is worked out here from its description, so a change to the scheme cannot pass unnoticed."""
    record = '{"facts":{"x":{"unit":"times","value":1.25,"exact":"5/4"}}}'
    stretches = [
        ("<p>Top</p>", "Top"),
        ('<h1>A <a data-fact="x">1.3x</a></h1>', "A 1.3x"),
        (f'<script type="application/json" id="whynotch-record">{record}</script>', record),
    ]
    marks = [
        f"{sha256(text.encode()).hexdigest()[:12]}:{sha256(raw.encode()).hexdigest()[:20]}" for raw, text in stretches
    ]
    assert page_faults("".join(raw for raw, _ in stretches) + f"\n<!-- whynotch-seal 1 {' '.join(marks)} -->\n") == []
