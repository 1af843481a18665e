"""Interleaved runs, so that a busy machine slows every contender alike."""

import gc
import os
import platform
import time


def best_times(contenders, rounds=7, clock=time.process_time):
    """Each contender's best time in seconds, by name.

    A contender is a function that does its untimed set-up, and returns the function to be timed.
    """
    best = dict.fromkeys(contenders, float("inf"))
    for _ in range(rounds):
        for name, prepare in contenders.items():
            run = prepare()
            gc.collect()
            start = clock()
            run()
            best[name] = min(best[name], clock() - start)
    return best


def machine():
    python = f"{platform.python_implementation()} {platform.python_version()}"
    return f"{python}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores"
