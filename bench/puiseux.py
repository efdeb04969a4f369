#!/usr/bin/env python3
"""Times Puiseux expansions against Singular's, and against their own length: puiseux.py CRUNODE GERMS.tsv

Both programs give every branch at the origin up to x^ORDER. Singular times only its call. crunode is
timed as a whole process that does the job several times, less one that does nothing.
"""
import csv
import re
import shutil
import statistics
import subprocess
import sys
import time

ORDER = 10
SINGULAR_SECONDS = 20
EXAMPLE_12 = "2y^5 - x y^3 + 3x^2 y^3 + 2x^2 y^2 - x^5 y^2 - x^3 y + 2x^5"


def process_seconds(program: str, script: str) -> float:
    start = time.perf_counter()
    subprocess.run([program], input=script, text=True, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - start


def crunode_seconds(program: str, line: str) -> float:
    """With the printing of the result."""
    repeats = max(1, min(50, int(0.3 / process_seconds(program, line))))
    return statistics.median(process_seconds(program, (line + "\n") * repeats) - process_seconds(program, "") for _ in range(3)) / repeats


def ramification(program: str, polynomial: str) -> int:
    """The largest n with x = t^n on a branch."""
    code = f"First /@ PuiseuxExpansion[{polynomial}, Length -> 1]"
    powers = re.findall(r"x\^(\d+)", subprocess.run([program, "-e", code], text=True, capture_output=True, check=True).stdout)
    return max(map(int, powers), default=1)


def singular_seconds(polynomial: str) -> float | None:
    """SINGULAR_SECONDS if it was stopped, and None if it failed."""
    script = (
        'LIB "puiseuxexpansions.lib"; system("--ticks-per-sec", 1000000); ring R = 0, (x, y), dp;'
        f'poly f = {polynomial}; int t = rtimer; list p = puiseux(f, {ORDER}, 1); "took", rtimer - t; quit;'
    )
    try:
        output = subprocess.run(["Singular", "-q"], input=script, text=True, capture_output=True, timeout=SINGULAR_SECONDS).stdout
    except subprocess.TimeoutExpired:
        return SINGULAR_SECONDS
    took = re.search(r"took (\d+)", output)
    return int(took[1]) / 1e6 if took and "error occurred" not in output else None


def compare_with_singular(program: str, table: str) -> None:
    with open(table, newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    print(f"\n{'germ':28}{'Singular ms':>13}{'crunode ms':>12}{'ratio':>8}")
    ratios = []
    for row in rows:
        f = row["polynomial"]
        ours = crunode_seconds(program, f"PuiseuxExpansion[{f}, Order -> {ORDER * ramification(program, f)}]")
        theirs = singular_seconds(f)
        if theirs is None:
            print(f"{row['name']:28}{'fails':>13}{1000 * ours:12.2f}")
            continue
        ratios.append(theirs / ours)
        stopped = "  at least" if theirs == SINGULAR_SECONDS else ""
        print(f"{row['name']:28}{1000 * theirs:13.1f}{1000 * ours:12.2f}{ratios[-1]:8.0f}{stopped}", flush=True)
    print(f"geometric mean of {len(ratios)} germs: {statistics.geometric_mean(ratios):.0f} times as fast as Singular; least {min(ratios):.1f}")


def main(program: str, table: str) -> None:
    if shutil.which("Singular"):
        compare_with_singular(program, table)
    else:
        print("Singular is not installed (Debian: singular), so the comparison with it is left out.")
    short, long = (crunode_seconds(program, f"PuiseuxExpansion[{EXAMPLE_12}, Length -> {n}]") for n in (250, 1000))
    print(f"Example 12: 250 terms in {short:.3f} s, 1000 terms in {long:.3f} s, {long / short:.1f} times as long")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
