"""Prints intvalpy's best time on Neumaier's system of the given order, and its first unknown."""

import sys
import timeit

import intvalpy as ip
import numpy as np

# Plain doubles, as ours are; its extended precision is slower.
ip.precision.extendedPrecisionQ = False

n = int(sys.argv[1])
diagonal = np.eye(n, dtype=bool)
a = ip.Interval(np.where(diagonal, float(n), 0.0), np.where(diagonal, float(n), 2.0))
b = ip.Interval(np.full(n, 10.0), np.full(n, 20.0))
x = ip.Subdiff(a, b)
print(min(timeit.repeat(lambda: ip.Subdiff(a, b), number=1, repeat=9)), [float(x[0].a), float(x[0].b)])
