#!/usr/bin/env python3
"""Plots the time and memory of `topology` against degree and bits: scaling.py CRUNODE OUTPUT.svg"""
import math
import random
import sys

import families
from compare import Run, measure

WIDTH, HEIGHT, LEFT, TOP = 300, 170, 62, 46
COLOURS = {"dense": "#0072b2", "Kostlan": "#009e73", "singular": "#d55e00"}
Series = dict[str, list[tuple[int, Run]]]


def label(x: float, y: float, words: str, anchor: str = "middle", colour: str = "#222") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{words}</text>\n'


def panel(series: Series, quantity: str, variable: str, column: int, row: int) -> str:
    """Both axes are logarithmic, with a grid line at each power of ten."""
    points = {name: [(math.log10(n), math.log10(getattr(run, quantity))) for n, run in runs] for name, runs in series.items()}
    xs, ys = zip(*(point for line in points.values() for point in line))
    x0, x1, y0, y1 = min(xs) - 0.1, max(xs) + 0.1, math.floor(min(ys)), math.ceil(max(ys))

    def place(x: float, y: float) -> tuple[float, float]:
        return WIDTH * (x - x0) / (x1 - x0), HEIGHT * (y1 - y) / (y1 - y0)

    svg = f'<g transform="translate({LEFT + column * (WIDTH + LEFT + 10)} {TOP + row * (HEIGHT + 70)})">\n'
    for power in range(y0, y1 + 1):
        height = place(x0, power)[1]
        svg += f'<path d="M0 {height:.0f}h{WIDTH}" stroke="#ddd"/>' + label(-6, height + 4, f"{10.0**power:g}", "end")
    for power in range(math.ceil(x0), math.floor(x1) + 1):
        across = place(power, y0)[0]
        svg += f'<path d="M{across:.0f} 0v{HEIGHT}" stroke="#ddd"/>' + label(across, HEIGHT + 15, f"{10**power}")
    for name, line in points.items():
        places = [place(*point) for point in line]
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in places)
        svg += f'<polyline points="{corners}" fill="none" stroke="{COLOURS[name]}" stroke-width="2"/>\n'
        svg += "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{COLOURS[name]}"/>' for x, y in places)
    return svg + label(0, -8, quantity, "start") + label(WIDTH / 2, HEIGHT + 32, variable) + "</g>\n"


def sweep(program: str, name: str, curves: dict[int, str]) -> list[tuple[int, Run]]:
    runs = [(n, measure(program, "topology", curve)) for n, curve in curves.items()]
    print(f"{name}: " + "; ".join(f"{n}: {run.seconds:.4f} s, {run.megabytes:.0f} MB" for n, run in runs), flush=True)
    return runs


def main(program: str, output: str) -> None:
    draw = random.Random(2)
    by_degree = {
        "dense": {d: families.text(families.dense(draw, d)) for d in (20, 50, 100, 200, 500)},
        "Kostlan": {d: families.text(families.kostlan(draw, d)) for d in (20, 50, 100, 200)},
        "singular": {d * d: families.projection(draw, d) for d in (2, 3, 4, 6, 8)},
    }
    by_bits = {
        "dense": {b: families.text(families.dense(draw, 16, b)) for b in (10, 100, 1000, 10000)},
        "singular": {8 * b: families.projection(draw, 4, b) for b in (8, 24, 80, 240)},
    }
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 750 505" font-family="sans-serif" font-size="12">\n'
    svg += '<rect width="750" height="505" fill="white"/>\n'
    for column, (variable, curves) in enumerate((("degree", by_degree), ("bits of a coefficient, at degree 16", by_bits))):
        series = {name: sweep(program, f"{name}, by {variable}", family) for name, family in curves.items()}
        svg += panel(series, "seconds", variable, column, 0) + panel(series, "megabytes", variable, column, 1)
    svg += "".join(label(295 + 80 * k, 18, f"● {name}", colour=colour) for k, (name, colour) in enumerate(COLOURS.items()))
    with open(output, "w", encoding="utf-8") as file:
        file.write(svg + "</svg>\n")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.set_int_max_str_digits(0)
    main(*sys.argv[1:])
