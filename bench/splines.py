"""Pieces, bytes and time against the tolerance, for every space.

usage: splines.py PROGRAM

Each figure is from one run of a whole report in JSON.
"""

import json
import subprocess
import sys
import time

CURVES = {"ellipse": "x^2 + 4y^2 - 4", "Example 74": "2x - 2x^3 + x^4 - 2y^2 + y^4"}
EXPONENTS = {
    "biarc": [3, 6, 9, 12],
    "g3": [3, 6, 9, 12, 15],
    "g4": [3, 6, 9, 12, 15],
    "trig6": [6, 12, 18, 24],
    "trig7": [6, 12, 18, 24, 30],
    "trig7-l2": [6, 12, 18, 24],
}
MOST_PIECES = 12_000  # a space is left once it has passed this


def run(program: str, curve: str, space: str, exponent: int) -> tuple[int, int, float]:
    """The pieces, the bytes of JSON and the seconds."""
    command = [program, "report", curve, "--space", space, "--tolerance", f"1e-{exponent}"]
    start = time.perf_counter()
    output = subprocess.run([*command, "--format", "json"], check=True, capture_output=True).stdout
    seconds = time.perf_counter() - start
    pieces = sum(len(chain) for chain in json.loads(output)["spline"]["chains"])
    return pieces, len(output), seconds


def main(program: str) -> None:
    print("| Curve | Space | Tolerance | Pieces | Bytes | Seconds | ms a piece |")
    print("|---|---|---|--:|--:|--:|--:|")
    for name, curve in CURVES.items():
        for space, exponents in EXPONENTS.items():
            for exponent in exponents:
                pieces, size, seconds = run(program, curve, space, exponent)
                print(
                    f"| {name} | {space} | 1e-{exponent} | {pieces:,} | {size:,} "
                    f"| {seconds:.2f} | {1000 * seconds / pieces:.2f} |",
                    flush=True,
                )
                if pieces > MOST_PIECES:
                    break


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
