"""What a job works with: the site's settings, the sky, and one language's words and templates."""

from functools import cache, cached_property, partial

from markupsafe import Markup

from almanak.config.model import Location
from almanak.falak.prayer.times import DAY_TIMES
from almanak.messages import _, about_place
from almanak.overrides.sources import Sources
from almanak.render import links, palette, urls
from almanak.render.former import FORMER_NAMES
from almanak.render.inputs import Files, Inputs
from almanak.render.pdf.engines import choose_engine, open_typesetter
from almanak.render.pdf.interface import Document, Supplies, Typesetter
from almanak.render.templating import Templates
from almanak.version import __version__
from almanak.wording.context import Context
from almanak.wording.language import Language


class Press(Context):
    """A press makes the pages and PDFs of one language, one job at a time.

    Each worker makes one press, and gets those of the other languages from `in_language`.
    """

    def __init__(self, inputs: Inputs, code: str | None = None, first: "Press | None" = None) -> None:
        self.inputs = inputs
        self.sources = Sources(inputs.overrides)
        super().__init__(inputs.site, Language(code or inputs.site.languages[0], self.sources))
        self.colours = palette.light(self.site.publisher.colour)
        self.warnings: list[str] = first.warnings if first else []
        self._first = first or self
        self._siblings: dict[str, Press] = first._siblings if first else {self.lang.code: self}
        logo = self.site.publisher.logo
        self.logo_path = f"assets/logo{logo.suffix}" if logo else ""
        self._templates = Templates(
            self.sources,
            site=self.site,
            lang=self.lang,
            t=self.lang.t,
            urls=urls,
            link=links.link,
            asset=links.asset,
            public_url=self.public_url,
            colours=self.colours,
            day_times=DAY_TIMES,
            paint=cache(partial(palette.paint, self.colours)),
            logo_path=self.logo_path,
            has_pdf=inputs.pdf,
            ephemeris_name=self.sky.name,
            version=__version__,
            **FORMER_NAMES,
        )

    def in_language(self, code: str) -> "Press":
        if code not in self._siblings:
            self._siblings[code] = Press(self.inputs, code, self._first)
        return self._siblings[code]

    @property
    def prefix(self) -> str:
        """Return this language's folder under the site's root, such as `en/`. The first language has none."""
        return "" if self is self._first else f"{self.lang.code}/"

    @property
    def has_owners_templates(self) -> bool:
        return not self._templates.all_ours

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def warn_of(self, location: Location, message: str) -> None:
        self.warn(about_place(location.place.name, location.slug, message))

    def file(self, path: str, data: bytes | str) -> Files:
        """Return a public file of this language. The links in a template's text become relative to it."""
        if isinstance(data, str):
            data = links.resolve_for_site(data.encode(), path, self.prefix)
        return {f"site/{self.prefix}{path}": data}

    def page(self, path: str, template: str, /, *, title: str, description: str, **context: object) -> Files:
        translations = [(code, name, prefix + path) for code, name, prefix in self._languages]
        context = {
            "title": title,
            "description": description,
            "path": path,
            "translations": translations,
        } | context
        return self.file(path, self._templates.render(template, context))

    @cached_property
    def _languages(self) -> list[tuple[str, str, str]]:
        presses = map(self.in_language, self.site.languages)
        return [(each.lang.code, each.lang.t("common.language"), each.prefix) for each in presses]

    def place_page(
        self,
        location: Location,
        path: str,
        template: str,
        /,
        *,
        title: str,
        description: str,
        **context: object,
    ) -> Files:
        """Return a page that extends `site/place.html`, with the place's name added to its title."""
        return self.page(
            path,
            template,
            title=f"{title} · {location.place.name}",
            heading=title,
            description=description,
            location=location,
            place=location.place,
            **context,
        )

    def render(self, template: str, /, **context: object) -> Markup:
        """Render any template, such as a figure, for `file` or to go into any page or PDF."""
        return Markup(self._templates.render(template, context))

    def public_url(self, path: str = "") -> str:
        """Return the full address of a path of this language, or an empty text without `base_url`."""
        return self.site.base_url + links.url_quoted(self.prefix + path) if self.site.base_url else ""

    def pdf(self, template: str, /, *, stylesheets: tuple[str, ...] = (), **context: object) -> bytes:
        """Print a template that extends `print/base.html`, with `print/base.css` and then `stylesheets`."""
        return self.write_pdf(self.typeset(template, stylesheets=stylesheets, **context))

    def typeset(self, template: str, /, *, stylesheets: tuple[str, ...] = (), **context: object) -> Document:
        """Lay out the pages that `pdf` would print, without writing them yet."""
        return self._first._typesetter.typeset(
            self._render_for_pdf(template, **context), ("print/base.css", *stylesheets)
        )

    def write_pdf(self, *documents: Document) -> bytes:
        """Write documents that were typeset with the same stylesheets as one PDF."""
        return self._first._typesetter.write(documents)

    @cached_property
    def _typesetter(self) -> Typesetter:
        engine = self.inputs.engine or choose_engine(self.site.print.engine)
        return open_typesetter(engine, Supplies(self._render_for_pdf, self._printable, self.warn))

    def _render_for_pdf(self, template: str, /, **context: object) -> str:
        text = self.render(template, **context)
        if not self.site.base_url and links.leads_to_site(text):
            self.warn(
                _(
                    "templates/{template}, or a figure in it, links to the website, but a PDF can do that "
                    "only if the site's address is known. Set base_url, or remove the link.",
                    template=template,
                ).coded("link-without-address")
            )
        return links.resolve_for_pdf(text, self.site.base_url, self.prefix)

    def _printable(self, path: str) -> bytes | None:
        """Return a file for a PDF, named as in the project's folder or as among the site's assets."""
        logo = self.site.publisher.logo
        if logo and path == self.logo_path:
            return logo.data
        if path == "assets/icon.svg":
            return self._render_for_pdf("figures/emblem.svg", colour=self.colours["accent"]).encode()
        if path.startswith("assets/"):
            path = path.replace("assets/", "templates/", 1)
        return self.sources.read(path) if path in self.sources else None
