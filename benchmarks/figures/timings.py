"""The tables of whole commands' times."""

import re
import statistics
from pathlib import Path

from figures.pages import table
from figures.programs import WORK, Programs, execute


def _find(pattern: str, text: str) -> re.Match[str]:
    found = re.search(pattern, text, re.MULTILINE)
    if not found:
        raise ValueError(f"expected /{pattern}/ in: {text}")
    return found


def against_threads(programs: Programs) -> str:
    count = 1 if programs.trial else 200_000
    plain = programs.benchmark("PlainThreads", str(count)).seconds
    spark = programs.study("million", f"instances.0.count={count}")
    return table(
        [
            [f"{count:,} instances", "s", "÷ plain threads"],
            ["A plain thread a core, storing nothing", f"{plain:.0f}", "1"],
            [f"`{spark.command()}`", f"{spark.seconds:.0f}", f"{spark.seconds / plain:.2f}"],
        ]
    )


def quick_commands(programs: Programs) -> str:
    def row(name: str, *arguments: str | Path, heap: str = "") -> list[str]:
        runs = 1 if programs.trial else 5
        seconds = [programs.moldable(*arguments, heap=heap).seconds for _ in range(runs)]
        return [name, f"{statistics.median(seconds):.2f}"]

    study = programs.study("quickstart")
    folder = study.folder
    first = programs.moldable("sql", folder, "SELECT min(instance_id) FROM results", "--format=csv")
    query = "SELECT algorithm, avg(ratio) FROM results GROUP BY algorithm"
    large = WORK / "large.json"
    shape = "--family power --jobs 1000 --machines 1000000000 --seed 1"
    large.write_text(programs.moldable("generate", *shape.split()).output, "utf-8")
    return table(
        [
            ["command", "s"],
            [f"`{study.command()}`, once", f"{study.seconds:.0f}"],
            row("The same again, with nothing to do", "run", *study.arguments, "--out", folder),
            row("`status` on its results", "status", folder),
            row("`replay` of one instance", "replay", folder, first.output.split()[-1]),
            row("`report`", "report", folder),
            row("`sql`, one aggregate", "sql", folder, query),
            row("`solve data/pipeline.csv`", "solve", "data/pipeline.csv"),
            row(
                "`solve` with `jansen-land`, 1,000 `power` jobs on 10⁹ machines, in 256 MB",
                *("solve", large, "--algorithm", "jansen-land", "--format", "json"),
                heap="256m",
            ),
        ]
    )


def row_cost(programs: Programs) -> str:
    output = execute("benchmarks/row-cost", "100" if programs.trial else "20000").output
    built_in, plug_in, program = (
        float(_find(rf"^{kind} +\S+ +\S+ +(\S+)", output)[1])
        for kind in ("built-in", "plug-in", "program")
    )
    order = _find(r"as run (\S+), as listed (\S+)", output)
    solvers = {
        "Built in": built_in,
        "A plug-in, in its child JVM": plug_in,
        "`examples/greedy.py`": program,
    }
    rows = [[name, f"{ms:.3f}", f"{ms / built_in:.1f}"] for name, ms in solvers.items()]
    return (
        table([["solver", "ms", "÷ built in"], *rows])
        + f"\n\nOf two equal algorithms, the one that runs first on an instance takes {order[1]}"
        + " times as long. Since each\ninstance has an order of its own, the one that is listed"
        + f" first takes {order[2]} times as long."
    )
