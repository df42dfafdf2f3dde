"""Runs the examples of the manual. As a command, it rewrites their outputs and their pictures.

    python tests/examples/manual.py [PAGE]...

An example is a fenced block of r, python, bash or java. Lines that start with `#>` (in Java `//>`)
show what the code since the previous such lines prints, warnings included; to ask for an output,
write an empty one. An image right after a block of R or Python is the last plot of that block.
The blocks of a page share their variables, and one process serves all pages of R, and one of
Python.
"""

import ast
import contextlib
import io
import json
import os
import re
import subprocess
import sys
import tempfile
import textwrap
import warnings
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from PIL import Image

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PAGES = [ROOT / "README.md", ROOT / "python-package/README.md", *sorted(ROOT.glob("docs/*.md"))]

MARKS = {"r": "#>", "python": "#>", "bash": "#>", "java": "//>"}
BLOCK = re.compile(
    rf"^```({'|'.join(MARKS)})\n(.*?)^```\n(?:\n!\[[^]]*\]\(([^)]+)\))?", re.MULTILINE | re.DOTALL
)
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")
WIDTH = 96


class Example(NamedTuple):
    """Some lines of a block, with the output that the page shows at text[start:end]."""

    page: Path
    language: str
    code: str
    shown: str
    start: int
    end: int
    picture: Path | None


def examples(page: Path) -> list[Example]:
    found = []
    for block in BLOCK.finditer(page.read_text(encoding="utf-8")):
        language, mark = block[1], MARKS[block[1]]
        parts = re.compile(rf"((?:(?!{mark}).*\n)+)((?:{mark}.*\n)*)")
        for part in parts.finditer(block.string, *block.span(2)):
            shown = re.sub(rf"(?m)^{mark} ?", "", part[2])
            picture = page.parent / block[3] if block[3] and part.end() == block.end(2) else None
            found.append(Example(page, language, part[1], shown, *part.span(2), picture))
    return found


def agree(shown: str, printed: str) -> bool:
    """Whether two outputs are the same, but for spacing and the last digits of their numbers."""
    first, second = (NUMBER.split(text) for text in (shown, printed))
    words = [["".join(word.split()) for word in parts[::2]] for parts in (first, second)]
    return words[0] == words[1] and all(map(_close, first[1::2], second[1::2]))


def _close(first: str, second: str) -> bool:
    """Whole numbers and those of one or two digits must be equal. Others may round either way."""
    a, b = Decimal(first), Decimal(second)
    _, digits, exponent = max(a.as_tuple(), b.as_tuple(), key=lambda parts: len(parts.digits))
    if len(digits) < 3 or "." not in first + second:
        return a == b
    return abs(a - b) <= max(Decimal(1).scaleb(int(exponent)), abs(a) * Decimal("1e-9"))


def run(chosen: list[Example], folder: Path) -> dict[Example, str]:
    """What each example prints. Pictures are left in the folder, under their own names."""

    def run_language(language: str) -> list[tuple[Example, str]]:
        own = [example for example in chosen if example.language == language]
        if language in ("r", "python"):
            outputs = _in_one_process(language, own, folder) if own else []
        else:
            outputs = [_alone(example, folder) for example in own]
        return list(zip(own, map(_tidied, outputs), strict=True))

    with ThreadPoolExecutor(len(MARKS)) as pool:
        return dict(pair for pairs in pool.map(run_language, MARKS) for pair in pairs)


def _output(command: list[Any], folder: Path) -> str:
    done = subprocess.run(
        command,
        cwd=folder,
        env={**os.environ, "MPLBACKEND": "Agg", "LANGUAGE": "en"},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )
    return done.stdout + (f"Error: exit status {done.returncode}\n" if done.returncode else "")


def _alone(example: Example, folder: Path) -> str:
    if example.language == "bash":
        return _output(["bash", "-e", "-o", "pipefail", "-c", example.code], folder)
    (folder / "Example.java").write_text(example.code, encoding="utf-8")
    return _output(["java", "-cp", files("noncross") / "noncross.jar", "Example.java"], folder)


