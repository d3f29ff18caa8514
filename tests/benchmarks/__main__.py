"""`make bench`: speed and memory, as ratios within one run. See docs/speed.md for the method."""

import sys

from tests.benchmarks import bulk, explorer

PARTS = {
    "peers": bulk.against_peers,
    "growth": bulk.growth,
    "explorer": explorer.latency,
    "memory": explorer.memory,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"Unknown part: {', '.join(unknown)}. The parts are: {', '.join(PARTS)}.")
    for name in sys.argv[1:] or PARTS:
        for row in PARTS[name]():
            print("|", " | ".join(row), "|", flush=True)
        print()
