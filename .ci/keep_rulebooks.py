"""Keep a release's rulebooks, so that later releases can verify its records.

python .ci/keep_rulebooks.py                  this release's, just before it is published
python .ci/keep_rulebooks.py RELEASE FOLDER   another's, from a copy of its rules/
"""

import sys
from pathlib import Path

from whynotch.record.schema import RELEASE
from whynotch.rulebook.released import FOLDER, packed, rule_files, rules_of

RULES = Path(__file__).parents[1] / "rules"

release, folder = sys.argv[1:] or (RELEASE, str(RULES))
archive, files = RULES / FOLDER / f"{release}.zip", rule_files(Path(folder))
if not files:
    sys.exit(f"There are no rulebooks in {folder}.")
if (kept := rules_of(release)) is None:
    archive.parent.mkdir(exist_ok=True)
    archive.write_bytes(packed(Path(folder)))
elif rule_files(kept) != files:
    sys.exit(f"{archive} holds other rulebooks. If {release} is published, raise the version. If not, delete the file.")
print(f"{archive} holds the rulebooks of {release}.")
