from collections.abc import Iterator

from almanak.config.model import Config, Location
from almanak.falak.rashd.daily import OFFSETS_DEG
from almanak.publish.browser.days import days_file
from almanak.publish.browser.field import field_file
from almanak.publish.browser.install import icon_files, manifest_file, worker_file
from almanak.publish.browser.pictures import picture_file
from almanak.publish.browser.preview import preview_file
from almanak.publish.browser.scripts import script_files
from almanak.publish.browser.search import index_file
from almanak.publish.browser.sun import sun_file
from almanak.publish.browser.villages import tiles_around, village_files
from almanak.publish.browser.words import instructions, words_file
from almanak.publish.jobs import Job, job
from almanak.render import urls
from almanak.render.inputs import Files, Inputs
from almanak.render.press import Press
from almanak.wording.prayer.cells import time_names
from almanak.wording.qibla import qibla_method_text
from almanak.wording.rashd.rows import BEST_MARK, POOR_MARK


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    yield job("scripts", script_files).once()
    yield job("icons", icon_files).once()
    if config.site.base_url:
        yield job("link preview", preview_file).once()
    yield job("villages", village_files).once()
    yield job("scripted pages", _pages)
    yield job("search index", index_file, config.locations).once()
    yield job("service worker", worker_file, config.locations).once()
    for year in config.site.years:
        yield job(f"sun table {year}", sun_file, year).once()


def place_files(press: Press, location: Location) -> Files:
    return press.place_page(
        location,
        urls.screen(location.slug),
        "site/browser/screen.html",
        title=press.lang.t("browser.screen.title"),
        description=press.lang.t("browser.screen.description", place=location.place.name),
        village_tiles=tiles_around(location.place),
    )


def place_year_files(press: Press, location: Location, year: int) -> Files:
    """Make a year's figures in the first language's folder only. Every language reads them there."""
    return {} if press.prefix else days_file(press, location, year)


def _pages(press: Press) -> Files:
    lang, t = press.lang, press.lang.t
    qibla_method = qibla_method_text(lang, press.site.qibla)
    files = words_file(press) | field_file(press) | manifest_file(press) | picture_file(press)
    files |= press.page(
        urls.EMBEDDED_PANEL,
        "site/share/panel.html",
        title=t("share.embed.title"),
        description=t("share.embed.description"),
    )
    files |= press.page(
        urls.CALCULATOR,
        "site/browser/calculator.html",
        title=t("browser.calculator.title"),
        description=t("browser.calculator.description"),
        qibla_method=qibla_method,
        time_names=time_names(lang),
        offsets=[lang.degrees(offset_deg, 0) for offset_deg in OFFSETS_DEG[1:]],
        ways=instructions(lang),
        rashd_key=f"{BEST_MARK} {t('rashd.key_best')}; {POOR_MARK} {t('rashd.key_poor')}.",
    )
    files |= press.page(
        urls.COMPASS,
        "site/browser/compass.html",
        title=t("nav.compass"),
        description=t("browser.compass.description"),
        qibla_method=qibla_method,
    )
    return files | press.page(
        urls.OFFLINE,
        "site/browser/offline.html",
        title=t("browser.offline.title"),
        description=t("browser.offline.text"),
    )
