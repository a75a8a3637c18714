"""A PDF as a reader's program sees it: words, where they stand, and how large they are."""

import re
from collections import Counter, defaultdict
from ctypes import c_double
from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from itertools import pairwise, product
from math import hypot

import pypdfium2 as pdfium
import pytest
from pypdfium2 import raw

from almanak.publish.books.plan import jobs
from tests.support import project, run_jobs

MM = 72 / 25.4


@dataclass
class Word:
    """In points from the page's lower left corner."""

    text: str
    left: float
    right: float
    baseline: float
    size: float

    @property
    def middle(self):
        return (self.left + self.right) / 2


class Page:
    def __init__(self, page):
        self.raw = page
        self.width, self.height = page.get_size()

    @cached_property
    def words(self):
        text, words, parted = self.raw.get_textpage(), [], True
        x, y, matrix = c_double(), c_double(), raw.FS_MATRIX()
        x0, y0, *_ = self.raw.get_mediabox()
        for index in range(text.count_chars()):
            letter = chr(raw.FPDFText_GetUnicode(text, index))
            if letter.isspace():
                parted = True
                continue
            raw.FPDFText_GetCharOrigin(text, index, x, y)
            left, _, right, _ = text.get_charbox(index)
            left, right, y.value = left - x0, right - x0, y.value - y0
            if parted or abs(y.value - words[-1].baseline) > 1 or left - words[-1].right > words[-1].size / 2:
                raw.FPDFText_GetMatrix(text, index, matrix)
                size = raw.FPDFText_GetFontSize(text, index) * hypot(matrix.a, matrix.b)
                words.append(Word("", left, right, y.value, size))
            word, parted = words[-1], False
            word.text, word.left, word.right = (
                word.text + letter,
                min(word.left, left),
                max(word.right, right),
            )
        return words

    @cached_property
    def lines(self):
        """From the top, each from the left."""
        lines = defaultdict(list)
        for word in self.words:
            lines[round(word.baseline, 1)].append(word)
        return [sorted(lines[y], key=lambda word: word.left) for y in sorted(lines, reverse=True)]

    @cached_property
    def rows(self):
        return [[word.text for word in line] for line in self.lines]

    @cached_property
    def text(self):
        return " ".join(word for row in self.rows for word in row)

    @cached_property
    def picture(self):
        return self.raw.render().to_pil().convert("RGB")

    def colour_at(self, x, y):
        return self.picture.getpixel((round(x), round(self.height - y)))


def read(data):
    return [Page(page) for page in pdfium.PdfDocument(data)]


def bookmarks(data):
    """Each label's page, counted from 1."""
    marks = pdfium.PdfDocument(data).get_toc()
    return [(mark.get_title(), mark.get_dest().get_index() + 1) for mark in marks]


def make(folder, yaml, kind, engine=None):
    """The files of the jobs whose names start with `kind`."""
    config, press = project(folder, yaml, engine=engine)
    return run_jobs([job for job in jobs(config, press.inputs) if job.name.startswith(kind)], press)


def to_the_second(moment):
    return f"{moment + timedelta(seconds=0.5):%H:%M:%S}"


def assert_same_pages(one, other):
    """Both have as many pages, and the same letters from each bookmark to the next.

    The engines may end a line elsewhere, and may put a long table's last row on the next page.
    """
    marks, books = bookmarks(one), (read(one), read(other))
    assert (marks, len(books[0])) == (bookmarks(other), len(books[1]))
    for start, end in pairwise(sorted({0, *(number - 1 for _, number in marks), len(books[0])})):
        first, second = (_letters(pages[start:end]) for pages in books)
        assert first == second, (start + 1, first - second, second - first)
    for first, second in zip(*books, strict=True):
        assert (first.width, first.height) == pytest.approx((second.width, second.height), abs=0.05)
        # WeasyPrint rounds each tab stop up to a whole pixel. A skipped stop would be 25 points out.
        assert _lefts_of_times(first) == pytest.approx(_lefts_of_times(second), abs=5)


def _letters(pages):
    """Without rows of dots, and without Arabic, whose ligatures WeasyPrint does not give back as letters."""
    text = "".join(page.raw.get_textpage().get_text_range() for page in pages)
    return Counter(re.sub(r"[\s.\u0378\u0600-\u06ff]", "", text).replace("\ufffe", "-"))


def _lefts_of_times(page):
    """Where each time of a table's row starts, which shows whether the tab stops agree."""
    rows = ([word.left for word in line if re.match(r"\d\d:\d\d", word.text)] for line in page.lines)
    return sorted(left for row in rows if len(row) > 3 for left in row)


def assert_legible(pages, margin_mm):
    for number, page in enumerate(pages, start=1):
        margin = margin_mm * MM
        for word in page.words:
            assert margin <= word.left <= word.right <= page.width - margin, (number, word)
            assert margin <= word.baseline <= page.height - margin, (number, word)
            assert word.size >= 6.99, (number, word)


def assert_no_overprinting(pages):
    for number, page in enumerate(pages, start=1):
        for upper, lower in pairwise(page.lines):
            if upper[0].baseline - lower[0].baseline < 0.6 * lower[0].size:
                for one, other in product(upper, lower):
                    assert one.right < other.left or other.right < one.left, (number, one, other)
