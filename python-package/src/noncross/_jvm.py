"""Starts the JVM at first use, or joins one that is running."""

import importlib
import os
import sys
import threading
from pathlib import Path
from typing import Any, NamedTuple

from . import _java

_FORKED = (
    "noncross cannot run in a process that was forked after Java started. Start workers with "
    'multiprocessing.get_context("spawn"), or make the first call to noncross after the fork.'
)


class Engine(NamedTuple):
    """The Java class that takes calls, and the array types that it takes."""

    bridge: Any
    doubles: Any
    strings: Any


_lock = threading.Lock()
_engine: Engine | None = None
_forked = False


def engine() -> Engine:
    """The running engine."""
    global _engine
    if _forked:
        raise RuntimeError(_FORKED)
    if _engine is None:
        with _lock:
            _engine = _engine or _start()
    return _engine


def _start() -> Engine:
    import jpype

    if jpype.isJVMStarted():
        _check_running(jpype)
        jpype.addClassPath(_java.JAR)
    else:
        library = _java.library(_java.find_home())
        jpype.addClassPath(_java.JAR)
        # With -Xrs and interrupt=False, Ctrl-C and the other signals stay Python's.
        jpype.startJVM(str(library), "-Xrs", *_java.options(), interrupt=False)
    bridge = jpype.JClass("org.noncross.bridge.Bridge")
    return Engine(bridge, jpype.JArray(jpype.JDouble), jpype.JArray(jpype.JString))


def _check_running(jpype: Any) -> None:
    if _jvm_threads_are_gone():
        raise RuntimeError(_FORKED)
    version = jpype.getJVMVersion()[0]
    if version < _java.OLDEST:
        raise RuntimeError(
            f"noncross needs Java {_java.OLDEST} or later, but another package has started "
            f"Java {version}. {_java.REMEDY}"
        )


def _jvm_threads_are_gone() -> bool:
    """Detects a fork from before this module's import, where the system lists threads."""
    try:
        names = [path.read_text() for path in Path("/proc/self/task").glob("*/comm")]
    except OSError:
        return False
    return bool(names) and not any(name.startswith(("VM ", "Signal ")) for name in names)


def _after_fork() -> None:
    global _forked, _lock
    _lock = threading.Lock()
    jpype = sys.modules.get("jpype")
    if jpype is not None and jpype.isJVMStarted():
        _forked = True
        # Shutting the JVM down would wait for threads that the child does not have.
        importlib.import_module("jpype.config").onexit = False  # type: ignore[attr-defined]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
