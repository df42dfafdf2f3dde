"""Builds the engine JAR into the package, and takes the version from the engine's pom.

A source distribution carries the JAR beside the Java sources, so it needs no Maven.
"""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

ROOT = Path(__file__).resolve().parent
JAR = ROOT / "src" / "noncross" / "noncross.jar"
IN_CHECKOUT = not (ROOT / "java").is_dir()
SOURCES = ROOT.parent / "java" if IN_CHECKOUT else ROOT / "java"
REMEDY = (
    "Building noncross from source needs Maven and a JDK, version 17 or later "
    "(Debian, Ubuntu: apt install maven default-jdk-headless; macOS: brew install maven). "
    "A released wheel needs neither."
)


class EngineVersion(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        metadata["version"] = ElementTree.parse(SOURCES / "pom.xml").findtext("{*}version")


class EngineJar(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if IN_CHECKOUT or not JAR.exists():
            build_jar()
        if self.target_name == "sdist":
            for part in ("README.md", "pom.xml", "src/main"):
                build_data["force_include"][str(SOURCES / part)] = f"java/{part}"


def build_jar() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError(f"Maven (mvn) was not found. {REMEDY}")
    with tempfile.TemporaryDirectory() as target:
        options = ["-B", "-q", "-Dmaven.test.skip=true", f"-Dnoncross.target={target}"]
        if subprocess.run([maven, *options, "package"], cwd=SOURCES, check=False).returncode:
            raise RuntimeError(f"Maven could not build the engine. {REMEDY}")
        shutil.copyfile(Path(target) / "noncross.jar", JAR)
