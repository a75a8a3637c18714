"""Make the static, subset fonts in templates/fonts/ from the fontpkg packages.

A variable font costs WeasyPrint over a second for every PDF, and a phone 600 kB. The results are committed,
so that no build pays for making them. They are renamed because the Open Font License reserves "Source".
"""

from copy import copy
from importlib.resources import files
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

FOLDER = Path(__file__).parent.parent / "templates" / "fonts"

LATIN = "20-7e,a0-17f,218-21b,2b9-2bf,2c6,2da,2dc,2010-2015,2018-201e,2020-2022,2026,2032-2033,2039-203a,2212"
TRANSLITERATION = "1e0c-1e0f,1e20-1e21,1e24-1e25,1e2a-1e2b,1e60-1e63,1e6c-1e6f,1e92-1e96"
FORMULAS = "391-3a9,3b1-3c9,2007-2009,202f,2070-2089,2190-2199,2206,221a,221e,2248,2260,2264-2265"
MARKS = "25a0-25a1,25b2-25b3,25b6,25bc,25c0,25c6,25cb,25cf,2713"
TEXT = f"{LATIN},{TRANSLITERATION},{FORMULAS},{MARKS}"
ARABIC = "20,600-6ff,750-77f,200c-200f,fdf2,fdfa,fdfd"
# A reader's first visit fetches only these letters of these faces; site/site.css has the same lists.
COMMON, ON_EVERY_PAGE = "20-ff,2000-27ff", ("sans-regular", "sans-bold", "serif-bold")

SANS, SERIF, AMIRI = "fontpkg_source_sans_3", "fontpkg_source_serif_4", "fontpkg_amiri"
# fmt: off
FONTS: tuple[tuple[str, str, str, str, dict[str, int], str], ...] = (
    ("Almanak Sans", "Regular", SANS, "SourceSans3[wght].ttf", {"wght": 400}, TEXT),
    ("Almanak Sans", "Bold", SANS, "SourceSans3[wght].ttf", {"wght": 600}, TEXT),
    ("Almanak Sans", "Italic", SANS, "SourceSans3-Italic[wght].ttf", {"wght": 400}, TEXT),
    ("Almanak Serif", "Regular", SERIF, "SourceSerif4[opsz,wght].ttf", {"wght": 400, "opsz": 12}, TEXT),
    ("Almanak Serif", "Bold", SERIF, "SourceSerif4[opsz,wght].ttf", {"wght": 600, "opsz": 24}, TEXT),
    ("Almanak Serif", "Italic", SERIF, "SourceSerif4-Italic[opsz,wght].ttf", {"wght": 400, "opsz": 12}, TEXT),
    ("Almanak Arabic", "Regular", AMIRI, "Amiri-Regular.ttf", {}, ARABIC),
)
# fmt: on


def make(family: str, style: str, package: str, name: str, axes: dict[str, int], unicodes: str) -> None:
    font = TTFont(str(files(package) / "files" / name), recalcTimestamp=False)
    options = subset.Options(hinting=False, name_IDs=[0, 1, 2, 3, 4, 5, 6, 13, 14], notdef_outline=True)
    if axes:
        options.layout_features = ["kern", "tnum", "pnum", "lnum", "mark", "ccmp"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(unicodes))
    subsetter.subset(font)
    if axes:
        font = instantiateVariableFont(font, axes)
        del font["STAT"]
    unshare_glyphs(font)
    postscript = f"{family.replace(' ', '')}-{style}"
    for number, text in {1: family, 2: style, 3: postscript, 4: f"{family} {style}", 6: postscript}.items():
        font["name"].removeNames(nameID=number)
        font["name"].setName(text, number, 3, 1, 0x409)
    font.flavor = "woff2"
    stem = f"{family.split()[1]}-{style}".lower()
    font.save(FOLDER / f"{stem}.woff2")
    if stem in ON_EVERY_PAGE:
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=subset.parse_unicodes(COMMON))
        subsetter.subset(font := TTFont(FOLDER / f"{stem}.woff2", recalcTimestamp=False))
        font.save(FOLDER / f"{stem}-common.woff2")


def unshare_glyphs(font: TTFont) -> None:
    """A PDF maps each glyph back to one character, so a space that shares the no-break space's is lost."""
    taken = set()
    for code, shared in sorted(font.getBestCmap().items()):
        if shared in taken:
            own = f"{shared}.{code:x}"
            font["glyf"][own], font["hmtx"][own] = copy(font["glyf"][shared]), font["hmtx"][shared]
            font.setGlyphOrder(font["glyf"].glyphOrder)
            for table in font["cmap"].tables:
                if code in table.cmap:
                    table.cmap[code] = own
        taken.add(shared)


if __name__ == "__main__":
    for row in FONTS:
        make(*row)
    licences = [(files(package) / "LICENSE").read_text(encoding="utf-8") for package in (SANS, SERIF, AMIRI)]
    heading = "Almanak Sans, Serif and Arabic are subsets of Source Sans 3, Source Serif 4 and Amiri.\n"
    (FOLDER / "OFL.txt").write_text("\n\n".join([heading, *licences]), encoding="utf-8")
