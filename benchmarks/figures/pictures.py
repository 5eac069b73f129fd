"""The manual's pictures, each drawn by the product itself."""

import html
import os
import re
import shutil
from pathlib import Path

from figures.programs import WORK, Programs, Study, execute

# The FPTASs apply to few instances, and so have no place in a comparison on all.
COMPARED = (
    "refined,jansen-ohnesorge,wu-zhang-chen,mounie-rapine-trystram,jansen-land,"
    "grage-jansen-ohnesorge,ludwig-tiwari"
)

# Presses the figure's own button, and leaves in the page what it would have saved.
SAVE_BOXES = """<script>
window.Blob = function ([svg]) { document.title = svg; };
URL.createObjectURL = () => '';
HTMLAnchorElement.prototype.click = () => {};
[...document.querySelectorAll('section:not([hidden]) figure.chart figcaption')]
  .find((caption) => caption.textContent.startsWith('Solved rows'))
  .querySelector('button').click();
</script>"""


def gantt(programs: Programs, image: Path) -> None:
    programs.moldable("solve", "data/pipeline.csv", "--gantt", image)


def ratios(programs: Programs, study: Study, image: Path) -> None:
    """Saves the box plot of the study's report, which only a browser can draw."""
    browsers = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    browser = next(filter(None, browsers), None)
    if browser is None:
        raise FileNotFoundError("the PATH lacks chromium")
    report = WORK / "report.html"
    programs.moldable("report", study.folder, "--algorithms", COMPARED, "--out", report)
    report.write_text(report.read_text("utf-8") + SAVE_BOXES, "utf-8")
    page = execute(
        *(browser, "--headless", "--disable-gpu", "--disable-dev-shm-usage"),
        *(["--no-sandbox"] if os.geteuid() == 0 else []),
        *("--host-resolver-rules=MAP * ~NOTFOUND", "--disable-background-networking"),
        *("--disable-component-update", f"--user-data-dir={WORK / 'browser'}"),
        *("--window-size=1400,1000", "--dump-dom", report.as_uri()),
    ).output
    saved = re.search(r"<title>(&lt;svg.*?)</title>", page, re.DOTALL)
    if not saved:
        raise ValueError(f"{report} has no figure 'Solved rows' that can be saved")
    image.write_text(html.unescape(saved[1]) + "\n", "utf-8")
