"""The sitemap, by the protocol at sitemaps.org. It is made last, when every page's address is known."""

import re
from collections.abc import Iterable
from html import escape
from itertools import islice
from urllib.parse import quote

from almanak.render import urls
from almanak.render.inputs import Files

MOST_ADDRESSES = 50_000
_HEAD_BYTES = 8192
_NOINDEX = re.compile(rb"""<meta\s+name=["']?robots["']?\s+content=["']?[^>]*noindex""")


def belongs_in_sitemap(path: str, data: bytes) -> bool:
    if not (path.startswith("site/") and path.endswith(".html")) or path.endswith(f"/{urls.NOT_FOUND}"):
        return False
    return data.find(b"noindex", 0, _HEAD_BYTES) < 0 or not _NOINDEX.search(data, 0, _HEAD_BYTES)


def sitemap_files(base_url: str, paths: Iterable[str]) -> Files:
    """Return `sitemap.xml` with the pages, or an index and several files if one may not hold them all."""
    pages, parts = iter(paths), dict[str, bytes]()
    while batch := list(islice(pages, MOST_ADDRESSES)):
        parts[f"site/sitemap-{len(parts) + 1}.xml"] = _listing("urlset", "url", base_url, batch)
    if len(parts) == 1:
        return {"site/sitemap.xml": parts["site/sitemap-1.xml"]}
    return parts | {"site/sitemap.xml": _listing("sitemapindex", "sitemap", base_url, parts)}


def _listing(root: str, item: str, base_url: str, paths: Iterable[str]) -> bytes:
    base = escape(base_url)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
        *(f"<{item}><loc>{base}{quote(path.removeprefix('site/'))}</loc></{item}>" for path in paths),
        f"</{root}>\n",
    ]
    return "\n".join(lines).encode()
