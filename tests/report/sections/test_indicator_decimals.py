from support import utility

import whynotch


def test_an_amount_from_a_filing_is_rounded_on_page_one_and_whole_in_the_annex():
    case = utility()
    case["years"][2024]["debt"] = "1000.755119"
    text = whynotch.rate(case).to_markdown()
    first = next(line for line in text.splitlines() if line.startswith("| Total debt |"))
    assert "1,000.8" in first
    assert "1,000.755119" in text
