"""Jinja2's compiler, changed to write quicker code that gives the same text.

A place's pages print some 13,000 values and make 5,000 calls. Jinja's own way with each of them takes longer
than the value or the call itself.
"""

from functools import lru_cache, partial
from operator import call

from jinja2 import nodes
from jinja2.compiler import CodeGenerator, Frame
from jinja2.runtime import Macro
from markupsafe import Markup, escape


@lru_cache(maxsize=16_384)
def _escaped_text(text: str) -> str:
    return (
        text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("'", "&#39;")
        .replace('"', "&#34;")
    )


def _escaped_value(value: object) -> str:
    if type(value) is Markup:
        return value
    return str(value) if type(value) is int else escape(value)


HELPERS = _escaped_text, _escaped_value, call, partial, Macro
"""The compiled templates import these."""


class QuickCode(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        self.writeline(f"from {__name__} import HELPERS")
        self.writeline("escaped_text, escaped_value, call, partial, Macro = HELPERS")
        super().visit_Template(node, frame)

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """Call directly. Jinja would first look for a way to pass the context, which only a macro takes."""
        self.write("call(partial(callee, context.eval_ctx) if type(callee := ")
        self.visit(node.node, frame)
        self.write(") is Macro else callee")
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:
        """Ask Python for an attribute, and Jinja only if there is none."""
        self.write("(value if (value := getattr(owner := ")
        self.visit(node.node, frame)
        self.write(
            f", {node.attr!r}, missing)) is not missing else environment.getattr(owner, {node.attr!r}))"
        )

    def _output_child_pre(
        self, node: nodes.Expr, frame: Frame, finalize: CodeGenerator._FinalizeInfo
    ) -> None:
        """Escape into a plain string, for it is only going to be joined, and `Markup` is slow to make."""
        if _always_escapes(frame):
            self.write("(escaped_text(value) if type(value := ")
        else:
            super()._output_child_pre(node, frame, finalize)

    def _output_child_post(
        self, node: nodes.Expr, frame: Frame, finalize: CodeGenerator._FinalizeInfo
    ) -> None:
        if _always_escapes(frame):
            self.write(") is str else escaped_value(value))")
        else:
            super()._output_child_post(node, frame, finalize)

    def writeline(self, x: str, node: nodes.Node | None = None, extra: int = 0) -> None:
        """Join a block's pieces at once, so that each need not pass through all the blocks around it."""
        if x.startswith("yield from "):
            x = f"yield concat({x.removeprefix('yield from ')})"
        super().writeline(x, node, extra)


def _always_escapes(frame: Frame) -> bool:
    return frame.eval_ctx.autoescape and not frame.eval_ctx.volatile
