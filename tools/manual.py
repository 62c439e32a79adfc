"""The README and docs/ as HTML pages that need no network, no scripts and no modern browser."""

from __future__ import annotations

import html
import re
import shutil
from pathlib import Path

from markdown_it import MarkdownIt
from markdown_it.token import Token

from cross import ROOT

DOCS = ROOT / "docs"
PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta http-equiv="Content-Type" content="text/html; charset=utf-8">
<meta name="viewport" content="width=device-width">
<title>{title}</title>
<style>
body {{ font: 16px/1.5 "Segoe UI", Tahoma, sans-serif; max-width: 56em; margin: 1em auto; padding: 0 1em; }}
code, pre {{ font: 14px Consolas, "Courier New", monospace; background: #f3f3f3; }}
pre {{ padding: 0.7em; overflow: auto; }}
table {{ border-collapse: collapse; }}
th, td {{ border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }}
blockquote {{ border-left: 4px solid #c60; margin-left: 0; padding-left: 1em; }}
img {{ max-width: 100%; }}
</style>
</head>
<body>
<p><a href="index.html">fieldio manual</a></p>
{body}</body>
</html>
"""


def _name(page: Path) -> str:
    return "index.html" if page == ROOT / "README.md" else f"{page.stem}.html"


def _address(link: str, page: Path, pages: list[Path], tree: Path) -> str | None:
    """Where a link leads from the manual's folder, or None if the archive lacks that file."""
    path, mark, anchor = link.partition("#")
    if not path or re.match(r"\w+:", path):
        return link
    target = (page.parent / path).resolve()
    if target in pages:
        return _name(target) + mark + anchor
    if DOCS in target.parents:
        return target.relative_to(DOCS).as_posix()
    inside = target.relative_to(ROOT).as_posix()
    return f"../{inside}" if (tree / inside).exists() else None


def _render(page: Path, pages: list[Path], tree: Path) -> str:
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = markdown.parse(page.read_text(encoding="utf-8"))
    headings: list[tuple[Token, str]] = [
        (token, text.content) for token, text in zip(tokens, tokens[1:]) if token.type == "heading_open"
    ]
    for token, text in headings:
        token.attrs["id"] = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
    for token in (child for parent in tokens for child in parent.children or []):
        for key in {"href", "src"} & token.attrs.keys():
            address = _address(str(token.attrs.pop(key)), page, pages, tree)
            if address:
                token.attrs[key] = address
    body = markdown.renderer.render(tokens, markdown.options, {})
    return PAGE.format(title=html.escape(headings[0][1].replace("`", "")), body=body)


def write(tree: Path) -> None:
    """Writes `manual` into an archive's tree, whose other files are there already."""
    shutil.copytree(DOCS, tree / "manual", ignore=shutil.ignore_patterns("*.md"))
    pages = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
    for page in pages:
        (tree / "manual" / _name(page)).write_text(_render(page, pages, tree), encoding="utf-8")
