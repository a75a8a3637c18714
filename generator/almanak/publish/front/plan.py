"""The front pages' part of the plan."""

from collections.abc import Iterator

from almanak.config.model import Config
from almanak.publish import urls
from almanak.publish.front.assets import assets
from almanak.publish.jobs import Files, Inputs, Job, job
from almanak.publish.press import Press
from almanak.publish.words import untranslated


def jobs(config: Config, inputs: Inputs) -> Iterator[Job]:
    yield job("assets", assets).once()
    yield job("404", _not_found).once()
    yield job("translations", _check_translation)


def _not_found(press: Press) -> Files:
    title, description = press.lang.t("front.not_found"), press.lang.t("front.not_found_text")
    return press.page(
        urls.NOT_FOUND, "site/not_found.html", title=title, description=description, translations=()
    )


def _check_translation(press: Press) -> Files:
    if missing := untranslated(press.sources, press.lang.code):
        topic, _, key = missing[0].partition(".")
        press.warn(
            f"content/{press.lang.code}/words: {len(missing)} texts are missing and appear in English. "
            f"Add them, starting with {key} in {topic}.yaml."
        )
    return {}
