"""Spare the tests' dozen builds the work that is the same in all of them, or that no check reads.

Unlike the modules that describe a release, this one knows today's internals.
"""

import re
from contextlib import contextmanager
from functools import cache
from unittest.mock import patch

from almanak.publish.jobs import Job, Outcome
from almanak.render.press import Press
from almanak.wording import ephemeris

# These jobs' files have no promised address. Ramadan's maps are drawn, for the sake of their templates.
UNREAD_JOBS = r"villages|hilal maps \d+-(?!09)"


_write_texts, _written = ephemeris._texts, {}


def _hourly_texts(lang, values):
    key = (lang.code, *(each.tobytes() for each in values.values()))
    if key not in _written:
        _written[key] = _write_texts(lang, values)
    return _written[key]


@contextmanager
def spared_work(*, typeset=("certificate",)):
    """Lay out pages only in the jobs whose names start as in `typeset`, since that takes most of the time.

    Other PDFs get blank pages. Their templates are rendered, and their styles are read, all the same.
    """
    run, lay_out = Job.run, Press.typeset

    @cache
    def blank_page(press, stylesheets):
        return lay_out(press, "print/base.html", stylesheets=stylesheets, title="Blank")

    def leave_blank(press, template, /, *, stylesheets=(), **variables):
        press.render(template, **variables)
        return blank_page(press, stylesheets)

    def run_sparingly(job, press):
        if re.match(UNREAD_JOBS, job.name):
            return Outcome({}, ())
        with patch.object(Press, "typeset", lay_out if job.name.startswith(typeset) else leave_blank):
            return run(job, press)

    with (
        patch.object(Job, "run", run_sparingly),
        patch.object(ephemeris, "_texts", _hourly_texts),
    ):
        yield
