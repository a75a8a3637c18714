"""Files of the maintainer's that nothing would read, because of their place or their kind."""

from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path, PurePosixPath

from almanak.messages import _, any_of
from almanak.overrides.folders import FOLDERS, FOREWORDS, PICTURES, own_files, package_root
from almanak.parsing.slugs import slugify

_TEMPLATES = (".html", ".svg", ".css", ".js")
_READ_WHOLE = ("templates/static/", "templates/fonts/", "templates/js/", "templates/figures/guide/")
_DOCUMENTS = (".md", ".txt", ".doc", ".docx", ".odt", ".rtf")


def stray_files(project: Path, languages: tuple[str, ...]) -> Iterator[tuple[Path, str]]:
    """Yield each of the owner's files that no build would read, with a message that says where it belongs."""
    if project.resolve() == package_root().resolve():
        return
    for path in sorted(project.glob("*")):
        if path.name not in FOLDERS and path.name.casefold() in FOLDERS and path.is_dir():
            yield (
                path,
                _(
                    "a build on Linux, such as the hosted one, does not read this folder. Rename it to "
                    "{right}, in small letters.",
                    right=path.name.casefold(),
                ),
            )
    # A draft may be kept beside the foreword that was made from it.
    has_foreword = any(slugify(page.stem) in FOREWORDS for page in project.glob("content/*/**/*.md"))
    for path in () if has_foreword else sorted(project.glob("*.*")):
        if path.suffix.lower() in _DOCUMENTS and slugify(path.name.partition(".")[0]) in FOREWORDS:
            yield (
                path,
                _(
                    "this file is not read. {as_page}",
                    as_page=_as_page(PurePosixPath(path.name), languages[0]),
                ),
            )
    theirs = dict(own_files(project))
    ours = [name for name, _path in own_files(package_root())] if theirs else []
    for name, path in theirs.items():
        if name in ours or path.name.startswith("~$"):
            continue
        if name.startswith("content/"):
            remedy = _for_content(PurePosixPath(name), languages, ours, theirs)
        else:
            remedy = _for_template(PurePosixPath(name), ours, theirs)
        if remedy:
            yield path, _("this file is not read. {remedy}", remedy=remedy)


def _for_content(
    path: PurePosixPath, languages: tuple[str, ...], ours: list[str], theirs: dict[str, Path]
) -> str | None:
    if path.suffix.lower() in PICTURES:
        return None
    folder = path.parts[1]
    has_words = any(name.startswith(f"content/{folder}/words/") for name in (*ours, *theirs))
    in_wrong_case = folder != folder.casefold() and folder.casefold() in languages
    is_language = has_words and not in_wrong_case
    likeliest = folder.casefold() if folder.casefold() in languages else languages[0]
    code = folder if is_language else likeliest
    if {".yaml", ".yml"} & {suffix.lower() for suffix in path.suffixes}:
        topic = path.name.partition(".")[0]
        topics = sorted({PurePosixPath(name).stem for name in ours if "/words/" in name})
        topic = next(iter(get_close_matches(topic.casefold(), topics, n=1, cutoff=0.8)), topic)
        right = f"content/{code}/words/{topic}.yaml"
        return None if str(path) == right else _("Move it to {right}.", right=right)
    return None if is_language and path.name.lower().endswith((".md", ".md.txt")) else _as_page(path, code)


def _as_page(path: PurePosixPath, code: str) -> str:
    right = f"content/{code}/{path.name.partition('.')[0]}.md"
    if path.suffix.lower() in (".md", ".txt"):
        return _("Move it to {right}.", right=right)
    if path.suffix.lower() in _DOCUMENTS:
        return _("Paste its text into Notepad, and save that as {right}.", right=right)
    return _(
        "A page is a text file such as {right}; a file to download goes in templates/static/.", right=right
    )


def _for_template(path: PurePosixPath, ours: list[str], theirs: dict[str, Path]) -> str | None:
    if str(path).startswith(_READ_WHOLE) or path.match("templates/site/css/*.css"):
        return None
    used_as = str(path.relative_to("templates")).encode()
    if any(file.suffix in _TEMPLATES and used_as in _without_ours(file, ours) for file in theirs.values()):
        return None
    name = path.name.casefold().removesuffix(".txt")
    if alike := [each for each in ours if each.startswith("templates/") and each.endswith(f"/{name}")]:
        alike.sort(key=lambda each: (each.count("/"), "/site/" not in each))
        return _("To replace a built-in file, move it to {alike}.", alike=any_of(alike[:3]))
    if name.endswith(".css"):
        return _("Move it to templates/site/css/{name}.", name=name)
    return _(
        "Give it a name that `almanak customise` lists, or move it to templates/static/ to publish it."
    ).coded("stray-template")


def _without_ours(file: Path, ours: list[str]) -> bytes:
    """Return a file's bytes without the built-in names, so that "site/base.html" hides "base.html"."""
    try:
        with file.open("rb") as stream:
            text = stream.read(1_000_000)
    except OSError:
        return b""
    for name in ours:
        text = text.replace(name.removeprefix("templates/").encode(), b"")
    return text
