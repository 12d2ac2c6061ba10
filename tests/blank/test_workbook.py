import json
import shutil
import subprocess

import openpyxl
import pytest
from blank.filling import blank_workbook, cell, fill, load_case
from support import CASES, ROOT, TRICKY, whynotch_command

import whynotch
from whynotch.rulebook.library import open_library

IDAHO = CASES / "utilities-idaho-power-2022.yaml"
SAMPLES = [
    IDAHO,
    *sorted(TRICKY.glob("period-*.yaml")),
    ROOT / "examples" / "sp-reconciliation.yaml",
    *(
        CASES / f"{name}.yaml"
        for name in (
            *("ppa-moodys-times-six", "midstream-boardwalk-2009", "refining-distressed", "networks-project"),
            *("holdco-midstream-appendix-b", "holdco-minority-exhibit4", "sp-utilities-ppa"),
            "sp-operating-leases",
        )
    ),
]


@pytest.fixture(scope="module")
def filled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("filled")
    for sample in SAMPLES:
        fill(folder / f"{sample.stem}.xlsx", load_case(sample), sample.parent)
    return folder


@pytest.fixture(scope="module")
def saved_again(filled, tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice (soffice) is not on PATH")
    folder = tmp_path_factory.mktemp("saved")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder, *filled.glob("*.xlsx")]
    subprocess.run(convert, check=True, capture_output=True, timeout=600)
    return folder


@pytest.fixture
def idaho(filled, tmp_path):
    """The workbook, and a function that saves and rates it."""
    book = openpyxl.load_workbook(filled / f"{IDAHO.stem}.xlsx")

    def rate():
        book.save(tmp_path / "case.xlsx")
        return whynotch.rate(tmp_path / "case.xlsx", "builtin")

    return book, rate


def account(path):
    record = json.loads(whynotch.rate(path, "builtin").to_json())
    facts = {key: (fact["value"], fact.get("source"), fact.get("reason")) for key, fact in record["facts"].items()}
    others = {name: (each["outcome"], each["values"]) for name, each in record.get("alternatives", {}).items()}
    return record["outcome"], record["score"], facts, others


def test_the_samples_cover_every_methodology():
    assert {load_case(sample)["methodology"] for sample in SAMPLES} == set(open_library(None).ids())


@pytest.mark.parametrize("folder", ["filled", "saved_again"])
@pytest.mark.parametrize("sample", SAMPLES, ids=lambda path: path.stem)
def test_a_workbook_gives_what_the_yaml_gives(sample, folder, request):
    assert account(request.getfixturevalue(folder) / f"{sample.stem}.xlsx") == account(sample)


def test_the_record_of_a_workbook_stands_without_it(filled, tmp_path):
    record = tmp_path / "record.json"
    assert whynotch_command("rate", filled / "holdco-minority-exhibit4.xlsx", "-o", record).status == 0
    assert whynotch.rate(record).outcome == "B2"


def test_a_judgement_has_a_drop_down_criteria_and_cells_for_notes(tmp_path):
    book = blank_workbook(tmp_path / "case.xlsx", "moodys-utilities")
    value = cell(book, "business_risk")
    (check,) = (each for each in book["Case"].data_validations.dataValidation if value.coordinate in each.sqref)
    sheet, _, cells = check.formula1.partition("!")
    assert [row[0].value for row in book[sheet][cells]] == ["standard", "low"]
    assert all(len(row[0].offset(0, 1).value) > 20 for row in book[sheet][cells])
    assert cell(book, "business_risk", "Label").comment.text.startswith("standard: ")
    assert cell(book, "business_risk", "Reason") is not None
    assert cell(book, "debt", "Unit").value == "money"
    assert all(cell(book, "debt", heading) for heading in (2022, 2023, 2024, "Source 2024"))


def test_an_empty_cell_is_missing_and_is_pointed_at(idaho):
    book, rate = idaho
    debt = cell(book, "debt", 2021)
    debt.value = None
    with pytest.raises(whynotch.CaseError, match=rf"Years!{debt.coordinate}: debt .* is missing"):
        rate()


@pytest.mark.parametrize(
    ("fact", "heading", "typed", "says"),
    [
        ("debt", 2022, "2,209", "could be 2209 or"),
        ("debt", 2022, "#REF!", "shows an error"),
        ("debt", 2022, "=1+1", "no saved result"),
        ("debt", 2022, "2209 m", "not a number"),
        ("market_position", "Value", "Baa2", "broad category is wanted"),
        ("units", "Value", "lakhs", "not known"),
    ],
)
def test_a_bad_cell_is_named(idaho, fact, heading, typed, says):
    book, rate = idaho
    bad = cell(book, fact, heading)
    bad.value = typed
    with pytest.raises(whynotch.CaseError, match=rf"!{bad.coordinate}: .*{says}"):
        rate()


def test_overrides_committee_and_a_row_named_by_its_label(idaho):
    book, rate = idaho
    book["Overrides"].append(["cfo_to_debt", "23%", None, "Leaves out a storm deferral."])
    book["Case"].append(["Structural subordination", None, 1])
    cell(book, "committee_rating").value, cell(book, "committee_reason").value = "Baa3", "Wildfire risk."
    values = rate().values
    assert (values["cfo_to_debt"] * 100, values["subordination_notches"], values["committee_rating"]) == (23, 1, "Baa3")


def test_a_waiver(idaho):
    book, rate = idaho
    cell(book, "utility_cash_flow_share").value = 0.2
    with pytest.raises(whynotch.CaseError, match="Out of scope"):
        rate()
    cell(book, "waivers.mainly_a_utility").value = "The rest is being sold."
    assert rate().outcome == "Baa1"


@pytest.mark.parametrize(
    ("spoil", "says"),
    [
        (lambda book: book["Years"].append(["Total debt", None, None, 1, 2]), "given twice, in rows"),
        (lambda book: book["Years"].append(["Total dept", None, None, 1, 2]), "not a fact"),
        (lambda book: book["Years"].cell(4, 4, book["Years"]["C4"].value), "heads two columns"),
        (lambda book: book["Years"].cell(4, 4, "Last year"), "is not Value, a year"),
        (lambda book: book["Years"].delete_rows(4), "lost its headings"),
        (lambda book: book["Overrides"].append(["cfo_to_debt", "23%"]), "needs a reason"),
        (lambda book: book["Years"].cell(2, 1, "All figures in $000s"), "seems to give the units"),
        (lambda book: book["Years"].append(["Note: in thousands"]), "seems to give the units"),
    ],
)
def test_a_spoilt_workbook_is_refused(idaho, spoil, says):
    book, rate = idaho
    cell(book, "units").value = None
    spoil(book)
    with pytest.raises(whynotch.CaseError, match=says):
        rate()


def test_sheets_and_rows_of_the_analysts_own_are_left_alone(idaho):
    book, rate = idaho
    book.create_sheet("Workings", 0).append(["debt", 1, 2])
    book["Years"].append(["# My check", None, 1, 2, 3])
    assert rate().outcome == "Baa1"
