"""Lists files with the verdict of Python's own parser: each line is 'yes' or 'no', a tab and a path.

    verdicts.py library COUNT SEED          files of the standard library, outside its tests
    verdicts.py mutants COUNT SEED FOLDER   copies of those, each with one slip, written to FOLDER
"""
import ast
import io
import random
import sys
import sysconfig
import tokenize
import warnings
from pathlib import Path

LEFT_OUT = {"test", "tests", "idle_test", "site-packages", "dist-packages"}
WRITTEN = {tokenize.NAME, tokenize.NUMBER, tokenize.STRING, tokenize.OP}


def accepts(source):
    try:
        ast.parse(source)
        return True
    except (SyntaxError, ValueError):
        return False


def library(chance):
    root = Path(sysconfig.get_paths()["stdlib"])
    files = sorted(p for p in root.rglob("*.py") if not LEFT_OUT & set(p.relative_to(root).parts))
    chance.shuffle(files)
    return files


def mutant(text, chance):
    """The text with one token dropped or one line indented wrongly, or None if it has no token."""
    lines = io.StringIO(text).readlines()
    tokens, firsts = [], []
    begins_line = True
    for token in tokenize.generate_tokens(io.StringIO(text).readline):
        if token.type in WRITTEN:
            tokens.append(token)
            if begins_line:
                firsts.append(token)
        begins_line = token.type == tokenize.NEWLINE or (begins_line and token.type not in WRITTEN)
    if not tokens:
        return None
    if chance.random() < 0.5:
        token = chance.choice(tokens)
        (first, start), (last, end) = token.start, token.end
        lines[first - 1 : last] = [lines[first - 1][:start] + lines[last - 1][end:]]
    else:
        row, column = chance.choice(firsts).start
        change = chance.choice([n for n in (-8, -4, -2, -1, 1, 2, 4, 8) if column + n >= 0])
        lines[row - 1] = " " * (column + change) + lines[row - 1][column:]
    return "".join(lines)


def main(job, count, seed, folder=None):
    if sys.version_info[:2] != (3, 11):
        return
    warnings.simplefilter("ignore")
    chance = random.Random(int(seed))
    files = library(chance)
    if job == "library":
        for file in files[: int(count)]:
            print("yes" if accepts(file.read_bytes()) else "no", file, sep="\t")
        return
    made = 0
    while made < int(count):
        with tokenize.open(chance.choice(files)) as source:
            text = source.read()
        text = mutant(text, chance) if accepts(text) else None
        if text is not None:
            file = Path(folder, f"{made}.py")
            file.write_text(text, encoding=source.encoding)
            print("yes" if accepts(file.read_bytes()) else "no", file, sep="\t")
            made += 1


main(*sys.argv[1:])
