"""Builds and starts what is measured: the Java benchmarks and bin/moldable."""

import os
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = ROOT / "target/figures"
JAVA = f"{os.environ['JAVA_HOME']}/bin/java" if os.environ.get("JAVA_HOME") else "java"


@dataclass(frozen=True)
class Finished:
    output: str
    seconds: float


@dataclass(frozen=True)
class Study:
    folder: Path
    arguments: tuple[str, ...]
    seconds: float

    def command(self) -> str:
        return " ".join(["run", *self.arguments])


def execute(*command: str | Path, **variables: str) -> Finished:
    """Runs a command in the project's root. What it says besides is shown only if it fails."""
    start = time.monotonic()
    done = subprocess.run(
        list(map(str, command)),
        cwd=ROOT,
        env=os.environ | variables,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    seconds = time.monotonic() - start
    if done.returncode != 0:
        print(done.stdout[-4000:], done.stderr[-4000:], file=sys.stderr)
    done.check_returncode()
    return Finished(done.stdout, seconds)


class Programs:
    def __init__(self, trial: bool) -> None:
        self.trial = trial
        self._studies: dict[tuple[str, ...], Study] = {}
        WORK.mkdir(parents=True, exist_ok=True)

    @cached_property
    def _class_path(self) -> str:
        execute("mvn", "-q", "-B", "-Dquick", "-DskipTests", "package", "-pl", "benchmarks", "-am")
        target = ROOT / "benchmarks/target"
        return f"{target / 'classes'}:{(target / 'classpath').read_text()}"

    def benchmark_command(self, name: str, *arguments: str) -> list[str]:
        heap = "512m" if name == "SacctReading" else "1g"
        return [
            *(JAVA, f"-Xms{heap}", f"-Xmx{heap}", "-XX:+UseSerialGC", f"-Dtrial={self.trial}"),
            *("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"),
            *("-Duser.language=en", "-Duser.country=US"),
            *("-cp", self._class_path, f"org.moldable.benchmarks.{name}", *arguments),
        ]

    def benchmark(self, name: str, *arguments: str) -> Finished:
        return execute(*self.benchmark_command(name, *arguments))

    def moldable(self, *arguments: str | Path, heap: str = "") -> Finished:
        options = f"-Xmx{heap}" if heap else ""
        return execute("bin/moldable", *arguments, JAVA_OPTS=options, MOLDABLE_BACKGROUND="off")

    def make_class_archive(self) -> None:
        """Builds the product and waits for the class-data archive, which a user soon has too."""
        self.moldable("--version")
        if not self.trial:
            execute("bin/moldable", "status", "--help", MOLDABLE_BACKGROUND="")
            deadline = time.monotonic() + 600
            while making := list(ROOT.glob("spark-jobs/target/cds/*.work")):
                if time.monotonic() > deadline:
                    raise TimeoutError(f"no class-data archive came of {making[0]}: delete it")
                time.sleep(1)
            for archive in ROOT.glob("spark-jobs/target/cds/*.jsa"):
                if archive.stat().st_size == 0:
                    raise ValueError(f"Java made no class-data archive: {archive} is empty")

    def study(self, name: str, *settings: str) -> Study:
        """Runs conf/NAME.conf into an empty folder, once for all sections that ask."""
        if self.trial:
            settings += ("instances.0.count=1", "instances.0.jobs=4", "instances.0.machines=4")
            # This study has a second entry, whose sizes its query needs.
            settings += ("instances.1.count=1",) if name == "jansen-ohnesorge" else ()
        arguments = (f"conf/{name}.conf", *(word for one in settings for word in ("--set", one)))
        if arguments not in self._studies:
            folder = WORK / "studies" / name
            shutil.rmtree(folder, ignore_errors=True)
            seconds = self.moldable("run", *arguments, "--out", folder).seconds
            self._studies[arguments] = Study(folder, arguments, seconds)
        return self._studies[arguments]
