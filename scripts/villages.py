"""Pack the centres of Indonesia's villages for `almanak.places.villages`.

python scripts/villages.py villages.csv

The source has the columns `district` (a code such as 11.01.01), `latitude` and `longitude`.
"""

import csv
import sys
from pathlib import Path

import numpy as np

PACKED = Path(__file__).parent.parent / "generator" / "almanak" / "places" / "data" / "villages.npz"


def main(source: Path) -> None:
    with source.open(encoding="utf-8", newline="") as file:
        rows = sorted(
            (
                int(row["district"].replace(".", "")),
                round(1000 * float(row["latitude"])),
                round(1000 * float(row["longitude"])),
            )
            for row in csv.DictReader(file)
        )
    # Neighbours differ little, so each column compresses well as the steps from one row to the next.
    steps = np.diff(np.array(rows), axis=0, prepend=0).T.astype("<i4", order="C")
    np.savez_compressed(PACKED, steps=steps)
    print(f"{len(rows)} villages in {PACKED.stat().st_size} bytes")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
