"""The short cuts that make templates quick must never change what they print."""

import re

from jinja2 import DictLoader, Environment, StrictUndefined
from markupsafe import Markup

from almanak.overrides.sources import Sources
from almanak.publish.plan import plan
from almanak.publish.rashd.plan import place_year_files
from almanak.render.inputs import Inputs
from almanak.render.press import Press
from almanak.render.templating import Templates
from tests.support import project

OWN = {
    "frame.html": "{% block a %}<{% block b %}{{ text }}{% endblock %}{% endblock %}{{ self.b() }}",
    "parts.html": "{% macro tag(x, y='&') %}{{ x }}{{ y }}{{ caller(x) if caller is defined }}{% endmacro %}",
    "page.html": """{% extends "frame.html" %}{% from "parts.html" import tag %}
{% block b %}{{ super() }}{% include "parts.html" without context %}
{% for each in values %}{{ each }}{{ tag(each) }}{{ loop.cycle("<", each) }}{% endfor %}
{% for each in [[1, [text]]] recursive %}
{{ loop(each) if each is sequence and each != text else each }}{% endfor %}
{% call(x) tag(text.upper().replace(*"A'"), **{"y": text}) %}{{ x }}{% endcall %}
{% set kept %}{{ text }}{% endset %}{{ kept }}{{ kept ~ text }}{% filter upper %}{{ text }}{% endfilter %}
{% for on in (true, false) %}
{% autoescape on %}{{ text }}{{ tag(text) + text }}{% endautoescape %}{% endfor %}
{% autoescape false %}{{ text }}{{ tag(text) + text }}{% endautoescape %}{{ text if false }}
100% %s {{ values | safe }}{{ (1, text) }}{{ text | safe }}{{ (text | safe) + text }} %(a)s
{% endblock %}""",
}


def test_an_owners_template_prints_what_jinja_itself_would():
    text = "<a href='x' b=\"y\">&amp; مسجد"
    context = {"text": text, "values": [text, Markup(text), 1, True, 1.0, None, [text]]}
    jinja = Environment(
        loader=DictLoader(OWN),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    ours = Templates(Sources((f"templates/{name}", source.encode()) for name, source in OWN.items()))
    assert ours.render("page.html", context) == jinja.get_template("page.html").render(context)


def test_a_part_that_pages_share_is_what_each_would_make_for_itself(tmp_path):
    config, sharing = project(tmp_path, "years: 2027\nlocations: [Kota Semarang, Kota Jayapura]\n")
    apart = Press(Inputs(config.site, (("templates/unused.html", b""),), sharing.inputs.pdf))
    jobs = [job for job in plan(config, sharing.inputs) if job.name.startswith(("place ", "calendar"))]
    assert len(jobs) > 2
    for job in jobs:
        assert job.run(sharing).files == job.run(apart).files


def test_an_owners_copy_may_print_a_pages_own_values_in_a_shared_part():
    source = b'{% call same_for("colophon") %}{{ path }}{% endcall %}'
    templates = Templates(Sources([("templates/site/base.html", source)]))
    assert [templates.render("site/base.html", {"path": path}) for path in "ab"] == ["a", "b"]


def test_an_owners_rashd_page_gets_the_moments_that_ours_prints(tmp_path):
    config, ours = project(tmp_path, "years: 2027\nlocations: [Kota Semarang]\n")
    own = b"{% for row in rows %}{% for cell in row.cells %}{% for event in cell.events %}"
    own += b"{{ event.time }} {{ event.way }},{% endfor %}{% endfor %}{% endfor %}"
    theirs = Press(Inputs(config.site, (("templates/site/rashd/month.html", own),)))
    page = "site/tempat/kota-semarang/2027/rashdul-03.html"
    table, listed = (
        place_year_files(each, config.locations[0], 2027)[page].decode() for each in (ours, theirs)
    )
    assert listed.split(",")[:-1] == re.findall(r"\d\d:\d\d:\d\d [A-Z]", table) != []