def _in_one_process(language: str, own: list[Example], folder: Path) -> list[str]:
    jobs = [
        {"page": str(each.page), "code": each.code, "picture": each.picture and each.picture.name}
        for each in own
    ]
    asked, answered = folder / f"{language}-code.json", folder / f"{language}-outputs.json"
    asked.write_text(json.dumps(jobs), encoding="utf-8")
    program = (
        ["Rscript", HERE / "manual.R"]
        if language == "r"
        else [sys.executable, HERE / "manual.py", "--python"]
    )
    log = _output([*program, asked, answered], folder)
    if not answered.exists():
        raise RuntimeError(f"the examples in {language} did not finish:\n{log}")
    return json.loads(answered.read_text(encoding="utf-8"))


def _tidied(output: str) -> str:
    """Without blank lines, and with long warnings wrapped."""
    lines = []
    for line in filter(str.strip, output.expandtabs(4).splitlines()):
        is_warning = re.match(r"\w*Warning: ", line)
        lines += textwrap.wrap(line, WIDTH, subsequent_indent="  ") if is_warning else [line]
    return "".join(f"{line.rstrip()}\n" for line in lines)


def run_python(asked: str, answered: str) -> None:
    """Runs the jobs as a console would, and as manual.R does for R."""
    import matplotlib.pyplot as plt
    import pandas as pd
    from matplotlib.artist import Artist

    def show(value: Any) -> None:
        if value is not None and not isinstance(value, Artist):
            print(repr(value))

    def warn(message: Warning | str, category: type[Warning], *_: Any) -> None:
        if category.__module__.startswith("noncross"):
            print(f"{category.__name__}: {message}")

    sys.displayhook, warnings.showwarning = show, warn
    pd.set_option("display.width", WIDTH, "display.max_columns", None)
    plt.rcParams["figure.figsize"] = (5.6, 3.8)
    scopes: dict[str, dict[str, Any]] = {}
    outputs = []
    for job in json.loads(Path(asked).read_text(encoding="utf-8")):
        scope = scopes.setdefault(job["page"], {"__name__": "__main__"})
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            try:
                statements = ast.Interactive(ast.parse(job["code"]).body)
                exec(compile(statements, job["page"], "single"), scope)
            except Exception as error:
                print(f"Error: {error!r}")
        if job["picture"]:
            plt.savefig(job["picture"], dpi=100, bbox_inches="tight")
        plt.close("all")
        outputs.append(printed.getvalue())
    Path(answered).write_text(json.dumps(outputs), encoding="utf-8")


def refresh(pages: list[Path]) -> int:
    """Rewrites the outputs that no longer agree, and all pictures. A failure changes nothing."""
    chosen = [example for page in pages for example in examples(page)]
    with tempfile.TemporaryDirectory() as folder:
        outputs = run(chosen, Path(folder))
        failed = [each for each in chosen if re.search(r"(?m)^Error: ", outputs[each])]
        for example in failed:
            print(f"{example.page}:\n{example.code}{outputs[example]}", file=sys.stderr)
        if failed:
            return 1
        # From the end, so that the places of earlier outputs stay as they are.
        for example in reversed(chosen):
            if not agree(example.shown, outputs[example]):
                text = example.page.read_text(encoding="utf-8")
                shown = textwrap.indent(outputs[example], f"{MARKS[example.language]} ")
                text = text[: example.start] + shown + text[example.end :]
                example.page.write_text(text, encoding="utf-8")
            if example.picture:
                drawn = Image.open(Path(folder) / example.picture.name).convert("RGB")
                few_colours = drawn.quantize(256, Image.Quantize.MAXCOVERAGE)
                few_colours.save(example.picture, optimize=True)
    return 0


if __name__ == "__main__":
    if sys.argv[1:2] == ["--python"]:
        run_python(*sys.argv[2:])
    else:
        sys.exit(refresh([Path(page).resolve() for page in sys.argv[1:]] or PAGES))
