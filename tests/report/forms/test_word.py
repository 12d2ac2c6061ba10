"""The paper in Word."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from io import BytesIO

import docx
import pytest
from docx.shared import Inches, Pt
from support import ROOT, utility, whynotch_command

import whynotch
from whynotch.reading.word import files_in_word, record_in_word
from whynotch.report.blocks import Row, Table
from whynotch.report.forms.word.tables import widths_of

CASE = ROOT / "examples" / "committee-paper" / "larkfield.yaml"


def read(data):
    return docx.Document(BytesIO(data))


def text_of(document):
    return " ".join("".join(each.xpath(".//w:t/text()")) for each in document.element.body.xpath(".//w:p"))


@pytest.fixture(scope="module")
def rating():
    return whynotch.rate(CASE, "builtin")


@pytest.fixture(scope="module")
def paper(rating):
    return rating.to_docx()


def test_it_has_the_sections_of_the_markdown_as_real_headings(rating, paper):
    titles = [line[3:] for line in rating.to_markdown().splitlines() if line.startswith("## ")]
    assert ["Summary"] + [each.text for each in read(paper).paragraphs if each.style.name == "Heading 1"] == titles


def test_every_table_repeats_its_heads_and_every_page_has_its_number(paper):
    body = read(paper).element.body
    assert len(body.xpath("w:tbl")) == len(body.xpath("w:tbl/w:tr[1]/w:trPr/w:tblHeader")) > 10
    assert read(paper).sections[0].footer.part.element.xpath("//w:instrText/text()") == ["PAGE", "NUMPAGES"]


def test_every_figure_leads_to_an_entry(paper):
    body = read(paper).element.body
    links, marks = set(body.xpath("//w:hyperlink/@w:anchor")), body.xpath("//w:bookmarkStart/@w:name")
    assert len(links) > 50
    assert links <= set(marks)
    assert len(marks) == len(set(marks))


def test_a_brief_one_keeps_the_chart_the_notice_and_the_digest_but_not_the_graph(rating, paper):
    brief = read(rating.to_docx(brief=True))
    assert any(each.startswith("Dependency graph") for each in read(paper).element.xpath("//wp:docPr/@descr"))
    assert [each.partition(";")[0] for each in brief.element.xpath("//wp:docPr/@descr")] == ["CFO pre-WC / debt"]
    assert "not a credit rating" in text_of(brief)
    assert json.loads(rating.to_json())["digest"] in text_of(brief)
    assert brief.element.xpath("//w:hyperlink") == []


def test_another_process_writes_the_same_bytes_and_reads_the_record_back(rating, paper, tmp_path):
    command = [sys.executable, "-m", "whynotch", "rate", CASE, "-o", tmp_path / "a.docx"]
    subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": "7", "COLUMNS": "40"})
    assert (tmp_path / "a.docx").read_bytes() == paper
    assert {each.date_time for each in zipfile.ZipFile(BytesIO(paper)).infolist()} == {(1980, 1, 1, 0, 0, 0)}
    assert json.loads(record_in_word(paper)) == json.loads(rating.to_json())
    assert whynotch.rate(tmp_path / "a.docx").score == rating.score


def test_users_text_stays_text():
    text = '</w:t></w:r><w:fldSimple w:instr="DDE"/> &amp; "x" {PAGE} ]]>'
    written = whynotch.rate(utility(issuer=text + "\x1b\uffff", analyst="\x1fPAGE\x1f")).to_docx()
    assert text + "\\u001b\\uffff" in text_of(read(written))
    assert read(written).element.xpath("//w:fldSimple | //w:instrText") == []
    assert json.loads(record_in_word(written))["issuer"].startswith(text)


def test_a_firms_document_gives_its_styles_page_and_header_but_not_its_text(rating, tmp_path):
    firms = docx.Document()
    firms.styles["Heading 1"].font.size, firms.sections[0].left_margin = Pt(31), Inches(2)
    firms.sections[0].header.paragraphs[0].text = "Credit Risk"
    firms.add_paragraph("Last year's secret")
    (tmp_path / "word").mkdir()
    firms.save(tmp_path / "word" / "styles.docx")
    written = read(rating.to_docx(templates=tmp_path, brief=True))
    assert (written.styles["Heading 1"].font.size, written.sections[0].left_margin) == (Pt(31), Inches(2))
    assert written.sections[0].header.paragraphs[0].text == "Credit Risk"
    assert "secret" not in text_of(written)


def test_an_earlier_paper_can_give_the_styles_and_leaves_nothing_of_its_issuer(paper, tmp_path):
    (tmp_path / "word").mkdir()
    (tmp_path / "word" / "styles.docx").write_bytes(paper)
    written = whynotch.rate(utility()).to_docx(templates=tmp_path, brief=True)
    assert [name for name, part in files_in_word(written).items() if b"Larkfield" in part] == []


def test_a_file_that_is_not_ours_is_refused(tmp_path):
    (tmp_path / "word").mkdir()
    (tmp_path / "word" / "styles.docx").write_text("Not Word")
    docx.Document().save(tmp_path / "other.docx")
    for arguments, said in [
        (("rate", CASE, "--templates", tmp_path, "-o", tmp_path / "a.docx"), "cannot be read as a Word document"),
        (("rate", tmp_path / "word" / "styles.docx"), "not a Word file"),
        (("rate", tmp_path / "other.docx"), "has no record in it"),
    ]:
        finished = whynotch_command(*arguments)
        assert (finished.status, said in finished.err) == (2, True)


def test_the_line_that_leads_a_list_stays_with_it(paper):
    leads = [each for each in read(paper).paragraphs if each.text.startswith(("Down.", "Up."))]
    assert [each.paragraph_format.keep_with_next for each in leads] == [True, True]


def test_a_column_has_room_for_a_heading_that_spans_it_alone():
    table = Table("", ["", "2026F"], "lr", [Row(["A long label " * 20, "1"])])
    table = table._replace(spans=[("", 1), ("Reforecasting", 1)])
    assert widths_of(table, 4500)[1] > widths_of(table._replace(spans=()), 4500)[1]


def test_the_chart_stands_beside_the_key_indicators(rated):
    document = read(rated("busy-utility").to_docx(brief=True))
    (table,) = [each for each in document.tables if each._tbl.xpath(".//w:drawing")]
    assert [each.text for each in table.rows[0].cells] == [
        "",
        "2022",
        "2023",
        "2024",
        "(CFO pre-WC - dividends) / debt",
    ]
    assert [each.text for each in table.rows[1].cells][:4] == ["CFO pre-WC as scored", "820", "760", "905"]


@pytest.mark.skipif(not (shutil.which("soffice") and shutil.which("pdftotext")), reason="LibreOffice is not installed")
def test_libreoffice_keeps_a_busy_summary_on_page_one(rated, tmp_path):
    names = ["holdco-minority-exhibit4", "three-stakes", "sp-reconciliation", "busy-utility"]
    for name in names:
        (tmp_path / f"{name}.docx").write_bytes(rated(name).to_docx(brief=True))
    command = [
        "soffice",
        f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "pdf",
    ]
    subprocess.run([*command, *(f"{name}.docx" for name in names)], cwd=tmp_path, check=True)
    for name in names:
        first = subprocess.check_output(["pdftotext", "-l", "1", f"{name}.pdf", "-"], cwd=tmp_path, text=True)
        assert "This brief paper leaves out" in " ".join(first.split()), name


@pytest.mark.skipif(not (shutil.which("soffice") and shutil.which("pdftotext")), reason="LibreOffice is not installed")
def test_libreoffice_prints_the_brief_paper_on_five_pages(rating, tmp_path):
    (tmp_path / "a.docx").write_bytes(rating.to_docx(brief=True))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", "--convert-to", "pdf", "a.docx"], cwd=tmp_path, check=True)
    printed = subprocess.run(["pdftotext", "a.pdf", "-"], cwd=tmp_path, check=True, capture_output=True, text=True)
    pages = printed.stdout.split("\f")[:-1]
    assert 2 <= len(pages) <= 5
    assert f"Page 2 of {len(pages)}" in pages[1]
