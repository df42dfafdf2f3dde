"""Every library in the JAR is credited, and the two packages say the same."""

import re
from fnmatch import fnmatch
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[1]


def test_every_bundled_library_is_credited():
    notice = (ROOT / "java/src/main/resources/META-INF/THIRD-PARTY.txt").read_text()
    credited = re.findall(r"\w[\w*-]+", notice)
    pom = ElementTree.parse(ROOT / "java/pom.xml")
    bundled = [
        dependency.findtext("{*}artifactId")
        for dependency in pom.findall("{*}dependencies/{*}dependency")
        if dependency.findtext("{*}scope") != "test"
    ]
    assert bundled
    assert [name for name in bundled if not any(fnmatch(name, word) for word in credited)] == []


def test_both_packages_list_the_same_copyrights():
    in_r = (ROOT / "r-package/inst/COPYRIGHTS").read_text()
    assert (ROOT / "python-package/COPYRIGHTS").read_text() == in_r
