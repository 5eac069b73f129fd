"""The parts of the pages that are measured. Each has its name in a marker on one of the pages."""

import csv
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from figures import pictures, timings
from figures.pages import table
from figures.programs import ROOT, Programs

USUAL_EPSILON = "epsilon=0.05"


@dataclass(frozen=True)
class Section:
    name: str
    timed: bool
    minutes: float
    make: Callable[[Programs, Path], str]
    """Takes the folder of the manual, and returns Markdown."""
    uses_spark: bool = False


def _benchmark(name: str, java_class: str, *, timed: bool, minutes: float) -> Section:
    def make(programs: Programs, _: Path) -> str:
        lines = programs.benchmark(java_class).output.splitlines()
        rows = [line[1:-1].split("|") for line in lines if line.startswith("|")]
        return table([[cell.strip() for cell in row] for row in rows])

    return Section(name, timed, minutes, make)


def _study(name: str, *settings: str, timed: bool, minutes: float) -> Section:
    """The table is what benchmarks/queries/NAME.sql makes of the study conf/NAME.conf."""

    def make(programs: Programs, _: Path) -> str:
        study = programs.study(name, *settings)
        path = f"benchmarks/queries/{name}.sql"
        query = (ROOT / path).read_text("utf-8")
        output = programs.moldable("sql", study.folder, query, "--format=csv").output
        rows = list(csv.reader(output.splitlines()))
        if any("" in row for row in rows):
            raise ValueError(f"{path} gives a NULL:\n{output}")
        return f"{table(rows)}\n\nFrom `moldable {study.command()}` and `{path}`."

    return Section(name, timed, minutes, make, uses_spark=True)


def _commands(name: str, measure: Callable[[Programs], str], *, minutes: float) -> Section:
    return Section(name, True, minutes, lambda programs, _: measure(programs), uses_spark=True)


def _pictures(programs: Programs, docs: Path) -> str:
    pictures.gantt(programs, docs / "images/gantt.svg")
    study = programs.study("all-algorithms", USUAL_EPSILON)
    pictures.ratios(programs, study, docs / "images/ratios.svg")
    return "![The ratios of seven algorithms in that study, with guarantees](images/ratios.svg)"


SECTIONS = (
    _benchmark("speed", "Speed", timed=True, minutes=3.5),
    _benchmark("growth", "Scaling", timed=True, minutes=2),
    _benchmark("many-jobs", "ManyJobs", timed=True, minutes=2),
    _benchmark("stiff-jobs", "TimeLimits", timed=True, minutes=2),
    _benchmark("sacct", "SacctReading", timed=True, minutes=0.8),
    _commands("quick-commands", timings.quick_commands, minutes=1.5),
    _commands("threads", timings.against_threads, minutes=1.8),
    _study("jansen-ohnesorge", timed=True, minutes=1),
    _study("grage-jansen-ohnesorge", timed=True, minutes=0.5),
    _study("within-epsilon", timed=True, minutes=3.5),
    Section("row-cost", True, 1, lambda programs, _: timings.row_cost(programs)),
    _benchmark("quality", "Quality", timed=False, minutes=0.5),
    _benchmark("ablation", "Ablation", timed=False, minutes=1.2),
    _study("all-algorithms", USUAL_EPSILON, timed=False, minutes=1),
    Section("pictures", False, 0.2, _pictures, uses_spark=True),
    _study("small-optima", timed=False, minutes=0.7),
    _study("guarantees", "instances.0.count=45", timed=False, minutes=1),
    _study("branches", timed=False, minutes=1.2),
)
