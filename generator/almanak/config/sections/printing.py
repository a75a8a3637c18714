"""The `print:` section: which books are made, on what paper, and by which engine."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from almanak.config.checking.section import (
    Flag,
    KeyedError,
    Many,
    Number,
    Section,
    Text,
    keyed,
    one_of,
    within,
)
from almanak.messages import _

BOOK_EDITIONS = ("pocket", "booklet", "wall", "regional", "ephemeris")
ENGINES = ("auto", "weasyprint", "browser")
SIZES_MM = {"a6": (105, 148), "a5": (148, 210)}
PAPERS_MM = {"a4": (210, 297), "f4": (215, 330)}
WIDEST_BLEED_MM = 10
MOST_REGIONAL_PLACES = 2000


@dataclass(frozen=True)
class PrintSettings:
    editions: tuple[str, ...] = ("pocket",)
    size: str = "a6"
    """This is the size of the pocket book's and the booklet's pages."""
    paper: str = "a4"
    """The booklet's sheets, the wall calendar and the regional volume are printed on this paper."""
    bleed_mm: float = 0.0
    crop_marks: bool = False
    main_town: str = ""
    """The main town is given by its slug. If that is empty, it is the first location."""
    engine: str = "auto"

    @property
    def for_print_shop(self) -> bool:
        return self.crop_marks or self.bleed_mm > 0


class PrintSection(Section):
    editions: Many[Annotated[str, one_of(_("edition"), (*BOOK_EDITIONS, "none"))]] = PrintSettings.editions
    size: Annotated[str, one_of(_("size"), SIZES_MM)] = PrintSettings.size
    paper: Annotated[str, one_of(_("paper"), PAPERS_MM)] = PrintSettings.paper
    bleed: Annotated[Number, within(0, WIDEST_BLEED_MM)] = PrintSettings.bleed_mm
    crop_marks: Flag = PrintSettings.crop_marks
    main_town: Text = ""
    engine: Annotated[str, one_of(_("engine"), ENGINES)] = PrintSettings.engine

    def resolve(self, slug_of: Callable[[str], str], places: int) -> PrintSettings:
        """Return the checked settings.

        `slug_of` finds the location that a text names, or raises `InputError`.
        """
        if "none" in self.editions and len(set(self.editions)) > 1:
            raise KeyedError(_("`none` turns every book off. Remove either it or the others."), "editions")
        if "regional" in self.editions and places > MOST_REGIONAL_PLACES:
            raise KeyedError(
                _(
                    "a regional volume holds at most {most_regional_places:,} places, not {places:,}. "
                    "Remove `regional`, or make an almanac for each province.",
                    most_regional_places=MOST_REGIONAL_PLACES,
                    places=places,
                ).coded("volume-too-large"),
                "editions",
            )
        with keyed("main_town"):
            main_town = self.main_town and slug_of(self.main_town)
        editions = tuple(name for name in BOOK_EDITIONS if name in self.editions)
        return PrintSettings(
            editions, self.size, self.paper, self.bleed, self.crop_marks, main_town, self.engine
        )
