"""The stylesheet, fonts, icon and logo, and the owner's own static files."""

from almanak.render import palette
from almanak.render.inputs import Files
from almanak.render.press import Press


def assets(press: Press) -> Files:
    publisher = press.site.publisher
    files = press.file(
        "assets/site.css", press.render("site/site.css", dark_colours=palette.dark(publisher.colour))
    )
    files |= press.file("assets/icon.svg", press.render("figures/emblem.svg", colour=press.colours["accent"]))
    if publisher.logo:
        files |= press.file(press.logo_path, publisher.logo.data)
    for folder in ("templates/fonts", "templates/static"):
        for name in press.sources.names(folder):
            files |= press.file(name.replace("templates/", "assets/", 1), press.sources.read(name))
    # Without this file, GitHub Pages runs Jekyll over a published branch.
    return files | press.file(".nojekyll", b"")
