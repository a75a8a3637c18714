"""What every screen works with: the project, its build, and the ways of answering."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Any, Generic, TypeVar

from flask import current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from almanak.actions.editing import EditedFile
from almanak.actions.effects import Effect
from almanak.editor.forms import Form
from almanak.editor.last_build import LastBuild
from almanak.editor.project import Change, Project
from almanak.editor.tasks import Task

T = TypeVar("T")

PAGE_ROWS = 25


@dataclass
class Desk:
    project: Project
    preview_url: str
    close: Callable[[], None]
    build: Task[LastBuild] | None = None

    def cancel_build(self) -> None:
        if self.build:
            self.build.cancel()


def desk() -> Desk:
    found: Desk = current_app.extensions["desk"]
    return found


def project() -> Project:
    return desk().project


def show(template: str, **context: object) -> ResponseReturnValue:
    """Answer with a page, whose status tells whether one of its forms was refused."""
    refused = [each for each in context.values() if isinstance(each, Form) and each.mistakes]
    page = render_template(template, refused=refused[0] if refused else None, **context)
    return page, 422 if refused else 200


def after(change: Change, endpoint: str, **values: Any) -> ResponseReturnValue:
    """Lead on to a page that tells of a change, so that reloading it does not make the change again."""
    return redirect(url_for(endpoint, saved=change.id, **values), 303)


def save(
    file: EditedFile, message: str, endpoint: str, *, effect: Effect, **values: Any
) -> ResponseReturnValue:
    return after(project().commit(file.path, lambda: file.save(effect), message), endpoint, **values)


class Paged(Generic[T]):
    def __init__(self, rows: Sequence[T]) -> None:
        self.total = len(rows)
        self.last = max(1, ceil(self.total / PAGE_ROWS))
        self.number = min(max(request.args.get("page", 1, int), 1), self.last)
        self.rows = rows[(self.number - 1) * PAGE_ROWS : self.number * PAGE_ROWS]

    def url(self, number: int) -> str:
        kept: dict[str, Any] = {key: request.args[key] for key in ("q", "doubtful") if key in request.args}
        return url_for(request.endpoint or "", **kept, page=number, _anchor="rows")
