"""Times Codac's paving. Building the problem and reading the result are not timed.

roots EQUATIONS BOX           prints the seconds to enclose the roots in boxes of width 1e-6, unproved,
                              and fails if they miss a root that the tables list
region CONDITION BOX WIDTH    prints the seconds, the volume inside and the volume undecided
"""

import csv
import os
import re
import signal
import sys
import time

import codac

# Seconds of processor time after which a paving of roots is given up.
LIMIT = 1

kind, text, box = sys.argv[1:4]
sides = [re.fullmatch(r"(\w+)=\[(.*),(.*)\]", side).groups() for side in box.split()]
whole = codac.IntervalVector([[float(lo), float(hi)] for _, lo, hi in sides])
x = codac.VectorVar(len(sides))
names = {**vars(codac), "ln": codac.log, **{side[0]: x[k] for k, side in enumerate(sides)}}


def function(formulas):
    return codac.AnalyticFunction([x], [eval(f.replace("^", "**"), names) for f in formulas])


def pave(how, width):
    """The paving, and the best time of as many runs as fit in a second."""
    first, best = time.perf_counter(), float("inf")
    while time.perf_counter() - first < 1:
        signal.setitimer(signal.ITIMER_VIRTUAL, LIMIT if kind == "roots" else 0)
        start, used = time.perf_counter(), time.process_time()
        paving = codac.pave(whole, how, width)
        # A long run on a busy machine counts by its processor time, which is too coarse for a short one.
        used = time.process_time() - used
        best = min(best, time.perf_counter() - start, used if used > 0.1 else best)
    return paving, best


def rows(name):
    with open(f"{os.environ['DIRECTED_INTERVAL_DATA']}/{name}.tsv") as table:
        return list(csv.DictReader(table, delimiter="\t"))


if kind == "roots":
    zero = codac.IntervalVector.zero(len(sides))
    paving, seconds = pave(codac.CtcInverse(function(text.split(" ; ")), zero), 1e-6)
    boxes = [box for box in paving.boxes(paving.outer) if not box.is_empty()]
    (name,) = (row["name"] for row in rows("systems") if row["equations"] == text)
    for root in (row["root"].split() for row in rows("roots") if row["name"] == name):
        near = codac.IntervalVector([[float(r) - 1e-9, float(r) + 1e-9] for r in root])
        if not any(box.intersects(near) for box in boxes):
            sys.exit(1)
    print(seconds)
else:
    parts = [re.fullmatch(r"(.*) (<=|>=) (.*)", part).groups() for part in text.split(" && ")]
    allowed = [[-codac.oo, float(c)] if sign == "<=" else [float(c), codac.oo] for _, sign, c in parts]
    formulas = [part[0] for part in parts]
    if len(parts) == 1:
        scalar = codac.AnalyticFunction([x], eval(formulas[0].replace("^", "**"), names))
        separator = codac.SepInverse(scalar, codac.Interval(*allowed[0]))
    else:
        separator = codac.SepInverse(function(formulas), codac.IntervalVector(allowed))
    paving, seconds = pave(separator, float(sys.argv[4]))
    inside, undecided = (sum(b.volume() for b in paving.boxes(k)) for k in (paving.inner, paving.bound))
    print(seconds, inside, undecided)
