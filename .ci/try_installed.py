"""Use an installed whynotch from an empty folder, so that each library and each shipped file is needed once."""

import re
import subprocess
import sys
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from whynotch import examples

TESTS = Path(__file__).parents[1] / "tests"
sys.path.insert(0, str(TESTS))

from filings.instances import filing  # noqa: E402


def whynotch(*arguments: str | Path, typed: str = "") -> str:
    return subprocess.check_output(["whynotch", *arguments], input=typed, text=True)


whynotch("demo")
whynotch("rate", "whynotch-demo.html", "-o", "paper.docx", "-o", "paper.md", "-o", "graph.graphml")
Path("signers").write_text(whynotch("key", "new", "desk", "-o", "key", typed="a passphrase\n"))
whynotch("sign", "paper.docx", "--key", "key", "--as", "desk", "--role", "analyst", typed="a passphrase\n")
whynotch("verify", "paper.docx", "--signers", "signers", "--require", "analyst")
whynotch("verify", TESTS / "records" / "holdco-minority-exhibit3.html")
whynotch("history", ".")
whynotch("import", filing(Path("filing.xbrl")), "--methodology", "sp-utilities", "-o", "case.xlsx")
whynotch("rate", "case.xlsx")
whynotch("portfolio", Path(next(iter(examples.__path__))) / "portfolio.csv", "-o", "results")

with subprocess.Popen(
    ["whynotch", "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True
) as server:
    try:
        address = next(found[0] for line in server.stdout if (found := re.search(r"http://127\.0\.0\.1:\S+", line)))
        page = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar())).open(address, timeout=60).read()
        assert b"Idaho Power" in page
    finally:
        server.terminate()
print("The installed whynotch works.")
