"""Reads a job as a line of JSON, then runs and times sosfilt once for each line that follows."""

import json
import sys
import time

import numpy as np
from scipy.signal import sosfilt

job = json.loads(sys.stdin.readline())
sos, x = np.array(job["sos"]), np.array(job["x"])
for _ in sys.stdin:
    start = time.perf_counter()
    y = sosfilt(sos, x)
    milliseconds = 1000 * (time.perf_counter() - start)
    print(json.dumps({"milliseconds": milliseconds, "last": y[-1]}), flush=True)
