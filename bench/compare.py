#!/usr/bin/env python3
"""Times crunode against CGAL: compare.py CRUNODE CGAL_DRIVER TABLE.tsv

crunode runs on one thread as a whole process. Its time is the median of several runs, less the
median for the curve x. CGAL runs once, and times only its analysis.
"""
import csv
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass

import families

RUNS = 15
SECONDS_OF_RUNS = 3.0
TERM = re.compile(r"([+-]?)(\d*)\*?(x\^?(\d*))?\*?(y\^?(\d*))?")


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


def run_once(program: str, command: str, polynomial: str, threads: int = 1, weigh: bool = False) -> Run:
    """A child of Python starts with Python's peak memory, so GNU time has to do the weighing."""
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as result, tempfile.NamedTemporaryFile("r") as peak:
        source.write(polynomial)
        source.seek(0)
        arguments = ["time", "-f", "%M", "-o", peak.name] if weigh else []
        arguments += [program, command, "--file", "-", "--format", "json", "--threads", str(threads)]
        streams = [(os.POSIX_SPAWN_DUP2, source.fileno(), 0), (os.POSIX_SPAWN_DUP2, result.fileno(), 1)]
        start = time.perf_counter()
        _, status = os.waitpid(os.posix_spawnp(arguments[0], arguments, os.environ, file_actions=streams), 0)
        seconds = time.perf_counter() - start
        if status != 0:
            sys.exit(f"crunode {command} failed on {polynomial[:60]}")
        result.seek(0)
        return Run(seconds, int(peak.read() or 0) / 1024, result.read())


def measure(program: str, command: str, polynomial: str, threads: int = 1) -> Run:
    """Runs on the curve and on x take turns, so that both meet the same load."""
    weighed = run_once(program, command, polynomial, threads, weigh=True)
    runs: list[float] = []
    start_up: list[float] = []
    while len(runs) < RUNS and sum(runs) < SECONDS_OF_RUNS:
        start_up.append(run_once(program, command, "x", threads).seconds)
        runs.append(run_once(program, command, polynomial, threads).seconds)
    seconds = statistics.median(runs) - statistics.median(start_up)
    if seconds <= 0:
        sys.exit("The machine is too busy to measure on.")
    return Run(seconds, weighed.megabytes, weighed.output)


def cgal_seconds(driver: str, expanded: str) -> float:
    lines = []
    for sign, size, x, i, y, j in TERM.findall(expanded.replace(" ", "")):
        if size or x or y:
            lines.append(f"{sign.strip('+')}{size or 1} {i or int(bool(x))} {j or int(bool(y))}")
    done = subprocess.run([driver], input="\n".join(lines), text=True, capture_output=True, check=True)
    return float(done.stdout.split()[0])


def dense_curve(degree: int) -> str:
    return families.text(families.dense(random.Random(degree), degree))


def read_rows(table: str) -> list[dict[str, str]]:
    csv.field_size_limit(sys.maxsize)
    with open(table, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def main(program: str, driver: str, table: str) -> None:
    print(f"{'curve':20}{'CGAL s':>9}{'topology ms':>13}{'ratio':>8}{'MB':>6}{'report ms':>11}{'ratio':>8}")
    ratios: list[tuple[float, float]] = []
    peak = 0.0
    for row in read_rows(table):
        topology, report = (measure(program, command, row["polynomial"]) for command in ("topology", "report"))
        document = json.loads(topology.output)
        if any(str(document["topology"][key]) != row[key] for key in ("components", "regions", "ends")):
            sys.exit(f"{row['name']}: the answer is wrong")
        seconds = cgal_seconds(driver, document["curve"])
        ratios.append((seconds / topology.seconds, seconds / report.seconds))
        peak = max(peak, topology.megabytes)
        print(
            f"{row['name']:20}{seconds:9.2f}{1000 * topology.seconds:13.1f}{ratios[-1][0]:8.0f}"
            f"{topology.megabytes:6.0f}{1000 * report.seconds:11.0f}{ratios[-1][1]:8.0f}",
            flush=True,
        )
    means = [statistics.geometric_mean(column) for column in zip(*ratios)]
    print(f"geometric mean: topology {means[0]:.0f} times as fast as CGAL, report {means[1]:.0f} times")
    print(f"peak memory of topology: {peak:.0f} MB")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
