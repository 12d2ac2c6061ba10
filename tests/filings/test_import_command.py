"""`whynotch import`: what it writes, and what it refuses."""

import json
import re

import pytest
import yaml
from filings.instances import context, fact, filing, span
from support import utility, whynotch_command

from whynotch import limits

JUDGEMENTS = [f"--set={key}={'no' if value is False else value}" for key, value in utility()["facts"].items()]


def run(*paths, output, methodology="moodys-utilities"):
    return whynotch_command("import", *paths, "--methodology", methodology, "-o", output)


@pytest.mark.parametrize("ending", ["yaml", "xlsx"])
def test_the_case_lacks_only_the_judgements_and_leads_back_to_the_tags(ending, tmp_path):
    source = filing(tmp_path / "a.xbrl", now={"NetIncomeLoss": 98}, rows=[("Unbilled #2: revenue", -8)])
    case = tmp_path / f"case.{ending}"
    assert run(source, output=case).status == 0
    status, _, err = whynotch_command("rate", case)
    lacking = set(re.findall(r": (\w+) \(.*?\) is missing", err))
    assert status == 2 and "market_position" in lacking and lacking <= set(utility()["facts"])
    record = json.loads(whynotch_command("rate", case, *JUDGEMENTS, "--format", "json").out)
    assert (record["issuer"], record["values"]["cfo_to_debt"], record["outcome"]) == ("Example Light", 0.16, "Baa2")
    rationale = " ".join(whynotch_command("rate", case, *JUDGEMENTS).out.split())
    assert "Unbilled #2: revenue" in rationale and "not as an agency would adjust" in rationale
    assert "tag NotesPayable, file a.xbrl" in " ".join(whynotch_command("why", case, *JUDGEMENTS).out.split())


def test_the_judgements_are_blank_with_their_criteria(tmp_path):
    run(filing(tmp_path / "a.xbrl"), output=tmp_path / "case.yaml")
    text = (tmp_path / "case.yaml").read_text(encoding="utf-8")
    assert yaml.safe_load(text)["facts"]["market_position"] == {"value": None, "reason": None}
    assert text.count("Aaa:") >= 5


def test_reported_figures_are_rated_as_they_stand(tmp_path):
    assert run(filing(tmp_path / "a.xbrl"), output=tmp_path / "case.yaml", methodology="sp-utilities").status == 0
    values = json.loads(whynotch_command("rate", tmp_path / "case.yaml", "--format", "json").out)["values"]
    assert (values["adjusted_debt"], values["adjusted_ebitda"]) == (1000, 225)


def edited(path, old, new):
    path.write_text(filing(path).read_text().replace(old, new, 1))
    return path


def written(path, content):
    path.write_bytes(content)
    return path


def sparse(path):
    with path.open("wb") as stream:
        stream.truncate(limits.FILING_BYTES + 1)
    return path


ENTITY = '<!DOCTYPE xbrl [<!ENTITY a "b">]><xbrl '
REFUSED = {
    "This is Form 6": lambda p: filing(p, FormType="6"),
    "quarterly report (Q2)": lambda p: filing(p, ReportPeriod="Q2"),
    "does not say that it is a FERC Form 1": lambda p: filing(p, FormType=""),
    "lacks its year": lambda p: filing(p, ReportYear="soon"),
    "no financial statements for the whole of 2030": lambda p: filing(p, ReportYear=2030),
    "SEC filing": lambda p: edited(p, "<xbrl ", '<xbrl xmlns:dei="http://xbrl.sec.gov/dei/2024" '),
    "not an XBRL instance": lambda p: written(p, b"<html><p/></html>"),
    "damaged": lambda p: written(p, filing(p).read_bytes()[:3000]),
    "not XML": lambda p: written(p, b""),
    "zip archive": lambda p: written(p, b"PK\x03\x04"),
    "entities": lambda p: edited(p, "<xbrl ", ENTITY),
    "or entities": lambda p: edited(p, "<xbrl ", " " * 200_000 + ENTITY),
    "a document type": lambda p: edited(p, "<xbrl ", '<!DOCTYPE xbrl SYSTEM "none.dtd"><xbrl '),
    "limit of 100,000,000 bytes": sparse,
    "two values for 2024": lambda p: filing(p, extra=fact("Bonds", 1, "i2024")),
    "does not define": lambda p: filing(p, extra=context("q", span(2024)) + fact("Bonds", 1, "nowhere")),
    "is not an amount": lambda p: edited(p, ">900000000<", ">9e999<"),
    "is in CAD": lambda p: edited(p, "iso4217:USD", "iso4217:CAD"),
    "absent.xbrl": lambda p: p.with_name("absent.xbrl"),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals(cause, tmp_path):
    status, _, err = run(REFUSED[cause](tmp_path / "a.xbrl"), output=tmp_path / "case.yaml")
    assert (status, cause in err, (tmp_path / "case.yaml").exists()) == (2, True, False), err


def test_too_many_elements(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "FILING_ELEMENTS", 1000)
    status, _, err = run(filing(tmp_path / "a.xbrl", extra="<a/>" * 1000), output=tmp_path / "case.yaml")
    assert (status, "limit of 1,000 XML elements" in err) == (2, True)


def test_different_companies_an_unmapped_methodology_and_an_existing_file(tmp_path):
    one, other = filing(tmp_path / "a.xbrl"), filing(tmp_path / "b.xbrl", CompanyIdentifier="C998")
    case = tmp_path / "case.yaml"
    assert "different companies" in run(one, other, output=case).err
    assert "not mapped to moodys-refining" in run(one, output=case, methodology="moodys-refining").err
    case.write_text("mine")
    assert (run(one, output=case).status, case.read_text()) == (2, "mine")
