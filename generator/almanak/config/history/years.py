"""The site's years against the present one and against those that it has published."""

from dataclasses import replace

from almanak.config.checking.report import Report
from almanak.config.model import Site
from almanak.messages import _
from almanak.today import today
from almanak.yamlfile.document import Spot


def with_earlier_years(site: Site, published: tuple[int, ...], spot: Spot, report: Report) -> Site:
    """Return the site with the years that it holds or has dropped, and warn if readers would lack today."""
    if not site.years:
        return site
    now = today().year  # This is all that a build takes from the clock.
    dropped = tuple(year for year in published if year not in site.years)
    held = tuple(year for year in dropped if year == now or now < year < site.years[0])
    if now in held:
        report.warn(
            spot,
            _(
                "{now} is not over, but its books, exports and most of its pages would be removed. Its "
                "prayer times stay until it ends, for subscribers and the mosque's screen. To keep all of "
                "it, write `years: [this, next]`.",
                now=now,
            ).coded("year-not-over"),
        )
    elif site.years[-1] < now:
        report.warn(
            spot,
            _(
                "every year is past, so the almanac has no times for today. Add {now}, or write `years: "
                "[this, next]`.",
                now=now,
            ).coded("years-past"),
        )
    present = next((year for year in site.years if year >= now), site.years[-1])
    return replace(site, held_years=held, dropped_years=dropped, present_year=present)
