from types import SimpleNamespace

import pytest

from almanak.publish.books.plan import jobs
from tests.publish.books.reading import read
from tests.support import project, run_jobs


@pytest.fixture(scope="session")
def aceh(tmp_path_factory, engine):
    """Banda Aceh's pocket book of 2027, which has days of two rashd moments."""
    yaml = "years: 2027\nlocations: [Kota Banda Aceh, Merauke]\n"
    config, press = project(tmp_path_factory.mktemp("aceh"), yaml, engine=engine)
    first, second = (job for job in jobs(config, press.inputs) if job.name.startswith("pocket"))
    data = run_jobs([first], press)["site/tempat/kota-banda-aceh/2027/buku-saku.pdf"]
    return SimpleNamespace(data=data, pages=read(data), press=press, job=first, other_job=second)
