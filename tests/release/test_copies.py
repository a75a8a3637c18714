"""An owner who copied any of a release's templates or words with `almanak customise` can still build."""

import shutil
from pathlib import Path

import pytest
from jinja2 import meta, nodes

from tests.release import building, interface
from tests.release.comparing import broken_calls, lost
from tests.release.sparing import spared_work

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def then(copies):
    return interface.parsed_templates(copies)


@pytest.fixture(scope="module")
def now():
    return interface.parsed_templates(ROOT)


def test_every_built_in_file_keeps_its_name(promised):
    assert lost(promised["files"], {"built in": interface.built_in_files()}) == []


def test_words_keep_their_keys_and_placeholders(copies):
    assert lost(interface.words(copies), interface.words(ROOT)) == []


def test_an_old_page_can_call_todays_macros(then, now):
    used = {name for tree in then.values() for name in meta.find_referenced_templates(tree)}
    for name in used & then.keys():
        assert broken_calls(interface.macros(then[name]), interface.macros(now[name])) == [], name


def test_todays_pages_import_only_what_an_old_copy_has(then, now):
    """A new macro needs a new file, because the owner's copy of an old file would hide it."""
    missing = [
        f"{page} imports {name} from {source}"
        for page, tree in now.items()
        for statement in tree.find_all(nodes.FromImport)
        if (source := getattr(statement.template, "value", None)) in then
        for name in (each if isinstance(each, str) else each[0] for each in statement.names)
        if name not in interface.macros(then[source])
        and name not in {each.name for each in then[source].find_all(nodes.Name) if each.ctx == "store"}
    ]
    assert missing == []


def test_templates_that_others_extend_keep_their_blocks(then, now):
    """Jinja passes over a block that the parent lacks, so an old page would lose that part in silence."""
    parents = {each.template.value for tree in then.values() for each in tree.find_all(nodes.Extends)}

    def blocks(trees):
        return {name: [block.name for block in trees[name].find_all(nodes.Block)] for name in parents}

    assert lost(blocks(then), blocks(now)) == []


@pytest.fixture
def project_with(release, copies, then, tmp_path):
    """Return a function that gives the stored project one mix of the release's files as its own."""
    used = {name for tree in then.values() for name in meta.find_referenced_templates(tree)}
    parts = {name for name in then if name in used or name.startswith("figures/")}
    mixes = {"pages": then.keys() - parts, "macros, frames and figures": parts}

    def make(mix):
        project = building.open_project(release, tmp_path / "project")
        if mix == "everything":
            shutil.copytree(copies, project, dirs_exist_ok=True)
        for name in mixes.get(mix, ()):
            (project / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(copies / "templates" / name, project / "templates" / name)
        return project

    return make


def test_the_site_builds_with_a_copy_of_everything(promised, project_with):
    config = project_with("everything") / "site_config.yaml"
    config.write_bytes(config.read_bytes().replace(b"[id, en]", b"[id]"))  # Both use the same templates.
    with spared_work():
        report, _ = building.build(config, pdf=False)
    first_language = {
        name: each for name, each in promised["addresses"].items() if "en" not in name.split("/")
    }
    assert lost(first_language, building.addresses(report.output)) == []
    assert [warning for warning in report.warnings if "templates" in warning or "content" in warning] == []


@pytest.mark.pdf
@pytest.mark.parametrize("mix", ["everything", "pages", "macros, frames and figures"])
def test_the_site_and_books_build_with_copies_of(mix, promised, project_with):
    with spared_work(typeset=("certificate", "pocket") if mix == "everything" else ("certificate",)):
        report, _ = building.build(project_with(mix) / "books.yaml", pdf=True)
    assert lost(promised["addresses with PDFs"], building.addresses(report.output)) == []
    assert lost(promised["certificates"], building.certificate_sheets(report.output / "certificates")) == []
    assert [warning for warning in report.warnings if "templates" in warning] == []
