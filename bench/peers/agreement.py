"""Prints the mean adjusted mutual information of pairs of groupings, which is 0 by chance and 1 at best.

usage: THREADS GROUPINGS.json
"""

import json
import statistics
import sys
from pathlib import Path

from sklearn.metrics import adjusted_mutual_info_score

if __name__ == "__main__":
    pairs = json.loads(Path(sys.argv[2]).read_text(encoding="utf-8"))
    print(statistics.fmean(adjusted_mutual_info_score(*pair) for pair in pairs))
