import json
import re

import jsonschema
import pytest
import yaml
from support import CASES, ROOT, TRICKY, utility, whynotch_command, write_rulebook

import whynotch
from whynotch.cases.file_schema import CaseFile, CommitteeBlock
from whynotch.rulebook.library import open_library

METHODOLOGIES = open_library(None).ids()


def schema_of(methodology):
    schema = json.loads(whynotch_command("schema", methodology).out)
    return jsonschema.Draft7Validator(schema)


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.safe_load(text), default=str))


def test_a_blank_case_filled_in_is_rated(tmp_path):
    text, case = whynotch_command("new", "moodys-utilities", "--year", 2024).out, utility()
    text = text.replace("issuer:", "issuer: Example")
    for key, value in (case["facts"] | case["years"][2024]).items():
        text = re.sub(rf"(?m)^( +{key}:(?:\n +value:)?)", rf"\1 {value}", text, count=1)
    (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    rating = whynotch.rate(tmp_path / "case.yaml")
    assert (rating.outcome, rating.score) == ("Baa2", 9)


@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_a_blank_case_lacks_values_and_has_no_other_fault(methodology, tmp_path):
    text = whynotch_command("new", methodology).out
    (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(whynotch.CaseError) as refusal:
        whynotch.rate(tmp_path / "case.yaml")
    for problem in refusal.value.problems:
        missing = re.match(r"(\w+) .*is missing", problem.message)
        assert f"{missing[1]}:" in text if missing else "reported figure" in problem.message


@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_every_optional_line_can_be_switched_on(methodology):
    head, facts, rest = whynotch_command("new", methodology).out.partition("\nfacts:\n")
    rest = re.sub(r"(?m)^( +)# (?= *(?:#|-$|\w+:(?: \[\]| \{.*)?$))", r"\1", rest)
    case = as_an_editor_reads(head + facts + rest) | {"issuer": "Example"}
    schema_of(methodology).validate(case)
    inputs = {rule.key for rule in open_library(None).get(methodology).members() if rule.is_input}
    written = {*case, *(case["facts"] or ()), *(key for year in case["years"].values() for key in year or ())}
    assert inputs - written <= {"committee_rating", "committee_reason"}


def test_what_is_needed_names_its_alternative():
    assert "Needed, unless rab is given." in whynotch_command("new", "moodys-networks").out


def test_the_headings_of_a_blank_table_are_enough(tmp_path):
    path, case = tmp_path / "table.csv", utility()
    whynotch_command("new", "moodys-utilities", "-o", path)
    headings, given = path.read_text().strip(), case | case["facts"] | case["years"][2024] | {"year": 2024}
    path.write_text(f"{headings}\n" + ",".join(str(given.get(key, "")) for key in headings.split(",")))
    assert whynotch.rate(path).outcome == "Baa2"


def test_new_never_replaces_a_file_or_guesses_a_format(tmp_path):
    (tmp_path / "case.yaml").write_text("mine")
    assert "exists" in whynotch_command("new", "moodys-utilities", "-o", tmp_path / "case.yaml").err
    assert whynotch_command("new", "moodys-utilities", "-o", tmp_path / "case.doc").status == 2
    assert "Did you mean moodys-utilities?" in whynotch_command("new", "moodys-utility").err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize("ending", ["yaml", "xlsx", "csv"])
def test_a_blank_for_a_users_own_rulebook(tmp_path, ending):
    rules = """
        section: Size
        inputs: {staff: {label: Staff, unit: count, cite: "1"}}
        rules: {desks: {label: Desks, unit: count, cite: "1", value: staff + 1, required: yes}}
    """
    path = tmp_path / "out" / f"case.{ending}"
    assert whynotch_command("new", "trial", "--rules", write_rulebook(tmp_path, rules), "-o", path).status == 0
    assert "staff" in (
        whynotch_command("rate", path, "--rules", tmp_path).err if ending == "xlsx" else path.read_text()
    )


@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_the_schema_accepts_every_good_sample(methodology):
    validator = schema_of(methodology)
    paths = [
        path for path in (*CASES.glob("*.yaml"), *(ROOT / "examples").glob("*.yaml")) if "refused" not in path.name
    ]
    paths += TRICKY.glob("period-*.yaml")
    cases = [as_an_editor_reads(path.read_text(encoding="utf-8")) for path in paths]
    own = [case for case in cases if case.get("methodology") == methodology]
    assert own
    validator.check_schema(validator.schema)
    for case in own:
        validator.validate(case)


@pytest.mark.parametrize(
    "change",
    [
        {"facts": {"market_postion": "Baa"}},
        {"facts": {"market_position": "Baa2"}},
        {"facts": {"subordination_notches": 4}},
        {"facts": {"cfo_to_debt": 35}},
        {"facts": {"debt": 1}},
        {"years": {"2024": {"debt": "much"}}},
        {"overrides": {"cfo_to_debt": {"value": "21%"}}},
        {"units": "lakhs"},
        {"average_years": 0},
        {"years": {"soon": {}}},
        {"years": {"2024": {"debt": {"parts": [{"value": 1}]}}}},
        {"years": {"2024": {"debt": {"parts": [{"label": "Leases", "value": 1, "adjustment": True}]}}}},
        {"forward": {"facts": {"market_position": "Baa2"}}},
        {"scenarios": {"Low": {"scale": {"debt": "110%"}}}},
        {"scenarios": {"Low": {"reason": "So.", "scale": {"dept": "110%"}}}},
        {"committee": {"outlook": "sunny"}},
    ],
)
def test_the_schema_rejects_common_slips(change):
    validator, good = schema_of("moodys-utilities"), json.loads(json.dumps(utility()))
    assert validator.is_valid(good)
    assert not validator.is_valid(good | change)


def test_every_key_of_a_case_is_in_the_schema_and_the_blank():
    keys = set(CaseFile.model_fields) - {"what_if"}
    properties = schema_of("moodys-minority-holdco").schema["properties"]
    assert set(properties) == keys
    assert set(properties["committee"]["properties"]) == set(CommitteeBlock.model_fields)
    assert set(re.findall(r"(?m)^(?:# )?(\w+):", whynotch_command("new", "moodys-minority-holdco").out)) >= keys
