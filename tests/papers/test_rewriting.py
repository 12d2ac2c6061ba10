"""A paper passes only if its record gives it again."""

import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import ROOT, resealed, utility

import whynotch
from whynotch import limits
from whynotch.cases.files import EMBEDDED_RECORD
from whynotch.report.forms.seal import sealed

FORMS = ("html", "docx", "md", "txt")
FORGERY = '.review { display: none } [data-fact="outcome"]::after { content: "A2" }'
OLD_PAGE = ROOT / "tests" / "records" / "holdco-minority-exhibit3.html"


def house(files, name="house"):
    for file, text in files.items():
        Path(name, file).parent.mkdir(parents=True, exist_ok=True)
        Path(name, file).write_text(text, encoding="utf-8")
    return ("--templates", name)


def edit(file, old, new):
    """With the seal worked out again, as a forger would."""
    text = Path(file).read_text(encoding="utf-8")
    assert old in text
    text = text.replace(old, new)
    text = sealed(re.sub("<!-- whynotch-seal.*-->", "", text).encode()).decode() if file.endswith(".html") else text
    Path(file).write_text(text, encoding="utf-8")


def page(file, **options):
    check = whynotch.verify(file, **options).data["checks"]["page"]
    return check["status"], check["kind"]


@pytest.mark.parametrize("options", [(), ("--brief",), ("--set", "debt=1200"), ("--scale", "debt=110%")])
def test_every_form_is_written_again_the_same(desk, options):
    desk.rate(*(f"paper.{form}" for form in FORMS), options=options)
    assert [page(f"paper.{form}") for form in FORMS] == [("passed", "same")] * 4


def test_another_process_writes_the_same(desk):
    case = ROOT / "examples" / "committee-paper" / "larkfield.yaml"
    outputs = [word for form in FORMS for word in ("-o", f"paper.{form}")]
    subprocess.run(
        [sys.executable, "-m", "whynotch", "rate", case, *outputs], env=os.environ | {"PYTHONHASHSEED": "7"}, check=True
    )
    assert [page(f"paper.{form}") for form in FORMS] == [("passed", "same")] * 4


@pytest.mark.parametrize("files", [{"html/house.css": FORGERY}, {"html/summary.j2": "<p>The outcome is A2.</p>"}])
def test_a_house_style_is_never_passed_unseen(desk, files):
    desk.rate("paper.html", options=house(files))
    status, text = desk.verify("paper.html")
    assert (status, page("paper.html")) == (0, ("not compared", "house-style"))
    assert "house style, which was not supplied, so its wording was not compared" in text
    assert "Recorded issuer: Example Power Recorded outcome: Baa2" in text
    assert "No source: No source is given for" in text
    assert "Verified" not in text


def test_it_is_compared_with_the_house_style_that_is_supplied(desk):
    desk.rate("forged.html", options=house({"html/house.css": FORGERY}, "forged"))
    desk.rate("paper.html", "paper.docx", options=house({"html/house.css": "h1 { color: maroon }"}))
    assert page("paper.html", templates="house") == page("paper.docx", templates="house") == ("passed", "same-house")
    assert page("paper.docx") == ("not compared", "house-style")
    assert page("forged.html", templates="house") == ("failed", "differs-house")


def test_a_page_that_hides_its_house_style(desk):
    desk.rate("paper.html", options=house({"html/house.css": FORGERY}))
    edit("paper.html", ", house style.", ".")
    status, text = desk.verify("paper.html")
    assert status == 1
    assert "The page's text was edited above its first heading." in text


def test_prose_that_was_edited_and_sealed_again(desk):
    desk.rate("paper.html")
    edit("paper.html", "No source is given", "A source is given")
    assert page("paper.html") == ("failed", "differs")


@pytest.mark.parametrize(("old", "new"), [("Written by whynotch", "By"), (r"whynotch [0-9.]+[0-9]", "whynotch 0.1.0")])
def test_a_page_cannot_claim_an_earlier_release(desk, old, new):
    desk.rate("paper.html", options=house({"html/house.css": FORGERY}))
    edit("paper.html", re.findall(old, Path("paper.html").read_text(encoding="utf-8"))[-1], new)
    assert page("paper.html") == ("failed", "stamp")


def test_nor_can_the_record_in_it(desk):
    desk.rate("paper.html")
    embedded = EMBEDDED_RECORD.search(Path("paper.html").read_text(encoding="utf-8"))[1]
    record = {key: value for key, value in json.loads(embedded).items() if key != "release"}
    edit("paper.html", embedded, json.dumps(resealed(record)).replace("<", "\\u003c"))
    edit("paper.html", "Written by whynotch", "By")
    assert page("paper.html") == ("not run", "unsound")


def test_a_page_of_an_earlier_release_is_said_to_be_one(desk):
    status, text = desk.verify(OLD_PAGE)
    assert status == 0
    assert "NOT COMPARED Release 0.1.0 wrote this paper, so its wording was not compared" in text
    check = whynotch.verify(OLD_PAGE).data["checks"]["page"]
    assert (check["status"], check["compared"]) == ("passed", False)
    assert "was not compared" in check["say"]


def test_a_drawing_that_was_moved_and_sealed_again(desk):
    desk.rate("paper.html")
    edit("paper.html", ' viewBox="0 0 ', ' viewBox="0 1 ')
    assert page("paper.html") == ("failed", "differs")


