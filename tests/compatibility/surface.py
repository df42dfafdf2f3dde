"""Lists what is public. Run as a script, it adds what is new to surface.json.

An entry is a name and its arguments: "x" or "x=default", those that may be given by position
first, then "*" (or R's "...", which takes further ones by position) and those given by name.
"""

import inspect
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import noncross
from noncross import crossprob, warnings

FROZEN = Path(__file__).with_name("surface.json")
JAR = Path(noncross.__file__).with_name("noncross.jar")


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def arguments(function):
    positional, named = [], []
    for p in inspect.signature(function).parameters.values():
        if p.name != "self" and p.kind not in (p.VAR_KEYWORD, p.VAR_POSITIONAL):
            text = p.name if p.default is p.empty else f"{p.name}={p.default!r}"
            (named if p.kind is p.KEYWORD_ONLY else positional).append(text)
    return [*positional, "*", *named] if named else positional


def python():
    found = {}
    for module in (noncross, crossprob, warnings):
        for name in module.__all__:
            value, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = arguments(value)
            for member, part in vars(value).items() if inspect.isclass(value) else ():
                if inspect.isfunction(part) and not member.startswith("_"):
                    found[f"{path}.{member}"] = arguments(part)
                elif isinstance(part, property) and not member.startswith("_"):
                    found[f"{path}.{member}"] = []
    return found


def r():
    return json.loads(run("Rscript", FROZEN.with_suffix(".R")))


def java():
    with zipfile.ZipFile(JAR) as jar:
        files = [re.fullmatch(r"org/noncross/([\w$]+)\.class", name) for name in jar.namelist()]
    classes = sorted(f"org.noncross.{file[1]}" for file in files if file)
    listing = run("javap", "-public", "-constants", "-cp", JAR, *classes)
    listing = re.sub(r"org\.noncross\.|java\.(?:lang|util(?:\.function)?)\.|final ", "", listing)
    found = {}
    for name, body in re.findall(r"(?ms)^public [a-z ]+ ([\w$]+)[^\n]*\{\n(.*?)^\}", listing):
        if "$" not in name or name.rpartition("$")[0] in found:
            found[name] = []
            for member in re.findall(r"public (.*);", body):
                if not re.search(r" (?:toString|hashCode|equals)\(", member):
                    found[f"{name}: {member}"] = []
    return found


def command_line():
    found = {}
    listing = run(sys.executable, "-m", "noncross", "--help").partition("Commands:")[2]
    for names in re.findall(r"(?m)^  (\w[\w-]*(?:,\s+\w[\w-]*)*)", listing):
        aliases = re.split(r",\s+", names)
        usage = run(sys.executable, "-m", "noncross", aliases[0], "--help")
        values = re.findall(r"(?m)^ {6}(\[?)([A-Z][A-Z\d]*)\]?(?: {2}|$)", usage)
        flags = re.findall(r"(?m)^ {2}(?:(-\w), | {4})(--[\w-]+)(=?)", usage)
        words = [name + "=optional" * bool(bracket) for bracket, name in values] + ["*"]
        for short, long, takes_value in flags:
            words += [
                f"{flag}={'value' if takes_value else 'off'}" for flag in (short, long) if flag
            ]
        found.update(dict.fromkeys(aliases, words))
    return found


PARTS = {"python": python, "r": r, "java": java, "command line": command_line}


def split(words):
    """The arguments by position and those by name."""
    at = next((k for k, word in enumerate(words) if word in ("*", "...")), len(words))
    return words[: at + ("..." in words)], words[at + 1 :]


def keeps(old, new):
    """Whether every call that suited the old arguments means the same with the new."""
    (positional, named), (new_positional, new_named) = split(old), split(new)
    # An argument that was required may gain a default.
    as_was = [word.partition("=")[0] if word.partition("=")[0] in old else word for word in new]
    added = set(new_positional + new_named) - set(old)
    return (
        as_was[: len(positional)] == positional
        and set(named) <= set(as_was)
        and all("=" in word or word == "..." for word in added)
    )


def broken(frozen, current):
    """The frozen entries that are gone or changed, each with what stands in its place."""
    return {
        name: (words, current.get(name))
        for name, words in frozen.items()
        if name not in current or not keeps(words, current[name])
    }


def freeze():
    frozen = json.loads(FROZEN.read_text()) if FROZEN.exists() else {}
    parts = []
    for part, listed in PARTS.items():
        current = listed()
        if lost := broken(frozen.get(part, {}), current):
            sys.exit(f"{part} is not compatible: {lost}")
        lines = [f"  {json.dumps(name)}: {json.dumps(current[name])}" for name in sorted(current)]
        parts.append(f' "{part}": {{\n' + ",\n".join(lines) + "\n }")
    FROZEN.write_text("{\n" + ",\n".join(parts) + "\n}\n")


if __name__ == "__main__":
    freeze()
