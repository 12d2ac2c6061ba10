import pytest

from whynotch.problems import CaseError
from whynotch.reading.text import read_text


def read(tmp_path, content):
    path = tmp_path / "case.yaml"
    path.write_bytes(content)
    return read_text(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    text = "issuer: Électricité São João\ndebt: €1\u00a0200\nebit: –25\n"
    assert read(tmp_path, text.replace("\n", line_end).encode(encoding)) == text


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *((name, "cp1251") for name in ("Северная электрическая компания", "Газпром", "Русгидро", "ПАО «Интер РАО»")),
        *((name, "cp932") for name in ("東京電力ホールディングス株式会社", "関西電力")),
        *((name, "cp1250") for name in ("Polska Spółka Gazownictwa", "Pražská energetika")),
        ("Россети", "cp1251"),
        ("Δημόσια Επιχείρηση Ηλεκτρισμού", "cp1253"),
        ("الشركة السعودية للكهرباء", "cp1256"),
        *((name, "gbk") for name in ("国家电网有限公司", "华能国际")),
        ("한국전력공사", "cp949"),
        ("Ørsted “São” – €…", "cp1252"),
    ],
)
def test_other_code_pages(tmp_path, name, encoding):
    assert read(tmp_path, f"issuer: {name}\n".encode(encoding)) == f"issuer: {name}\n"


def test_a_code_page_in_doubt_is_not_guessed(tmp_path):
    with pytest.raises(CaseError, match=r"could be .*泊党磺驹.* as CSV UTF-8"):
        read(tmp_path, "issuer: 泊党磺驹".encode("gbk"))


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"PK\x03\x04rest", "workbook"),
        (b"%PDF-1.7", "PDF"),
        (b"\x01\x00\x00\x02\x00\x00ab", "binary"),
        ("a: éé\n".encode() + b"b: \xe9\n", "case.yaml:2: .*mixes two encodings"),
    ],
)
def test_what_is_not_text(tmp_path, content, says):
    with pytest.raises(CaseError, match=says):
        read(tmp_path, content)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(CaseError, match="no such file"):
        read_text(tmp_path / "absent.yaml")
    with pytest.raises(CaseError, match="folder"):
        read_text(tmp_path)
