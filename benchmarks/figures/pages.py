"""Markdown: tables, and the parts of a page between `<!-- NAME -->` and `<!-- end -->`."""

import re
from collections.abc import Sequence
from pathlib import Path

PAGES = ("performance.md", "findings.md")


def table(rows: Sequence[Sequence[str]]) -> str:
    """The first row is the heading. Columns of figures are aligned to the right."""
    if len(rows) < 2:
        raise ValueError("the table has no rows")
    rule = [
        "--:" if all(re.match(r"[\d×]|$", cell) for cell in column[1:]) else "---"
        for column in zip(*rows, strict=True)
    ]
    lines = ("| " + " | ".join(row) + " |" for row in [rows[0], rule, *rows[1:]])
    return "\n".join(re.sub(" +", " ", line) for line in lines)


def _part(name: str) -> re.Pattern[str]:
    # A part holds no marker, so one that has lost its end cannot swallow the next.
    return re.compile(rf"(?<=<!-- {re.escape(name)} -->\n)((?!<!--).)*(?=<!-- end -->)", re.DOTALL)


def page_with(docs: Path, name: str) -> Path:
    for page in PAGES:
        if _part(name).search((docs / page).read_text("utf-8")):
            return docs / page
    raise ValueError(f"no page has <!-- {name} --> and then <!-- end -->")


def replace(page: Path, name: str, text: str) -> None:
    new, count = _part(name).subn(lambda _: f"\n{text}\n\n", page.read_text("utf-8"), count=1)
    if count == 0:
        raise ValueError(f"{page} has lost the markers of {name}")
    page.write_text(new, "utf-8")
