"""Runs the examples in the README and the manual, and keeps the version in step.

The blocks of one language on a page run in order, in one process and an empty folder. A Python or
R line that ends in a comment with only a number must give that number, to the digits shown.
"""

import importlib.metadata
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import noncross

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
JAR = Path(noncross.__file__).with_name("noncross.jar")
SHOWN = re.compile(r"^(\S.*?) +# (-?(\d[\d.]*)(?:e-?\d+)?)$", re.MULTILINE)
CHECKS = {
    "python": "assert float('%.{digits}g' % ({code})) == {value}, ({code})",
    "r": "stopifnot(as.numeric(sprintf('%.{digits}g', {code})) == {value})",
}
COMMANDS = {
    "python": [sys.executable, "example.py"],
    "r": ["Rscript", "example.r"],
    "java": ["java", "-cp", JAR, "example.java"],
    "bash": ["bash", "-e", "example.bash"],
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize(
    ("page", "language"),
    [
        pytest.param(page, language, id=f"{page.name}-{language}")
        for page in PAGES
        for language in COMMANDS
        if blocks(page, language)
    ],
)
def test_examples_run_as_shown(page, language, tmp_path):
    def check(match):
        digits = max(1, len(match[3].replace(".", "").lstrip("0")))
        return CHECKS[language].format(code=match[1], value=match[2], digits=digits)

    code = "\n".join(blocks(page, language))
    script = SHOWN.sub(check, code) if language in CHECKS else code
    (tmp_path / COMMANDS[language][-1]).write_text(script)
    env = {**os.environ, "MPLBACKEND": "Agg"}
    done = subprocess.run(
        COMMANDS[language], cwd=tmp_path, env=env, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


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
