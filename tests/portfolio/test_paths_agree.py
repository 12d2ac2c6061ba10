"""The bulk path reads rows by itself, so it is held to the full one."""

import random

import pytest
from portfolio.books import write_table
from support import ROOT

from whynotch.cases.fast.fast_rows import plain_case
from whynotch.cases.tables.issuer_table import TableOptions, read_issuers
from whynotch.portfolio import job
from whynotch.portfolio.settings import Settings, libraries

ODD = ["", "", "n/a", "-", "0", "(25)", "$1,200", "€7", "1,200", "1.200", "1,5", "35%", "4x", "#N/A", "BAA", "A", "yes"]
EXTRA = {
    "units": ["", "", "Thousand", "lakhs"],
    "currency": ["", "", "usd", "EUR"],
    "as_of": ["", "2025-03-31", "31 March 2025", "01/02/2025"],
    "analyst": ["", "Desk 4", "#REF!"],
    "debt source": ["", "Page 4", "#REF!"],
    "usd_rate": ["", "1.1"],
}


def shaken_rows(chance):
    headings, *lines = (line.split(",") for line in (ROOT / "examples" / "portfolio.csv").read_text().splitlines())
    for copy in range(40):
        extra = {key: chance.choice(options) if chance.random() < 0.3 else "" for key, options in EXTRA.items()}
        for line in lines:
            row = dict(zip(headings, line, strict=True)) | extra | {"issuer": f"{line[0]} {copy}"}
            if chance.random() < 0.3:
                key = chance.choice([key for key in headings[2:] if row[key] or chance.random() < 0.1])
                row[key] = chance.choice([*ODD, f"{row[key]}000", f"{row[key]}000"])
            yield row


@pytest.mark.parametrize(("seed", "mark", "ignore_unknown"), [(1, "", False), (2, ",", True), (3, ".", False)])
def test_every_result_is_the_same(tmp_path, monkeypatch, seed, mark, ignore_unknown):
    settings = Settings(rationales=False)
    path = write_table(tmp_path / "book.csv", list(shaken_rows(random.Random(seed))), separator=";")
    (library,) = libraries(settings)
    layout, issuers, _ = read_issuers(path, [library], TableOptions((), ignore_unknown, mark))
    rate, chunk = job.Job(settings, layout, tmp_path), [(issuer, "") for issuer in issuers]
    assert sum(plain_case(layout, issuer.rows(), library) is not None for issuer in issuers) > 100
    quick = rate(chunk)
    monkeypatch.setattr("whynotch.portfolio.issuer.plain_case", lambda *_: None)
    assert quick == rate(chunk)
    assert any(each.error for each in quick) and any(each.review for each in quick)
