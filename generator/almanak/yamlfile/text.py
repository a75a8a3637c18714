"""A YAML file's bytes, edited by key path. Every byte that an edit does not concern stays as it was."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

from almanak.errors import InputError
from almanak.messages import _
from almanak.parsing.files import LINE_END, LineError, decode, encoding_of
from almanak.yamlfile.document import Key, parse_document
from almanak.yamlfile.outline import Entry, Node
from almanak.yamlfile.splices import Splice, Splicer
from almanak.yamlfile.writing import Value, as_read

KeyPath = Sequence[Key]
"""A path looks like `("locations", 2, "name")`. Items count from 0, and empty ones do not count."""

_MERGE = "<<"


class YamlText:
    """As in the loader, one item stands for a list of one, and text alone stands for its `name`."""

    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        self._encoding = encoding_of(data)
        self._load(data)

    def get(self, path: KeyPath = ()) -> Value | None:
        """Return a copy of the value at `path` as the loader reads it, or None if there is none."""
        return as_read(_at(self._value, path))

    def set(self, path: KeyPath, value: object) -> None:
        """Set a value, adding any keys that lead to it. None or blank text removes it.

        A list or keys that are there already are changed only where they differ. No other value changes:
        an alias that would change with it is first written out.
        """
        if _at(self._value, path) == (new := as_read(value)):
            return
        data, expected = self.data, _changed(self._value, path, new)
        for unshared in (False, True):
            with suppress(LineError):
                if unshared:
                    self._unshare(tuple(path))
                self._set(tuple(path), new)
                if (self._value or None) == (expected or None):
                    return
            self._load(data)
        keys = ".".join(str(key + 1) if isinstance(key, int) else key for key in path)
        raise InputError(
            _(
                "{name}: {keys}: this cannot be changed safely, as the file is written. Change it in a text "
                "editor.",
                name=self.name,
                keys=keys,
            )
        )

    def remove(self, path: KeyPath) -> None:
        self.set(path, None)

    def append(self, path: KeyPath, value: object) -> None:
        """Add an item to the end of the list at `path`, which is started if there is none."""
        self.set((*path, len(_items(_at(self._value, path)))), value)

    def _load(self, data: bytes) -> None:
        text = decode(data)[0]
        self._value = as_read(parse_document(self.name, text).root.value)
        self._splicer = Splicer(text, self._encoding.startswith("utf"))
        self.data = data

    def _set(self, path: tuple[Key, ...], new: Value | None) -> None:
        splicer, old = self._splicer, _at(self._value, path)
        if old == new:
            return
        # Follow the path for as long as the text spells it out.
        holder, entry, node, depth = splicer.root, None, splicer.root, 0
        for index, key in enumerate(path):
            if key == 0 and node.kind == "keys" and (new is not None or index < len(path) - 1):
                depth += 1
            elif found := _entry(node, key):
                holder, entry, node, depth = node, found, found.value, depth + 1
            else:
                break
        here, rest = path[:depth], path[depth:]
        if not rest and node.entries and isinstance(new, list | dict) and new and type(old) is type(new):
            self._set_parts(path, old, new)
        elif not rest and new is None and entry:
            alone = len(holder.entries) == 1 and not holder.flow and holder is not splicer.root
            emptied: Value = [] if holder.kind == "list" else {}
            self._set(path[:-1], emptied) if alone else self._apply(splicer.remove(holder, entry))
        elif rest and (node.entries or not entry) and _takes(node, rest[0]) and self._is_closed(node):
            name = rest[0] if isinstance(rest[0], str) else None
            added = _changed(_at(self._value, (*here, rest[0])), rest[1:], new)
            self._apply(splicer.add(node, name, added) if added is not None else [])
        elif rest[:1] == (1,) and entry and node.kind in ("text", "keys"):
            self._apply(splicer.make_list(holder, entry))
            self._set(path, new)
        elif entry and (whole := _changed(_at(self._value, here), rest, new)) is not None:
            self._apply(splicer.replace(holder, entry, whole))

    def _unshare(self, path: tuple[Key, ...]) -> None:
        """Write out each alias of what is at or above `path`, and each `<<` that brings keys to it."""
        way = _on_the_way(self._splicer.root, path)
        anchors = {node.anchor for node in way if node.kind != "alias"} - {None}
        shared = [
            (where, entry.key)
            for where, holder, entry in _walk(self._splicer.root)
            if (entry.key == _MERGE and any(holder is node for node in way))
            or any(node.kind == "alias" and node.anchor in anchors for node in _aliases(entry))
        ]
        for where, key in shared:
            value = _at(self._value, where[:-1] if key == _MERGE else where)
            holder, entry = self._written_at(where)
            if key != _MERGE:
                self._apply(self._splicer.replace(holder, entry, value or ""))
                continue
            for name, inherited in _keys(value).items():
                if not _entry(holder, name):
                    self._apply(self._splicer.add(holder, name, inherited))
                    holder, entry = self._written_at(where)
            self._apply(self._splicer.remove(holder, entry))

    def _written_at(self, path: tuple[Key, ...]) -> tuple[Node, Entry]:
        return next((holder, entry) for where, holder, entry in _walk(self._splicer.root) if where == path)

    def _set_parts(self, path: tuple[Key, ...], old: Value | None, new: Value) -> None:
        if isinstance(old, dict) and isinstance(new, dict):
            for key in new | old:
                self._set((*path, key), new.get(key))
            return
        before, after = _items(old), _items(new)
        while len(before) > len(after):
            # Take out what is no longer wanted, so that the other items keep their lines and comments.
            index = next((at for at, item in enumerate(after) if item != before[at]), len(after))
            self._set((*path, index), None)
            before = before[:index] + before[index + 1 :]
        for index, item in enumerate(after):
            self._set((*path, index), item)

    def _is_closed(self, node: Node) -> bool:
        """Tell a list or keys from a lone `key: value` in a list's brackets, which has room for no other."""
        return not node.flow or node.start != (node.entries[0].start if node.entries else None)

    def _apply(self, splices: list[Splice]) -> None:
        """Make the splices in the file's own text, whose lines may end in any way."""
        raw = self.data.decode(self._encoding)
        endings = list(LINE_END.finditer(raw))
        line_starts = [len(raw) - len(raw.lstrip("\ufeff")), *(ending.end() for ending in endings)]
        newline = Counter(ending[0] for ending in endings).most_common(1)[0][0] if endings else "\n"

        def offset(at: int) -> int:
            return line_starts[self._splicer.text.count("\n", 0, at)] + self._splicer.column(at)

        for start, end, text in reversed(splices):
            raw = raw[: offset(start)] + text.replace("\n", newline) + raw[offset(end) :]
        self._load(raw.encode(self._encoding))


