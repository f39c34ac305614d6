"""The manual's links lead somewhere, its references are current, and CI runs what it shows."""

import re
from collections import Counter
from functools import cache
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt

from manual import commands, references

ROOT = commands.ROOT
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


@cache
def tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub makes them."""
    seen = Counter()
    for opening, heading in zip(tokens(page), tokens(page)[1:], strict=False):
        if opening.type == "heading_open":
            slug = re.sub(r"[^\w -]", "", "".join(part.content for part in heading.children).lower()).replace(" ", "-")
            yield slug + f"-{seen[slug]}" * bool(seen[slug])
            seen[slug] += 1


def links(page):
    """Each local link, as the file that it leads to and the anchor there."""
    for part in (part for token in tokens(page) for part in token.children or ()):
        if part.type in ("link_open", "image"):
            link = urlsplit(part.attrGet("href") or part.attrGet("src"))
            if not link.scheme:
                yield (page.parent / unquote(link.path)).resolve() if link.path else page, unquote(link.fragment)


def broken_links(page):
    return [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]


def test_links_and_anchors_lead_somewhere():
    assert {page.name: broken for page in PAGES if (broken := broken_links(page))} == {}


def test_a_broken_link_is_noticed(write):
    page = write("a.md", "# The `b`, 1.2\n[x](#the-b-12) [x](a.md#c) ![x](d.png) `[x](e.md)`\n")
    assert broken_links(page) == ["a.md#c", "d.png#"]


def test_the_index_lists_every_page():
    index = ROOT / "docs/README.md"
    assert set(PAGES) - {file for file, _ in links(index)} == {index}


def test_the_references_are_current():
    stored = {path.name: path.read_text(encoding="utf-8") for path in references.FOLDER.glob("*.md")}
    if stored != references.pages():
        pytest.fail(f"docs/reference is stale. Renew it with `{references.RENEW}`.", pytrace=False)


def test_ci_has_the_test_command_of_the_readme():
    (line,) = (line for line in PAGES[0].read_text(encoding="utf-8").splitlines() if "pytest" in line)
    assert f"\n{line} || exit\n" in (ROOT / ".ci/run").read_text(encoding="utf-8")


def test_each_exception_is_for_a_command_that_is_shown():
    blocks = [block for page in commands.pages() for language, block in commands.blocks(page) if language == "sh"]
    shown = {command for block in blocks for command in commands.commands(block)}
    assert set(commands.STATUSES) <= shown
    assert set(map(commands.why_skipped, shown)) == {None, *commands.SKIPPED.values()}
