"""The `link` and `asset` functions of templates.

A template cannot know where its text will stand: a figure is drawn before its page, and may then go into
several pages, a file of its own or a PDF. So a link starts with a placeholder for its root, which is replaced
when the whole file is put together.
"""

import re
from functools import lru_cache
from urllib.parse import quote

# No filter for HTML, JSON or addresses changes these letters, and nobody would type them by chance.
_LANGUAGE_ROOT = "almanak-language-root-5f0c9e/"
_SITE_ROOT = "almanak-site-root-5f0c9e/"
_ANCHOR_TO_AN_ASSET = re.compile(rf"(<a\s[^<>]*?){_SITE_ROOT}")


@lru_cache(maxsize=1024)
def link(path: str) -> str:
    """Return a link to a path in the folder of the current language."""
    return _LANGUAGE_ROOT + url_quoted(path)


@lru_cache(maxsize=256)
def asset(path: str) -> str:
    """Return a link to a path under the site's root, which all languages share."""
    return _SITE_ROOT + url_quoted(path)


def resolve_for_site(data: bytes, path: str, language_folder: str) -> bytes:
    """Make the links in `data` relative to the file at `path` in `language_folder`, such as `en/`."""
    to_language_root = b"../" * path.count("/")
    to_site_root = to_language_root + b"../" * language_folder.count("/")
    *folders, _name = path.split("/")
    if len(folders) >= 2:
        # Most of a place's links stay in its own folder, and need not climb out of it.
        own = f"{_LANGUAGE_ROOT}{folders[0]}/{folders[1]}/"
        data = data.replace(own.encode(), b"../" * (len(folders) - 2) or b"./")
    return data.replace(_LANGUAGE_ROOT.encode(), to_language_root).replace(_SITE_ROOT.encode(), to_site_root)


def resolve_for_pdf(text: str, base_url: str, language_folder: str) -> str:
    """Point what a reader clicks at the public site, and pictures and fonts at the files of this build."""
    text = _ANCHOR_TO_AN_ASSET.sub(lambda found: found[1] + base_url, str(text))
    return text.replace(_LANGUAGE_ROOT, base_url + language_folder).replace(_SITE_ROOT, "/")


def leads_to_site(text: str) -> bool:
    """Tell whether `text` has a link that, in a PDF, needs the site's public address."""
    return _LANGUAGE_ROOT in text or _ANCHOR_TO_AN_ASSET.search(text) is not None


def url_quoted(path: str) -> str:
    return quote(path, safe="/#")
