"""The R package's build step in a checkout without symbolic links, with a mock of Maven."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
MAVEN = """#!/bin/sh
for word; do
  case $word in
    */pom.xml) pom=$word ;;
    -Dnoncross.target=*) target=${word#*=} ;;
  esac
done
mkdir -p "$target" && cp "$pom" "$target/noncross.jar"
"""

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the mock is a shell script")


@pytest.fixture
def package(tmp_path):
    folder = tmp_path / "my clone" / "r-package"
    shutil.copytree(ROOT / "r-package" / "tools", folder / "tools")
    (folder / "java").write_text("../java")
    (tmp_path / "mvn").write_text(MAVEN)
    (tmp_path / "mvn").chmod(0o755)
    return folder


def configure(package):
    env = {**os.environ, "PATH": f"{package.parents[1]}:{os.environ['PATH']}"}
    command = ["Rscript", "--vanilla", "tools/build-engine.R"]
    return subprocess.run(
        command, cwd=package, env=env, capture_output=True, text=True, check=False
    )


def test_in_its_clone_the_package_finds_the_sources(package):
    (package.parent / "java").mkdir()
    (package.parent / "java" / "pom.xml").write_text("the sources")
    done = configure(package)
    assert done.returncode == 0, done.stderr
    assert (package / "inst" / "java" / "noncross.jar").read_text() == "the sources"


def test_away_from_its_clone_the_package_names_the_cause_and_the_remedy(package):
    done = configure(package)
    assert done.returncode != 0
    assert "symbolic link" in done.stderr
    assert "build = FALSE" in done.stderr
    assert "Maven" not in done.stderr
