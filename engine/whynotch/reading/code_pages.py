"""Which Windows code page a text is in. Figures read the same in all of them; names and notes do not."""

import re
from contextlib import suppress

from whynotch.reading.words import quoted

_WORDS = re.compile(rb"[A-Za-z]?[\x80-\xff][\x40-\x7e\x80-\xff]*")
_NOT_LATIN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){3}")
_CENTRAL = re.compile(r"\ufffd|[^\W\d_][³¹¼¾£¥¿][^\W\d_]")  # as Polish or Czech looks when read as Western European
_MARKS = r"[\x00-\x7f\xa0«»–—‘’“”№€]"
# What a word looks like in each code page that is not Latin.
_SCRIPTS = {
    "cp1251": "[А-ЯЁІЇЄ]+[а-яёіїє]*|[а-яёіїє]+",
    "cp1253": "(?:[Ά-Ϋ]+[ά-ρσ-ώΐ]*|[ά-ρσ-ώΐ]+)ς?",  # that sigma only ends a word
    "cp1255": "[א-ת]+",
    "cp1256": "[\u060c-\u06ff]+",
    "cp932": "[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]+",
    "gbk": "[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+",
    "cp949": "[가-힣]+",
}
_EVERYDAY = {"gbk": "gb2312", "cp949": "euc_kr"}  # the part of a code page that names are written in
_CLEAR_LEAD = 0.05
_NAMES = {"cp1250": "Central European", "cp1251": "Cyrillic", "cp1252": "Western European", "cp1253": "Greek"}
_NAMES |= {"cp1255": "Hebrew", "cp1256": "Arabic", "cp932": "Japanese", "gbk": "Chinese", "cp949": "Korean"}
_LETTER = re.compile(r"[^\W\x00-\x7f]")


def likely_code_page(content: bytes) -> str:
    """Latin text is Western European unless it cannot be. A ValueError says why the code page cannot be told."""
    words = list(dict.fromkeys(_WORDS.findall(content)))[:1_000]
    sample = b" ".join(words)
    if not _NOT_LATIN.search(sample):
        return "cp1250" if _CENTRAL.search(sample.decode("cp1252", "replace")) else "cp1252"
    readings = {}
    for name, word in _SCRIPTS.items():
        with suppress(UnicodeDecodeError):
            if re.fullmatch(f"(?:(?>{word})(?:{_MARKS}|$)|{_MARKS})*+", sample.decode(_EVERYDAY.get(name, name))):
                readings[name] = words[0].decode(name, "replace")
    names = _most_like_a_language(sample, list(readings)) if len(readings) > 1 else list(readings)
    # A capital and then small letters is rarely chance, and of the alphabets that have both, Cyrillic is the commoner.
    if len(names) == 1 or ("cp1251" in names and re.search("[А-Я][а-я]{3}", sample.decode("cp1251"))):
        return names[0] if len(names) == 1 else "cp1251"
    doubt = f": a word could be {' or '.join(quoted(readings[name]) for name in names[:3])}" if names else ""
    raise ValueError(f"This is not UTF-8, and its code page cannot be told{doubt}")


def assumption(text: str, code_page: str) -> str:
    """Which code page was taken, with a word to check it by. Empty if no letter depends on it."""
    letter = _LETTER.search(text)
    if letter is None:
        return ""
    before, after = text[max(letter.start() - 30, 0) : letter.start()], text[letter.start() : letter.start() + 30]
    word = re.split(r"\W", before)[-1] + re.split(r"\W", after)[0]
    return (
        f"The file is not UTF-8, so its code page was assumed to be {_NAMES[code_page]} ({code_page}), which gives "
        f"{quoted(word)}. Figures are not affected. If names look wrong, save it as UTF-8; in Excel, as CSV UTF-8."
    )


def _most_like_a_language(sample: bytes, names: list[str]) -> list[str]:
    from charset_normalizer import from_bytes

    matches = from_bytes((sample + b" ") * (1 + 200 // len(sample)), cp_isolation=names)
    best = max((match.coherence for match in matches), default=0)
    return [match.encoding for match in matches if match.coherence > best - _CLEAR_LEAD] or names
