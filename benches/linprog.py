"""Solves the jobs of linprog.js as linear programs in (ln t, ln S, ln v), and times only the solving."""

import json
import sys
from math import exp, log, pi
from time import perf_counter
from typing import Any

import numpy as np
import scipy
from scipy.optimize import linprog


def program(job: dict[str, Any]) -> dict[str, Any]:
    setup, task = job["setup"], job["task"]
    machine, limits, force = setup["machine"], setup["limits"], setup["force_law"]
    m, band = setup["speed_law"]["m"], setup["speed_law"]["bands"][0]
    per_rpm = pi * task["diameter_mm"] / 1000
    x, y, n, c = force["x"], force["y"], force["n"], force["c"]
    rows = [
        ([band["x"], band["y"], 1], band["c"] / setup["life_min"] ** m),
        ([x, y, n + 1], 60000 * machine["power_kw"] * machine["efficiency"] / c),
        ([x, y, n], 2000 * machine["max_torque_nm"] / task["diameter_mm"] / c),
        ([x, y, n], limits["max_force_n"] / c),
    ]
    depth = task.get("depth_mm")
    return {
        "c": np.array([-1.0, -1.0, -1.0]),
        "A_ub": np.array([row for row, _ in rows]),
        "b_ub": np.log([most for _, most in rows]),
        "bounds": [
            (log(depth), log(depth)) if depth else (None, log(limits["max_depth_mm"])),
            (log(machine["feed_min_mm_rev"]), log(limits["max_feed_mm_rev"])),
            (log(machine["rpm_min"] * per_rpm), log(machine["rpm_max"] * per_rpm)),
        ],
    }


def main() -> None:
    work = json.load(sys.stdin)
    programs = [program(job) for job in work["jobs"]]
    seconds, results = [], []
    for _ in range(work["rounds"]):
        start = perf_counter()
        results = [linprog(**own) for own in programs]
        seconds.append(perf_counter() - start)
    removals = [exp(-result.fun) for result in results]
    json.dump({"seconds": seconds, "removals": removals, "version": scipy.__version__}, sys.stdout)


main()
