#!/usr/bin/env python3
"""Compares topologies of seeded curves: crosscheck.py CRUNODE CGAL_DRIVER [CURVES [FOR_CGAL [SEED]]]

Each curve must get the same summary by default as under --method projection. The first ones must
also have the components, regions, ends and valences that CGAL's analysis gives.
"""
import random
import subprocess
import sys
import tempfile
from typing import Callable

from families import Poly, add, dense, kostlan, multiply, terms, text, translate


def small(draw: random.Random, degree: int) -> Poly:
    """Often with so few bits that coincidences are common."""
    return dense(draw, draw.randint(1, degree), draw.choice((2, 3, 8)))


def generic(draw: random.Random) -> Poly:
    degree = draw.randint(3, 9)
    return kostlan(draw, degree) if draw.random() < 0.5 else dense(draw, degree, draw.choice((3, 10, 70)))


def sparse(draw: random.Random) -> Poly:
    return {key: c for key, c in dense(draw, draw.randint(3, 9), 3).items() if draw.random() < 0.25}


def symmetric(draw: random.Random) -> Poly:
    step = draw.choice((1, 2))
    return {(2 * i, step * j): c for (i, j), c in small(draw, 4).items()}


def product(draw: random.Random) -> Poly:
    return multiply(*(small(draw, 3) for _ in range(draw.randint(2, 3))))


def translates(draw: random.Random) -> Poly:
    f = small(draw, 4)
    return multiply(f, translate(f, draw.randint(-1, 1), draw.randint(1, 2)))


def projection(draw: random.Random) -> Poly:
    """Res_z(z^2 + a z + b, c z^2 + d z + e), which has nodes."""
    a, b, c, d, e = (dense(draw, degree, draw.choice((2, 6))) for degree in (1, 2, 1, 2, 3))
    u, v = add(d, multiply(a, c), -1), add(e, multiply(b, c), -1)
    return add(add(multiply(v, v), multiply(a, u, v), -1), multiply(b, u, u))


def powers(draw: random.Random) -> Poly:
    """Cusps, tacnodes or isolated points, where two curves meet."""
    f, g = small(draw, 3), small(draw, 2)
    return add(multiply(f, f), multiply(*[g] * draw.randint(2, 4)), draw.choice((-2, 1)))


def perturbed(draw: random.Random) -> Poly:
    singular = draw.choice((product, translates, projection, powers))(draw)
    return add(small(draw, 2), singular, 1 << draw.choice((4, 12, 24, 48, 100)))


FAMILIES: list[Callable[[random.Random], Poly]] = [
    generic, sparse, symmetric, product, translates, projection, powers, perturbed
]


def summaries(program: str, curves: list[Poly], *flags: str) -> list[str]:
    with tempfile.NamedTemporaryFile("w") as source:
        source.write("\n".join(map(text, curves)))
        source.flush()
        arguments = [program, "batch", "--format", "summary", "--file", source.name, *flags]
        return subprocess.run(arguments, text=True, stdout=subprocess.PIPE, check=False).stdout.splitlines()


def in_cgals_terms(summary: str) -> str:
    fields = dict(field.partition("=")[::2] for field in summary.split())
    valences = [v for v in fields.get("valences", "").split(",") if v not in ("2", "-")]
    return " ".join([fields.get(key, "?") for key in ("components", "regions", "ends")] + valences)


def count_differences(curves: list[Poly], ours: list[str], theirs: list[str]) -> int:
    if not len(curves) == len(ours) == len(theirs):
        sys.exit("A run ended early.")
    differences = [(f, a, b) for f, a, b in zip(curves, ours, theirs) if a != b or "error" in a]
    for f, a, b in differences:
        print(f"{text(f)}\n  {a}\n  {b}")
    return len(differences)


def main(program: str, driver: str, count: int = 100000, for_cgal: int = 3000, seed: int = 1) -> None:
    draw = random.Random(seed)
    curves: list[Poly] = []
    while len(curves) < count:
        f = FAMILIES[len(curves) % len(FAMILIES)](draw)
        if any(c and i + j for (i, j), c in f.items()):
            curves.append(f)
    ours = summaries(program, curves)
    wrong = count_differences(curves, ours, summaries(program, curves, "--method", "projection"))
    print(f"{count} curves, by default and by projection: {wrong} differ", flush=True)
    sample = curves[:for_cgal]
    done = subprocess.run([driver], input="".join(map(terms, sample)), text=True, stdout=subprocess.PIPE, check=True)
    against_cgal = count_differences(sample, list(map(in_cgals_terms, ours[:for_cgal])), done.stdout.splitlines())
    print(f"{len(sample)} curves, against CGAL: {against_cgal} differ")
    sys.exit(1 if wrong or against_cgal else 0)


if __name__ == "__main__":
    if not 3 <= len(sys.argv) <= 6:
        sys.exit(__doc__)
    main(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:]))