def _entry(node: Node, key: Key) -> Entry | None:
    if isinstance(key, str):
        return next((entry for entry in node.entries if entry.key == key), None)
    items = [entry for entry in node.entries if entry.key is None and entry.value.kind != "blank"]
    return items[key] if key < len(items) else None


def _walk(node: Node, path: tuple[Key, ...] = ()) -> Iterator[tuple[tuple[Key, ...], Node, Entry]]:
    """Yield each entry below a node, with its path and its holder. What `<<` holds is not entered."""
    for index, entry in enumerate(each for each in node.entries if each.value.kind != "blank"):
        where = (*path, index if entry.key is None else entry.key)
        yield where, node, entry
        if entry.key != _MERGE:
            yield from _walk(entry.value, where)


def _on_the_way(node: Node, path: KeyPath) -> list[Node]:
    """Return the nodes that hold what is at `path`, and all that it holds itself."""
    if not path:
        return [node, *(entry.value for _where, _holder, entry in _walk(node))]
    if path[0] == 0 and node.kind != "list":
        return _on_the_way(node, path[1:])
    entry = _entry(node, path[0])
    return [node, *(_on_the_way(entry.value, path[1:]) if entry else ())]


def _aliases(entry: Entry) -> list[Node]:
    """Return the nodes that may be aliases in an entry: its value, or the list that `<<` is given."""
    return [entry.value, *(each.value for each in entry.value.entries if entry.key == _MERGE)]


def _takes(node: Node, key: Key) -> bool:
    return node.kind in ("blank", "keys" if isinstance(key, str) else "list")


def _items(value: Value | None) -> list[Value]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _keys(value: Value | None) -> dict[str, Value]:
    if isinstance(value, list) and value:
        raise InputError(_("expected keys here, not a list."))
    return {"name": value} if isinstance(value, str) else value if isinstance(value, dict) else {}


def _at(value: Value | None, path: KeyPath) -> Value | None:
    for key in path:
        if isinstance(key, int):
            value = _items(value)[key] if key < len(_items(value)) else None
        else:
            value = None if isinstance(value, list) else _keys(value).get(key)
    return value


def _changed(value: Value | None, path: KeyPath, new: Value | None) -> Value | None:
    """Return `value` with `new` at `path`, or without what is there if `new` is None."""
    if not path:
        return new
    key, inner = path[0], _changed(_at(value, path[:1]), path[1:], new)
    if isinstance(key, str):
        return {name: item for name, item in (_keys(value) | {key: inner}).items() if item is not None}
    if not 0 <= key <= len(items := _items(value)):
        raise InputError(_("the list has no item {key}.", key=key + 1))
    if key == 0 and isinstance(value, dict) and isinstance(inner, dict):
        return inner
    return [*items[:key], *([] if inner is None else [inner]), *items[key + 1 :]]
