"""Holds the manual to what its examples print, checks its links, and keeps the version in step.

`python tests/examples/manual.py` rewrites the outputs and the pictures.
"""

import importlib.metadata
import re
import subprocess

import pytest
from examples import manual
from examples.manual import PAGES, ROOT

import noncross

EXAMPLES = [example for page in PAGES for example in manual.examples(page)]


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("manual")


@pytest.fixture(scope="module")
def outputs(folder):
    return manual.run(EXAMPLES, folder)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda each: f"{name(each.page)}-{each.start}")
def test_an_example_prints_and_draws_what_the_page_shows(example, outputs, folder):
    printed = outputs[example]
    assert manual.agree(example.shown, printed), f"{example.code}\nnow prints\n\n{printed}"
    assert example.picture is None or (folder / example.picture.name).exists()


@pytest.mark.parametrize(
    ("shown", "printed", "agree"),
    [
        ("p = 0.1234, n = 70", "p =\n  0.1235,   n = 70", True),
        ("0.543", "0.5431", True),
        ("0.47", "0.47000000000000003", True),
        ("3.14e-1429", "3.15e-1429", True),
        ("3.14e-1429", "3.14e-1430", False),
        ("0.1234", "0.1236", False),
        ("0.1234", "-0.1234", False),
        ("0.1", "0.2", False),
        ("n = 100", "n = 101", False),
        ("0.5", "0.5 0.5", False),
        ("0.5", "Warning: ties\n0.5", False),
    ],
)
def test_outputs_may_differ_only_in_spacing_and_last_digits(shown, printed, agree):
    assert manual.agree(shown, printed) == agree


def anchors(page):
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text(encoding="utf-8"))
    headings = re.findall(r"(?m)^#+ (.*)", prose)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    for path, anchor in links:
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_every_picture_is_drawn_by_an_example_but_that_of_the_benchmarks():
    drawn = [example.picture.name for example in EXAMPLES if example.picture]
    kept = [picture.name for picture in (ROOT / "docs" / "images").iterdir()]
    assert sorted(kept) == sorted([*drawn, "methods.png"])


def test_the_r_help_pages_run(tmp_path):
    code = (
        "for (topic in sub('.Rd$', '', names(tools::Rd_db('noncross')))) "
        "example(topic, 'noncross', character.only = TRUE)"
    )
    done = subprocess.run(["Rscript", "-e", code], cwd=tmp_path, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr


def test_every_part_has_the_engines_version():
    version = noncross.engine_info().version
    assert importlib.metadata.version("noncross") == version
    assert f"\nVersion: {version}\n" in (ROOT / "r-package" / "DESCRIPTION").read_text()
