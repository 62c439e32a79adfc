"""Every link in the manual leads to a file, and to a heading that it has."""

import re

from support import build


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_no_link_is_broken_and_each_page_is_linked():
    pages = {build.ROOT / "README.md", *(build.ROOT / "docs").glob("*.md")}
    broken, linked = [], {build.ROOT / "README.md"}
    for page in pages:
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text()):
            target = (page.parent / path).resolve() if path else page
            linked |= {target} - {page}
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert (broken, pages - linked) == ([], set())
