#!/usr/bin/env python3
"""Times DualCurve against Singular's elimination, on dense curves: duals.py CRUNODE [SINGULAR_SECONDS]

Singular eliminates x and y from the curve, its tangent and the condition of contact, over the
rationals, and times only that call. Where it finishes, the two answers must agree. crunode is timed
as in puiseux.py, on one thread and with the printing of the result.
"""
import os
import re
import shutil
import subprocess
import sys
import time

from compare import dense_curve
from puiseux import crunode_seconds

DEGREES = range(3, 9)
SINGULAR_SECONDS = 60.0


def singular_seconds(polynomial: str, dual: str, limit: float) -> float | None:
    """None if it was stopped."""
    script = (
        f'system("--ticks-per-sec", 1000000); ring R = 0, (x, y, h, n1, n2), dp; poly f = 0{polynomial}; int t = rtimer;'
        'ideal e = eliminate(ideal(f, n1 * diff(f, y) - n2 * diff(f, x), n1 * x + n2 * y - h), x * y); "took", rtimer - t;'
        f'poly d = {dual}; "agrees", size(e) == 1 && d * leadcoef(e[1]) == e[1] * leadcoef(d); quit;'
    )
    try:
        output = subprocess.run(["Singular", "-q"], input=script, text=True, capture_output=True, timeout=limit).stdout
    except subprocess.TimeoutExpired:
        return None
    took = re.search(r"took (\d+)", output)
    if not took or "agrees 1" not in output:
        sys.exit(f"Singular failed, or has another answer, on {polynomial[:60]}")
    return int(took[1]) / 1e6


def compare_with_singular(program: str, limit: float) -> None:
    print(f"\n{'dense curve':14}{'class':>6}{'Singular ms':>13}{'crunode ms':>12}{'ratio':>8}")
    ratios = []
    for degree in DEGREES:
        f = dense_curve(degree)
        dual = subprocess.run([program, "-e", f"DualCurve[{f}]"], text=True, capture_output=True, check=True).stdout
        ours = crunode_seconds(program, f"DualCurve[{f}]")
        finished = singular_seconds(f, dual, limit)
        theirs = limit if finished is None else finished
        if theirs > 1:
            ratios.append(theirs / ours)
        power = max(map(int, re.findall(r"h\^(\d+)", dual)))
        stopped = "  at least" if finished is None else ""
        print(f"{f'degree {degree}':14}{power:6}{1000 * theirs:13.1f}{1000 * ours:12.2f}{theirs / ours:8.0f}{stopped}", flush=True)
    if ratios:
        print(f"on the {len(ratios)} curves where Singular takes over a second: at least {min(ratios):.0f} times as fast")


def report_process(program: str, title: str, code: str) -> None:
    """The time and the peak memory of one whole process."""
    quiet = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    _, status, usage = os.wait4(os.posix_spawn(program, [program, "-e", code], os.environ, file_actions=quiet), 0)
    if status != 0:
        sys.exit(f"crunode failed on the {title}")
    print(f"{title}: {time.perf_counter() - start:.3f} s, at most {usage.ru_maxrss / 1024:.0f} MB")


def main(program: str, limit: float) -> None:
    if shutil.which("Singular"):
        compare_with_singular(program, limit)
    else:
        print("Singular is not installed (Debian: singular), so the comparison with it is left out.")
    report_process(program, "dual of the dense curve of degree 8", f"DualCurve[{dense_curve(8)}]")
    report_process(program, "dual of that dual", f"PrimalCurve[DualCurve[{dense_curve(8)}]]")
    report_process(program, "offset of the dense cubic", f"OffsetEquation[{dense_curve(3)}, 1/2]")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(sys.argv[1], float(sys.argv[2]) if len(sys.argv) == 3 else SINGULAR_SECONDS)
