"""What a job works with: the site's settings, the sky, and one language's words and templates."""

from functools import cache, cached_property, lru_cache, partial
from typing import TYPE_CHECKING
from urllib.parse import quote

from markupsafe import Markup

from almanak.config.model import Location
from almanak.config.sources import Sources
from almanak.render import palette, urls
from almanak.render.former import FORMER_NAMES
from almanak.render.inputs import Files, Inputs
from almanak.render.templating import Templates
from almanak.version import __version__
from almanak.wording.context import Context
from almanak.wording.language import Language

if TYPE_CHECKING:
    from weasyprint import Document

    from almanak.render.pdf import Typesetter


class Press(Context):
    """Make one for each worker; `in_language` gives its siblings. One press does one job at a time."""

    def __init__(self, inputs: Inputs, code: str | None = None, first: "Press | None" = None) -> None:
        self.inputs = inputs
        self.sources = Sources(inputs.overrides)
        super().__init__(inputs.site, Language(code or inputs.site.languages[0], self.sources))
        self.colours = palette.light(self.site.publisher.colour)
        self.warnings: list[str] = first.warnings if first else []
        self._first = first or self
        self._siblings: dict[str, Press] = first._siblings if first else {self.lang.code: self}
        self._page_path = urls.HOME
        logo = self.site.publisher.logo
        self.logo_path = f"assets/logo{logo.suffix}" if logo else ""
        self._templates = Templates(
            self.sources,
            site=self.site,
            lang=self.lang,
            t=self.lang.t,
            urls=urls,
            link=self.link,
            asset=self.asset,
            public_url=self.public_url,
            colours=self.colours,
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
        """This language's folder under the site's root."""
        return "" if self is self._first else f"{self.lang.code}/"

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def file(self, path: str, data: bytes | str) -> Files:
        """A public file of this language."""
        return {f"site/{self.prefix}{path}": data.encode() if isinstance(data, str) else data}

    def page(self, path: str, template: str, /, *, title: str, description: str, **context: object) -> Files:
        """A web page. Inside its templates, `link` and `asset` are relative to `path`."""
        self._page_path = path
        translations = [
            (code, self.in_language(code).lang.t("common.language"), self.in_language(code).prefix + path)
            for code in self.site.languages
        ]
        context = {
            "title": title,
            "description": description,
            "path": path,
            "translations": translations,
        } | context
        return self.file(path, self.render(template, **context))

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
        """A page that extends `site/place.html`. The place's name is added to its title."""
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
        """Any template, such as a figure. The result goes into other templates as it is."""
        return Markup(self._templates.render(template, context))

    def link(self, path: str) -> str:
        """From the page being made to a path of this language."""
        return "../" * self._page_path.count("/") + _quoted(path)

    def asset(self, path: str) -> str:
        """From the page being made to a path under the site's root."""
        return "../" * self.prefix.count("/") + self.link(path)

    def public_url(self, path: str = "") -> str:
        """The full address of a path of this language; empty without `base_url`."""
        return self.site.base_url and self.site.base_url + _quoted(self.prefix + path)

    def pdf(self, template: str, /, *, stylesheets: tuple[str, ...] = (), **context: object) -> bytes:
        """A template that extends `print/base.html`, styled by `print/base.css` and then `stylesheets`."""
        return self.write_pdf(self.typeset(template, stylesheets=stylesheets, **context))

    def typeset(
        self, template: str, /, *, stylesheets: tuple[str, ...] = (), **context: object
    ) -> "Document":
        """The pages of `pdf`, laid out but not yet written."""
        return self._first._typesetter.typeset(
            self.render(template, **context), ("print/base.css", *stylesheets)
        )

    def write_pdf(self, document: "Document") -> bytes:
        return self._first._typesetter.write(document)

    @cached_property
    def _typesetter(self) -> "Typesetter":
        from almanak.render.pdf import Typesetter

        return Typesetter(self.render, self._printable, self.warn)

    def _printable(self, path: str) -> bytes | None:
        logo = self.site.publisher.logo
        if logo and path == self.logo_path:
            return logo.data
        return self.sources.read(path) if path in self.sources else None


@lru_cache(maxsize=1024)
def _quoted(path: str) -> str:
    return quote(path, safe="/#")
