"""A whole build: read, plan, run what has changed, publish."""

import errno
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from almanak.config.load import load_config
from almanak.config.model import Config
from almanak.config.published import read_published
from almanak.config.sections.printing import ENGINES
from almanak.engine import fingerprint
from almanak.engine.hosting import pages_warnings
from almanak.engine.output.folder import OutputFolder, Removal, open_output
from almanak.engine.output.manifest import Manifest, Receipt
from almanak.engine.output.sitemap import sitemap_files
from almanak.engine.remember import held_slugs, remember
from almanak.engine.report import BuildReport, Progress
from almanak.engine.runners.garbage import collecting_seldom
from almanak.engine.target import PROOF, only_place, output_folder, refuse_sources_inside
from almanak.errors import AlmanakError, InputError
from almanak.messages import _, join, prefixed, system_reason
from almanak.overrides.sources import read_overrides
from almanak.publish.jobs import FORWARDING, Job, Outcome
from almanak.render.inputs import Engine, Inputs
from almanak.render.pdf.engines import choose_engine, close_browser, weasyprint_engine

_SITEMAP = "sitemap"


@dataclass(frozen=True)
class Options:
    output: Path | None = None
    pdf: bool = True
    jobs: int | None = None
    strict: bool = False
    only: str | None = None
    scheduler: str | None = None
    engine: str | None = None


@collecting_seldom()
def build(
    config: str | PathLike[str] = "site_config.yaml",
    output: str | PathLike[str] | None = None,
    *,
    pdf: bool = True,
    jobs: int | None = None,
    strict: bool = False,
    only: str | None = None,
    scheduler: str | None = None,
    engine: str | None = None,
) -> BuildReport:
    """Build the almanac of a configuration file, as `almanak build` does, but printing nothing.

    `output` is by default `build` beside that file; `jobs` is the number of processes, by default one for
    each core that the free memory allows; `engine` overrides `print.engine`. Raises `InputError` or
    `AlmanakError`, and then the previous output is as it was.
    """
    options = Options(None if output is None else Path(output), pdf, jobs, strict, only, scheduler, engine)
    report = build_config(load_config(Path(config), strict, output=options.output), options, Progress())
    return replace(report, warnings=tuple(warning[:] for warning in report.warnings))  # As plain text.


def build_config(config: Config, options: Options, progress: Progress) -> BuildReport:
    if options.jobs is not None and options.jobs < 1:
        raise InputError(_("jobs: {jobs} is too few. Give 1 or more.", jobs=options.jobs))
    if options.jobs is not None and options.scheduler is not None:
        raise InputError(
            _("--jobs counts processes on this machine. Leave it out when you give --scheduler.")
        )
    if options.engine not in (None, *ENGINES):
        raise InputError(
            _(
                "engine: there is no {engine}. Choose one of {engines}.",
                engine=repr(options.engine),
                engines=", ".join(ENGINES),
            )
        )
    root = output_folder(config.path, options.output)
    refuse_sources_inside(root, config)
    if options.only is not None:
        config, root = only_place(config, options.only), root / PROOF
    overrides = read_overrides(config.path.parent)
    try:
        inputs = Inputs(config.site, overrides, options.pdf, _engine(config, options, progress))
        with open_output(root, progress.notify) as folder:
            if options.only is None and read_published(config.path) != config.published_bytes:
                # Another build has published while this one waited.
                config = load_config(config.path, options.strict, output=root)
                inputs = replace(inputs, site=config.site)
            return _Build(config, inputs, options, folder, progress).run()
    except OSError as error:
        raise AlmanakError(_explain(error, root)) from error
    finally:
        close_browser()


def _engine(config: Config, options: Options, progress: Progress) -> Engine | None:
    if not options.pdf:
        return None
    wanted = options.engine or config.site.print.engine
    if options.scheduler is not None and wanted != "browser":
        return weasyprint_engine()  # Only the workers need Pango, and each checks that it has it.
    return choose_engine(wanted, progress.notify)


