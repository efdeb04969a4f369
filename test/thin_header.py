#!/usr/bin/env python3
"""Thins FLINT's headers for the linter: thin_header.py SOURCE... <preprocessed >thinned

Every check of clang-tidy visits every function in the headers, which takes most of its time. This
leaves out those that the sources cannot reach. The input comes from `clang -E -dD`.
"""
import re
import sys

WORD = re.compile(r"[A-Za-z_]\w*")
LITERAL = re.compile(r'"(\\.|[^"\\])*"' r"|'(\\.|[^'\\])*'")
FUNCTION = re.compile(r"\s*(?!typedef\b)[\w\s*]*?\b((?!__)\w+)\s*\((?!\s*\*)")
MARKER = re.compile(r'# \d+ "(.*)"')


def items_of(lines: list[str]) -> list[str]:
    """The directives, and the declarations at file scope. Those of the compiler itself are dropped."""
    items: list[str] = []
    pending, depth, built_in = "", 0, False
    for line in lines:
        if marker := MARKER.match(line):
            built_in = marker[1].startswith("<")
        elif line.startswith("#"):
            items += [] if built_in else [line]
        else:
            pending += line
            bare = LITERAL.sub("", line)
            depth += bare.count("{") - bare.count("}")
            if depth == 0 and bare.rstrip().endswith((";", "}")):
                items.append(pending)
                pending = ""
    return items


def reachable(items: list[str], words: set[str]) -> list[str]:
    """Types, variables and macros all stay."""
    uses: dict[str, set[str]] = {}
    names: list[str] = []
    for item in items:
        function = None if item.startswith("#") else FUNCTION.match(item)
        names.append(function[1] if function else "")
        key = WORD.findall(item)[1] if item.startswith("#define") else names[-1]
        uses.setdefault(key, set()).update(WORD.findall(item))
    waiting = list(words | {""})
    words = set(waiting)
    while waiting:
        new = uses.get(waiting.pop(), set()) - words
        words |= new
        waiting += new
    return [item for item, name in zip(items, names) if name in words]


def main(sources: list[str]) -> None:
    words: set[str] = set()
    for source in sources:
        with open(source, encoding="utf-8") as file:
            words.update(WORD.findall(file.read()))
    sys.stdout.write("#pragma once\n#pragma clang system_header\n")
    items = reachable(items_of(sys.stdin.readlines()), words)
    # The macros come last, so that they do not expand the declarations a second time.
    sys.stdout.writelines(sorted(items, key=lambda item: item.startswith("#")))


if __name__ == "__main__":
    main(sys.argv[1:])
