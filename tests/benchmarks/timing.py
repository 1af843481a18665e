"""Interleaved runs, so that a busy machine slows every contender alike."""

import gc
import os
import platform
import time
from operator import truediv
from statistics import median


def median_times(contenders, rounds=7, clock=time.process_time):
    """Each contender's time in seconds, by name.

    A contender is a function that does its untimed set-up, and returns the function to be timed.
    A shared machine's speed drifts, so each time is taken as a ratio to the first contender's in
    the same round, and the median ratio is scaled by the first contender's median.
    """
    times = {name: [] for name in contenders}
    for _ in range(rounds):
        for name, prepare in contenders.items():
            run = prepare()
            gc.collect()
            start = clock()
            run()
            times[name].append(clock() - start)
    first = next(iter(times.values()))
    return {name: median(map(truediv, own, first)) * median(first) for name, own in times.items()}


def machine():
    python = f"{platform.python_implementation()} {platform.python_version()}"
    return f"{python}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