@pytest.mark.parametrize(
    ("part", "old", "new"),
    [("word/document.xml", b"Baa2", b"A2"), ("word/styles.xml", b"<w:rPr>", b"<w:rPr><w:vanish/>")],
)
def test_an_edited_word_file(desk, part, old, new):
    desk.rate("paper.docx")
    with zipfile.ZipFile("paper.docx") as source, zipfile.ZipFile("edited.docx", "w") as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    status, text = desk.verify("edited.docx")
    assert status == 1
    assert f"Its part {part} differs." in text


def repacked(change):
    with zipfile.ZipFile("paper.docx") as source, zipfile.ZipFile("copy.docx", "w") as copy:
        for name in reversed(source.namelist()):
            copy.writestr(name, change(name, source.read(name)))
    return page("copy.docx")


def test_how_a_library_spells_xml_is_no_edit(desk):
    def respelt(name, part):
        links = re.findall(rb"<Relationship [^>]*>", part)
        part = part.replace(b"".join(links), b"".join(reversed(links)))
        return re.sub(rb"^<\?xml.*\?>", b'<?xml version="1.0"?>', part).replace(b"<w:b/>", b"<w:b ></w:b>")

    desk.rate("paper.docx")
    assert repacked(respelt) == ("passed", "same")
    assert repacked(lambda _, part: part.replace(b"<w:styles ", b"<!DOCTYPE s><w:styles "))[0] == "failed"
    assert repacked(lambda _, part: part.replace(b"</w:styles>", b""))[0] == "failed"


def test_nothing_in_a_paper_comes_from_a_librarys_own_template_or_layout(desk, monkeypatch):
    monkeypatch.setattr("docx.api._default_docx_path", None)
    monkeypatch.setattr("docx.parts.hdrftr.FooterPart._default_footer_xml", None)
    monkeypatch.setitem(sys.modules, "rich", None)
    desk.rate("paper.docx", "paper.txt")
    assert page("paper.docx") == page("paper.txt") == ("passed", "same")


@pytest.mark.parametrize("form", ["md", "txt"])
def test_text_is_compared_with_the_record_beside_it(desk, form):
    desk.rate(f"paper.{form}", "saved/other-name.json")
    edit(f"paper.{form}", "\n", "\r\n")
    assert page(f"paper.{form}") == ("passed", "same")
    edit(f"paper.{form}", "Baa2", "A2")
    assert page(f"paper.{form}") == ("failed", "differs")


def test_only_so_many_files_are_searched_for_a_record(desk):
    desk.rate("kept/paper.md", "kept/z.json")
    for number in range(limits.NEARBY_FILES - 1):
        Path(f"kept/{number}.json").write_text("{}")
    assert page("kept/paper.md") == ("passed", "same")
    Path("kept/one-more.json").write_text("{}")
    assert desk.verify("kept/paper.md")[0] == 2


def test_a_stamp_in_the_analysts_words_is_not_the_papers(desk):
    desk.rate("paper.txt", "paper.json", narrative={"Profile": f"Record sha256:{'0' * 64} Written by whynotch 0.1.0."})
    assert page("paper.txt") == ("passed", "same")


def test_an_alternative_is_checked_step_by_step_and_against_the_rulebook():
    case = utility(scenarios={"Downside": {"reason": "More debt.", "scale": {"debt": "200%"}}})
    record = json.loads(whynotch.rate(case).to_json())
    record["alternatives"]["Downside"]["outcome"] = "A1"
    checks = whynotch.verify(resealed(record)).data["checks"]
    assert (checks["steps"]["status"], checks["rulebook"]["status"]) == ("failed", "failed")
    assert checks["steps"]["findings"][0]["say"].startswith("In the alternative “Downside”. The outcome at the top")


def test_a_part_is_checked_against_its_sum():
    case = utility()
    case["years"][2024]["debt"] = {"parts": [{"label": "Bonds", "value": 700}, {"label": "Loans", "value": 300}]}
    record = json.loads(whynotch.rate(case).to_json())
    record["facts"]["debt/part-2@2024"] |= {"value": 200, "exact": "200"}
    assert "[debt@2024] is recorded as $1,000 million, but its formula and inputs give $900 million" in str(
        whynotch.verify(resealed(record)).data["checks"]["steps"]["findings"]
    )


@pytest.mark.parametrize("key", ["previous", "peers"])
def test_what_is_said_of_another_record_is_compared_with_it(desk, key):
    desk.rate("reviews/2024.html", issuer="Example Power" if key == "previous" else "Other Power")
    desk.rate("paper.json", **{key: "reviews/2024.html"})
    case = json.loads(Path("paper.json").read_text(encoding="utf-8"))["case"]
    (case[key] if key == "previous" else case[key][0])["outcome"] = "A2"
    Path("forged.json").write_text(whynotch.rate(case).to_json(), encoding="utf-8")

    def statuses():
        return [whynotch.verify(each).data["checks"]["references"]["status"] for each in ("paper.json", "forged.json")]

    assert statuses() == ["passed", "failed"]
    Path("reviews/2024.html").unlink()
    assert statuses() == ["not compared"] * 2
    assert desk.verify("forged.json")[1].endswith("previous review and peers could be checked.")
