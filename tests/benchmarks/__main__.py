"""`make bench`: speed and memory, as ratios within one run. See docs/speed.md for the method."""

import compileall
import sys

from tests.benchmarks import across, bulk, corners, explorer, held_keys, soak, waits, whole_table

PARTS = {
    "peers": bulk.against_peers,
    "growth": bulk.growth,
    "corners": corners.corners,
    "random": waits.waits,
    "explorer": explorer.latency,
    "whole": whole_table.whole_table,
    "marks": whole_table.marks,
    "across": across.across,
    "held": held_keys.held_keys,
    "pages": explorer.first_pages,
    "memory": explorer.memory,
    "soak": soak.soak,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"Unknown part: {', '.join(unknown)}. The parts are: {', '.join(PARTS)}.")
    # An installed package has its bytecode. A checkout may not, where Python is told to write none.
    for folder in ("core", "tui"):
        compileall.compile_dir(folder, quiet=1)
    for name in sys.argv[1:] or PARTS:
        for row in PARTS[name]():
            print("|", " | ".join(row), "|", flush=True)
        print()
