"""Using the editor without a browser: opening a page, and sending its form as a browser would."""

from html.parser import HTMLParser
from io import BytesIO

from jinja2 import BytecodeCache
from werkzeug.datastructures import MultiDict

from almanak.config.load import load_config
from almanak.editor.app import create_app
from almanak.editor.desk import Desk
from almanak.editor.project import Project

HOST, KEY = "127.0.0.1:8123", "the-key"
ORIGIN = f"http://{HOST}"
SMALL = "publisher: Lembaga Contoh\nyears: 2027\nlocations:\n  - Kota Semarang\n"


class _Compiled(BytecodeCache, dict):
    """Spares each test the compiling of the templates."""

    def load_bytecode(self, bucket):
        bucket.code = self.get(bucket.key)

    def dump_bytecode(self, bucket):
        self[bucket.key] = bucket.code


_COMPILED = _Compiled()


class Owner:
    def __init__(self, folder, yaml=SMALL):
        folder.mkdir(exist_ok=True)
        self.folder, self.path = folder, folder / "site_config.yaml"
        if yaml is not None:
            self.path.write_bytes(yaml if isinstance(yaml, bytes) else yaml.encode())
        self.desk = Desk(Project(self.path), "http://127.0.0.1:8124/", lambda: None)
        app = create_app(self.desk, HOST, KEY)
        app.testing, app.jinja_env.bytecode_cache = True, _COMPILED
        self.client = app.test_client()

    @property
    def config(self):
        return load_config(self.path)

    def request(self, address, **options):
        address = address if address.startswith(f"/{KEY}") else f"/{KEY}{address}"
        return self.client.open(ORIGIN + address.partition("#")[0], **options)

    def open(self, address):
        return self.page(self.request(address), address)

    def page(self, response, address):
        if response.status_code == 303:
            return self.open(response.location)
        return Page(self, address, response)


class Page(HTMLParser):
    def __init__(self, owner, address, response):
        super().__init__()
        self.owner, self.address, self.status, self.html = owner, address, response.status_code, response.text
        self.forms, self.links, self.tags, self.mistakes, self.text = [], {}, [], {}, ""
        self._opened, self._select, self._about = {}, None, None
        self.feed(self.html)
        self.text = " ".join(self.text.split())

    def form(self, button):
        """Return the address and the fields that pressing a button would send."""
        for form in self.forms:
            for label, (action, pair) in form["buttons"].items():
                if label.startswith(button):
                    fields = MultiDict([*form["fields"].items(True), *pair])
                    return action or form["action"] or self.address, fields
        raise AssertionError(f"no button {button!r} in: {self.text}")

    def press(self, button, typed=()):
        """Fill in some fields and press a button. A pair of a name and bytes is a file."""
        address, fields = self.form(button)
        for name, value in dict(typed).items():
            assert f'name="{name}"' in self.html, name
            value = (BytesIO(value[1]), value[0]) if isinstance(value, tuple) else value
            fields.setlist(name, value if isinstance(value, list) else [value])
        response = self.owner.request(address, method="POST", data=fields, headers={"Origin": ORIGIN})
        return self.owner.page(response, address)

    def follow(self, link):
        return self.owner.open(self.links[link])

    def value(self, name):
        return next(form["fields"][name] for form in self.forms if name in form["fields"])

    def handle_starttag(self, tag, attrs):
        at = dict(attrs)
        self.tags.append((tag, at))
        self._opened[tag] = at, len(self.text)
        fields = self.forms[-1]["fields"] if self.forms else None
        if tag == "form":
            self.forms.append({"action": at.get("action"), "fields": MultiDict(), "buttons": {}})
        elif tag == "input" and (at["type"] not in ("checkbox", "radio", "file") or "checked" in at):
            fields.add(at["name"], at["value"])
        elif tag == "select":
            self._select = at["name"]
        elif tag == "option" and self._select and ("selected" in at or self._select not in fields):
            fields[self._select] = at["value"]
        elif at.get("id", "").endswith("-about"):
            self._about = at["id"].removesuffix("-about")

    def handle_endtag(self, tag):
        at, start = self._opened.pop(tag, ({}, 0))
        inside = " ".join(self.text[start:].split())
        if tag == "a":
            self.links.setdefault(inside, at["href"])
        elif tag == "button":
            pair = [(at["name"], at.get("value", ""))] if "name" in at else []
            self.forms[-1]["buttons"][inside] = at.get("formaction"), pair
        elif tag == "textarea":
            self.forms[-1]["fields"][at["name"]] = self.text[start + 1 :].replace("\n", "\r\n")
        elif tag == "select":
            self._select = None
        elif at.get("class") == "mistake":
            self.mistakes[self._about] = inside

    def handle_data(self, data):
        self.text += data
