"""The currency and the scale that a few words name: `BRL millions`, `€m`, `$000s`."""

import re
from functools import lru_cache
from typing import NamedTuple

from whynotch.reading.numbers import CURRENCY_SIGN

_CODES = (
    "AED ARS AUD AZN BDT BGN BHD BRL CAD CHF CLP CNH CNY COP CRC CZK DKK DOP EGP EUR GBP GEL GHS GTQ HKD HUF IDR ILS "
    "INR ISK JMD JOD JPY KES KRW KWD KZT LKR MAD MXN MYR NGN NOK NZD OMR PAB PEN PHP PKR PLN QAR RON RSD RUB SAR SEK "
    "SGD THB TND TRY TTD TWD UAH USD UYU UZS VND XAF XOF ZAR"
)
_DOLLARS = ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "TWD", "JMD", "TTD")
_CROWNS = ("SEK", "NOK", "DKK", "ISK")
# Each name or local sign, with the currencies that it may stand for.
_NAMES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("dollar", "dollars"), _DOLLARS),
    **dict.fromkeys(("euro", "euros", "eur"), ("EUR",)),
    **dict.fromkeys(("pounds", "sterling", "gbp"), ("GBP",)),
    **dict.fromkeys(("yuan", "renminbi", "rmb", "元"), ("CNY", "CNH")),
    **dict.fromkeys(("kr", "kronor", "kroner"), _CROWNS),
    **dict.fromkeys(("rupees", "rs"), ("INR", "PKR", "LKR")),
    **dict.fromkeys(("roubles", "rubles", "руб", "₽"), ("RUB",)),
    **dict.fromkeys(("francs", "fr", "sfr", "chf"), ("CHF", "XAF", "XOF")),
    **{"usd": ("USD",), "brl": ("BRL",), "cad": ("CAD",), "aud": ("AUD",), "reais": ("BRL",), "rand": ("ZAR",)},
    **{"yen": ("JPY",), "円": ("JPY",), "pesos": ("MXN", "CLP", "COP", "ARS", "PHP", "UYU", "DOP")},
    **{"zł": ("PLN",), "kč": ("CZK",), "ft": ("HUF",), "lei": ("RON",), "rp": ("IDR",), "rm": ("MYR",)},
    **{"₺": ("TRY",), "₪": ("ILS",), "₱": ("PHP",), "฿": ("THB",), "₫": ("VND",), "₴": ("UAH",), "₦": ("NGN",)},
}
_SIZES = {
    **dict.fromkeys(("thousand", "thousands", "k", "000", "000s", "tsd", "ths"), 10**3),
    **dict.fromkeys(("lakh", "lakhs"), 10**5),
    **dict.fromkeys(("million", "millions", "m", "mm", "mn", "mio", "mil", "mill", "mln", "000000"), 10**6),
    **dict.fromkeys(("crore", "crores", "cr"), 10**7),
    **dict.fromkeys(("billion", "billions", "b", "bn", "bil", "bln", "mrd"), 10**9),
    **dict.fromkeys(("trillion", "trillions", "tn", "trn"), 10**12),
    **dict.fromkeys(("units", "ones"), 1),
}
_CODE = re.compile(rf"(?<![A-Za-z])([kKmMT]?)({_CODES.replace(' ', '|')})(?=(?i:k|m|mm|mn|bn)?(?![A-Za-z]))")
_WORDS = re.compile(r"[^\W\d_]+|(?<![0-9,.])0{3}(?:0{3}|s)?(?![0-9])|[^\w\s]")


class Denomination(NamedTuple):
    currency: str = ""  # as written: a code, a sign or a name
    size: int = 0  # of one unit; 0 if none is named


@lru_cache(maxsize=1024)
def denomination_in(text: str) -> Denomination:
    text = text[:200]
    code, sign = _CODE.search(text), CURRENCY_SIGN.search(text)
    rest = CURRENCY_SIGN.sub(" ", _CODE.sub(lambda found: f" {found[1].replace('T', 'k')} ", text))
    words = _WORDS.findall(rest.casefold())
    currency = code[2] if code else sign[0] if sign else next((word for word in words if word in _NAMES), "")
    return Denomination(currency, max((_SIZES.get(word, 0) for word in words), default=0))


def currencies_named(currency: str) -> tuple[str, ...]:
    """The codes that a code or a name may stand for; none for a sign that a number may be typed with."""
    return () if CURRENCY_SIGN.fullmatch(currency) else _NAMES.get(currency, (currency,))
