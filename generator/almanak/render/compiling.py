"""Jinja2's compiler, changed to write quicker code that gives the same text.

A place's pages print some 13,000 values and make 5,000 calls. Jinja's own way with each of them takes longer
than the value or the call itself.
"""

from functools import lru_cache, partial
from itertools import filterfalse
from typing import TypeGuard

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Macro
from markupsafe import Markup


@lru_cache(maxsize=16_384)
def _escaped_text(text: str) -> str:
    return (
        text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&#39;")
        .replace('"', "&#34;")
    )


HELPERS = _escaped_text, {Markup, int}, partial, Macro
"""The compiled templates import these."""


class QuickCode(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        self.writeline(f"from {__name__} import HELPERS")
        self.writeline("escaped_text, safe_types, partial, Macro = HELPERS")
        super().visit_Template(node, frame)

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """Call directly. Jinja would first look for a way to pass the context, which only a macro takes."""
        self.write("(partial(callee, context.eval_ctx) if type(callee := ")
        self.visit(node.node, frame)
        self.write(") is Macro else callee)(")
        # Jinja writes a comma before each argument, so the first is written here.
        if node.args:
            self.visit(node.args[0], frame)
        else:
            self.write("*()")
        rest = nodes.Call(node.node, node.args[1:], node.kwargs, node.dyn_args, node.dyn_kwargs)
        self.signature(rest, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        """Ask Python for an attribute, and Jinja only if there is none."""
        self.write("(value if (value := getattr(owner := ")
        self.visit(node.node, frame)
        self.write(
            f", {node.attr!r}, missing)) is not missing else environment.getattr(owner, {node.attr!r}))"
        )

    def visit_Output(self, node: nodes.Output, frame: Frame) -> None:
        """Give a run of text and values as one formatted string, where Jinja would give each piece alone."""
        if frame.require_output_check or frame.eval_ctx.volatile:
            super().visit_Output(node, frame)
            return
        pieces = (each.data.replace("%", "%%") if _is_text(each) else "%s" for each in node.nodes)
        self.start_write(frame, node)
        self.write(f"{''.join(pieces)!r} % (")
        for value in filterfalse(_is_text, node.nodes):
            self.newline(value)
            self._write_value(value, frame)
            self.write(",")
        self.write(")")
        self.end_write(frame)

    def _write_value(self, node: nodes.Expr, frame: Frame) -> None:
        """Escape into a plain string, for it is only going to be joined, and `Markup` is slow to make."""
        if isinstance(node, nodes.Filter) and node.name == "safe" and node.node:
            self.visit(node.node, frame)
        elif frame.eval_ctx.autoescape:
            self.write("(escaped_text(value) if type(value := ")
            self.visit(node, frame)
            self.write(") is str else value if type(value) in safe_types else escape(value))")
        else:
            self.visit(node, frame)

    def writeline(self, x: str, node: nodes.Node | None = None, extra: int = 0) -> None:
        """Join a block's pieces at once, so that each need not pass through all the blocks around it."""
        if x.startswith("yield from "):
            x = f"yield concat({x.removeprefix('yield from ')})"
        super().writeline(x, node, extra)


def _is_text(node: nodes.Expr) -> TypeGuard[nodes.TemplateData]:
    return isinstance(node, nodes.TemplateData)
