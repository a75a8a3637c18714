"""Reads a configuration file, and reports all of its mistakes at once."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from almanak.config.certificates.read import read_certificates
from almanak.config.certificates.withdrawals import read_withdrawals, withdrawn_slugs
from almanak.config.checking.report import Report
from almanak.config.history.compare import with_history
from almanak.config.history.remembered import published_before
from almanak.config.locations.read import read_locations
from almanak.config.logo import read_logo
from almanak.config.model import Config, Publisher, Site
from almanak.config.published import read_published
from almanak.config.references import LocationIndex
from almanak.config.schema import FORMAT_VERSION, PublisherSection, Root, parse_years
from almanak.config.sections.calendar import CalendarSection
from almanak.config.sections.iqamah_doubts import iqamah_doubts
from almanak.errors import InputError
from almanak.messages import _, all_of, located
from almanak.overrides.folders import find_language
from almanak.overrides.strays import stray_files
from almanak.parsing.files import LineError, require_file
from almanak.sky.ephemeris import Sky, open_sky
from almanak.yamlfile.document import Spot

_REQUIRED = {"years": "`years: [this, next]`", "locations": "`locations: [Kota Semarang]`"}


def load_config(
    path: Path,
    strict: bool = False,
    *,
    unsaved: Mapping[Path, bytes] | None = None,
    output: Path | None = None,
) -> Config:
    """Read and check a configuration file.

    Raises one `InputError` with a line for each mistake and, if `strict`, for each warning too.
    `unsaved` holds the bytes of YAML files that are being edited, to read in place of those on disk.
    `output` is the output folder, if not the usual one: a project learns its past there if need be.
    """
    report = Report(path.parent, unsaved)
    root = _read_root(path, report)
    section = report.read_sound(Root, root)
    for key, example in _REQUIRED.items():
        if not root[key].value and not report.suggests(key):
            report.mistake(
                root[key], _("this is missing or empty. Add, for example, {example}.", example=example)
            )
    site = _read_site(section, root, report)
    before = report.mistake_count
    stored = read_published(path)
    published = published_before(path, stored, output or path.parent / "build", report)
    locations, earlier, lists = read_locations(root["locations"], site, published.places, report)
    sound = locations if locations and report.mistake_count == before else None
    if section.print:
        known = LocationIndex(locations)
        with report.at(root["print"]):
            books = section.print.resolve(lambda text: known.find(text).slug if sound else "", len(locations))
            site = replace(site, print=books)
    buildings = LocationIndex(sound, published.places) if sound else None
    certificates = read_certificates(
        root["certificates"], site, buildings, withdrawn_slugs(root["withdrawn"]), report
    )
    withdrawals = read_withdrawals(root["withdrawn"], certificates, published.certificates, report)
    config = Config(
        path, site, locations, certificates, lists=lists, withdrawals=withdrawals, published_bytes=stored
    )
    # After a mistake, a place or a certificate that could not be read would seem to have been removed.
    if not report.mistake_count:
        config = with_history(config, published, earlier, section.former_base_url, root, report)
    for stray, remedy in stray_files(path.parent, site.languages):
        report.warn(Spot(str(stray), 0), remedy)
    return replace(config, warnings=report.conclude(strict), sources=tuple(dict.fromkeys(report.sources)))


def _read_root(path: Path, report: Report) -> Spot:
    try:
        if path not in report.unsaved:
            require_file(path)
    except InputError as error:
        raise InputError(
            _("{error} `almanak init` starts a new almanac, and -c names another file.", error=error)
        ) from None
    report.sources.append(path)
    try:
        root = report.read_yaml(path)
    except LineError as error:
        raise InputError(located(path, error.line, error)) from None
    if not isinstance(root.value, dict):
        raise InputError(
            root.says(_("expected keys, at least {required}.", required=all_of(_REQUIRED.values())))
        )
    if root["version"].value not in (None, FORMAT_VERSION):
        # Its other keys may mean something else, so nothing is said of them.
        raise InputError(
            root["version"].says(
                _(
                    "this release reads format {format_version} only. Upgrade Almanak Falak, or write "
                    "`version: {format_version}`.",
                    format_version=FORMAT_VERSION,
                )
            )
        )
    return root


def _read_site(section: Root, root: Spot, report: Report) -> Site:
    site = Site(
        years=(),
        title=section.title,
        publisher=_read_publisher(root["publisher"], report),
        base_url=section.base_url,
        languages=_read_languages(section.languages, root["languages"], report),
        gazetteer=section.gazetteer,
        pages=section.pages,
        exports=section.exports,
    )
    with report.at(root["qibla"]):
        site = replace(site, qibla=section.qibla.resolve(site.qibla)) if section.qibla else site
    with report.at(root["prayer"]):
        site = replace(site, prayer=section.prayer.resolve(site.prayer)) if section.prayer else site
    for spot, doubt in iqamah_doubts(root["prayer"]):
        report.warn(spot, doubt)
    with report.at(root["ephemeris"]):
        kernel = None
        if section.ephemeris:
            require_file(kernel := report.source(section.ephemeris))
            kernel = kernel.resolve()
        sky = open_sky(kernel)
        site = replace(site, ephemeris=kernel, years=_read_years(section.years, root["years"], sky, report))
        with report.at(root["calendar"]):
            calendar = section.calendar or CalendarSection()
            settings = calendar.resolve(sky)
            site = replace(
                site,
                calendar=settings.named_for(site.years[0], site.years[-1]) if site.years else settings,
                holidays=calendar.holidays,
                own_dates=tuple(each.resolve() for each in calendar.dates),
            )
            for key, doubt in calendar.doubts(sky):
                report.warn(root["calendar"]["announced"][key], doubt)
    return site


def _read_years(texts: tuple[str, ...], spot: Spot, sky: Sky, report: Report) -> tuple[int, ...]:
    years: set[int] = set()
    for index, text in enumerate(texts):
        with report.at(spot[index]):
            named = parse_years(text)
            sky.require_year(min(named))
            sky.require_year(max(named))
            years.update(named)
    return tuple(sorted(years))


def _read_publisher(spot: Spot, report: Report) -> Publisher:
    if spot.value is None:
        return Publisher()
    if isinstance(spot.value, str):
        spot = replace(spot, value={"name": spot.value})
    section = report.read_sound(PublisherSection, spot)
    logo = None
    with report.at(spot["logo"]):
        logo = read_logo(report.source(section.logo)) if section.logo else None
    return Publisher(section.name, section.address, logo, section.colour)


def _read_languages(names: tuple[str, ...], spot: Spot, report: Report) -> tuple[str, ...]:
    codes = []
    for index, name in enumerate(names):
        with report.at(spot[index]):
            codes.append(find_language(name, report.folder))
    if not names:
        report.mistake(spot, _("the list is empty. Write [id], [en] or [id, en]."))
    return tuple(dict.fromkeys(codes)) or Site.languages