class _Build:
    def __init__(
        self, config: Config, inputs: Inputs, options: Options, folder: OutputFolder, progress: Progress
    ) -> None:
        self._config = config
        self._options = options
        self._folder = folder
        self._progress = progress
        self._inputs_key = fingerprint.inputs_key(inputs, fingerprint.installation())
        self._inputs = replace(inputs, key=self._inputs_key)
        self._plan_key = fingerprint.plan_key(self._inputs_key, config)

    def run(self) -> BuildReport:
        if self._folder.is_current(self._plan_key):
            receipts = self._folder.manifest.receipts
            return self._report(receipts, 0, self._warnings(receipts), Removal([], []))
        receipts, jobs_run = self._make()
        warnings = self._warnings(receipts)
        removal = self._folder.publish(
            Manifest(self._plan_key, receipts), held_slugs(self._config), self._options.strict
        )
        return self._report(receipts, jobs_run, warnings, removal)

    def _make(self) -> tuple[list[Receipt], int]:
        # Imported only here, as it takes longer than the whole of a build that has nothing to do.
        from almanak.publish.plan import plan

        jobs = plan(self._config, self._inputs)
        keys = fingerprint.job_keys(self._inputs_key, jobs)
        if self._config.site.base_url:
            keys[_SITEMAP] = self._plan_key
        earlier = {each.job: each.key for each in self._folder.manifest.receipts if self._is_left_alone(each)}
        receipts = self._folder.finished_work(earlier | keys)
        jobs_run = len(keys.keys() - receipts.keys())
        if tasks := [(job, keys[job.name]) for job in jobs if job.name not in receipts]:
            self._progress.advance(0, len(tasks))
            with closing(self._run(tasks)) as finished:
                for done, receipt in enumerate(finished, start=1):
                    self._folder.note_finished(receipt)
                    receipts[receipt.job] = receipt
                    self._progress.advance(done, len(tasks))
        if _SITEMAP in keys and _SITEMAP not in receipts:
            entries = (entry for job in jobs for entry in receipts[job.name].entries())
            pages = (entry.path for entry in entries if entry.in_sitemap)
            outcome = Outcome(sitemap_files(self._config.site.base_url, pages), ())
            receipts[_SITEMAP] = self._folder.stage.put(_SITEMAP, self._plan_key, outcome)
            self._folder.note_finished(receipts[_SITEMAP])
        return [receipts[name] for name in keys | earlier if name in receipts], jobs_run

    def _is_left_alone(self, receipt: Receipt) -> bool:
        """Tell whether a job's files stay as they are, as certificates do in a build without PDFs.

        Books are removed, since the site of such a build has no link to them.
        """
        return not self._inputs.pdf and receipt.is_under("certificates")

    def _run(self, tasks: list[tuple[Job, str]]) -> Generator[Receipt, None, None]:
        from almanak.engine.runners.cluster import run_on_cluster
        from almanak.engine.runners.workers import run_locally, worker_count

        stage, address = self._folder.stage, self._options.scheduler
        if address is not None:
            return run_on_cluster(
                self._inputs, self._inputs_key, tasks, stage, address, self._progress.notify
            )
        return run_locally(
            self._inputs, tasks, stage, self._options.jobs or worker_count(self._inputs.engine)
        )

    def _warnings(self, receipts: list[Receipt]) -> list[str]:
        """Return the warnings of the configuration and of every job, or raise them under `--strict`.

        Skipped jobs count too, so that a warning does not go away until its cause has.
        """
        of_jobs = (
            text for receipt in receipts if not self._is_left_alone(receipt) for text in receipt.warnings
        )
        site_bytes = sum(sum(receipt.sizes()) for receipt in receipts if receipt.is_under("site"))
        of_host = [] if self._options.only else pages_warnings(self._config.path.parent, site_bytes)
        warnings = list(dict.fromkeys((*self._config.warnings, *of_jobs, *of_host)))
        if warnings and self._options.strict:
            remedy = _("Nothing was published, because of --strict. Mend the above, or leave --strict out.")
            raise InputError(join("\n", [*warnings, remedy]))
        return warnings

    def _report(
        self, receipts: list[Receipt], jobs_run: int, warnings: list[str], removal: Removal
    ) -> BuildReport:
        root = self._folder.root
        unsaved = [] if self._options.only else list(remember(self._config, root, receipts, self._inputs.pdf))
        aside = (
            _(
                "{path} had been changed, and has been made again. Your version is kept as {copy}.",
                path=root / path,
                copy=copy,
            )
            for path, copy in removal.kept_aside.items()
        )
        public = [receipt for receipt in receipts if receipt.is_under("site")]
        spared = (
            _(
                "{path} is no longer in the almanac, but was kept because it was edited.",
                path=self._folder.root / path,
            )
            for path in removal.spared
            if self._inputs.pdf or not path.startswith("certificates/")
        )
        return BuildReport(
            output=self._folder.root,
            places=len(self._config.locations),
            pages=sum(receipt.count(".html") for receipt in public if not receipt.job.startswith(FORWARDING)),
            pdfs=sum(receipt.count(".pdf") for receipt in public),
            certificates=sum(receipt.is_under("certificates") for receipt in receipts),
            size_bytes=sum(sum(receipt.sizes()) for receipt in receipts),
            jobs_run=jobs_run,
            jobs_skipped=len(receipts) - jobs_run,
            removed=tuple(removal.removed),
            warnings=(*warnings, *aside, *spared, *unsaved),
            engine=self._inputs.engine.name if self._inputs.engine else "",
        )


def _explain(error: OSError, root: Path) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        remedy = _("Free some space, and build again to carry on from here.")
    elif isinstance(error, PermissionError):
        remedy = _("Check that you may write there, close any program that has it open, and build again.")
    else:
        remedy = _("Build again, or into another folder with -o.")
    return prefixed(error.filename or root, join(". ", (system_reason(error), remedy)))
