"""Work that many tests would repeat, done once in each test process.

Only a function whose result depends on nothing but its arguments belongs here. A build in a child process
shares nothing, so the tests that compare two builds' bytes still see each do all its own work.
"""

import filecmp
from functools import cache
from importlib.resources import files
from io import BytesIO
from pathlib import Path

from fontTools.ttLib import woff2

from almanak.publish.hilal import maps
from almanak.render import templating
from almanak.sky import ephemeris

PACKAGED_KERNEL = Path(str(files("skyfield_data") / "data" / "de421.bsp"))


def share_work(patch):
    patch.setattr(templating._Environment, "compile", _compiling_once(templating._Environment.compile))
    patch.setattr(ephemeris, "_open_sky", _opening_copies_once(ephemeris._open_sky))
    patch.setattr(woff2, "decompress", _unpacking_once(woff2.decompress))
    # A worker keeps only the last few evenings, since one build never returns to an earlier one.
    patch.setattr(maps, "world_zones", cache(maps.world_zones))


def _compiling_once(compile_template):
    """Each `Press` compiles its templates anew, though the same text always gives the same code."""
    compiled = {}

    def compile_once(environment, *arguments):
        if arguments not in compiled:
            compiled[arguments] = compile_template(environment, *arguments)
        return compiled[arguments]

    return compile_once


def _unpacking_once(decompress):
    """WeasyPrint unpacks every font for each `Press`, which takes longer than a short PDF."""

    @cache
    def unpacked(font):
        decompress(BytesIO(font), plain := BytesIO())
        return plain.getvalue()

    return lambda source, target: target.write(unpacked(source.read()))


def _opening_copies_once(open_sky):
    """A stored project has its own copy of the packaged kernel, for which all would be worked out again."""

    @cache
    def open_once(path):
        is_copy = path.name == PACKAGED_KERNEL.name and path.is_file() and filecmp.cmp(path, PACKAGED_KERNEL)
        return open_sky(PACKAGED_KERNEL if is_copy else path)

    return open_once
