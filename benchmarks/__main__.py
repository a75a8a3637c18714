"""`python -m benchmarks`: measures the figures of docs/performance.md, and sets each against its target."""

import sys
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks.brief import brief, crowd
from benchmarks.measure import Row, hardware, markdown
from benchmarks.suite import BENCHMARKS, DISTRICTS, REGENCIES, Bench, Samples


@click.command(context_settings={"show_default": True})
@click.argument("names", nargs=-1, type=click.Choice([*BENCHMARKS, "brief", "crowd"]))
@click.option("--places", type=click.IntRange(1, REGENCIES), default=REGENCIES, help="Regencies to sample.")
@click.option("--books", type=click.IntRange(1, REGENCIES), default=60, help="Regencies to build with PDFs.")
@click.option("--districts", type=click.IntRange(1, DISTRICTS), default=1500, help="Kecamatan to sample.")
@click.option("--mosques", type=click.IntRange(2), default=1000, help="Mosques to build both brief and full.")
@click.option(
    "--brief-districts", type=click.IntRange(1, DISTRICTS), default=DISTRICTS, help="Brief kecamatan."
)
@click.option("--crowd-size", type=click.IntRange(2, 100_000), default=100_000, help="Mosques in `crowd`.")
@click.option("--full", is_flag=True, help="Sample nothing. Needs about 10 GB of disk.")
def main(
    names: tuple[str, ...],
    places: int,
    books: int,
    districts: int,
    mosques: int,
    brief_districts: int,
    crowd_size: int,
    full: bool,
) -> None:
    """Run the named benchmarks, or all but `crowd`. Keep the machine idle: builds are timed by the clock."""
    if sys.platform == "win32":
        sys.exit("The benchmarks read the processes' memory as Linux and macOS report it. Use WSL.")
    needs_peers = not names or set(names) - {"brief", "crowd"}
    if needs_peers and not (find_spec("adhanpy") and find_spec("islamic_times")):
        sys.exit("The peers are missing. Run: pip install -r benchmarks/requirements.txt")
    samples = Samples(REGENCIES, REGENCIES, DISTRICTS) if full else Samples(places, books, districts)
    parts = BENCHMARKS | {"brief": partial(brief, mosques=mosques, districts=brief_districts)}
    if "crowd" in names:
        parts["crowd"] = partial(crowd, count=crowd_size)
    rows: list[Row] = []
    with TemporaryDirectory(prefix="almanak-benchmarks-") as folder:
        bench = Bench(Path(folder), samples)
        for name, benchmark in parts.items():
            if name in names or not names:
                click.echo(name, err=True)
                for row in benchmark(bench):
                    click.echo(f"  {row.work}: {row.ours}  {row.result}", err=True)
                    rows.append(row)
    command = " ".join(["python -m benchmarks", *sys.argv[1:]])
    click.echo(f"\n`{command}` on {hardware()}:\n\n{markdown(rows)}")


main()
