"""What the timings were taken on, and whether it was idle."""

import os
import platform
import re
import subprocess
import time
from pathlib import Path

from figures.programs import JAVA


def describe_machine() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", info.read_text()) if info.exists() else None
    java = subprocess.check_output([JAVA, "--version"], text=True).split()[1].split(".")[0]
    processor = model[1] if model else platform.machine()
    return f"{os.cpu_count()} cores ({processor}) with Java {java}"


class OtherWork:
    """Counts the processor time of processes that are not ours, from its creation. Linux only."""

    TOLERATED_CORES = 0.25

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._before = self._seconds()

    def mattered(self) -> bool:
        elapsed = time.monotonic() - self._start
        return self._seconds() - self._before > self.TOLERATED_CORES * elapsed

    @staticmethod
    def _seconds() -> float:
        stat = Path("/proc/stat")
        if not stat.exists():
            return 0
        user, nice, system = map(int, stat.read_text().split()[1:4])
        return (user + nice + system) / os.sysconf("SC_CLK_TCK") - sum(os.times()[:4])
