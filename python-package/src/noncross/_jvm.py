"""Starts the JVM at first use, or joins one that is running."""

import importlib
import os
import sys
import threading
from contextlib import suppress
from glob import glob
from pathlib import Path
from typing import Any

from . import _java

_FORKED = (
    "noncross cannot run in a process that was forked after Java started. Start workers with "
    'multiprocessing.get_context("spawn"), or make the first call to noncross after the fork.'
)
_SHUT_DOWN = (
    "Java has been shut down, and cannot start again. Call noncross before jpype.shutdownJVM(), "
    "and register an atexit function that uses it after its first call."
)


_lock = threading.Lock()
_bridge: Any = None
_unusable: str | None = None


def bridge() -> Any:
    """The Java class that takes calls. The first use starts Java."""
    global _bridge
    if _bridge is None or _unusable:
        with _lock:
            if _unusable:
                raise RuntimeError(_unusable)
            if _bridge is None:
                _bridge = _start()
    if not sys.modules["jpype"].isJVMStarted():
        raise RuntimeError(_SHUT_DOWN)
    return _bridge


def _start() -> Any:
    import jpype

    if not jpype.isJVMStarted():
        _launch(jpype)
    elif _jvm_threads_are_gone():
        _abandon_jvm()
        raise RuntimeError(_FORKED)
    else:
        _check_version(jpype)
        jpype.addClassPath(_java.jar())
    return jpype.JClass("org.noncross.bridge.Bridge")


def _launch(jpype: Any) -> None:
    global _unusable
    home, options = _java.find_home(), _java.options()
    jpype.addClassPath(_java.jar())
    try:
        # With -Xrs and interrupt=False, Ctrl-C and the other signals stay Python's.
        jpype.startJVM(str(_java.library(home)), "-Xrs", *options, interrupt=False)
    except (OSError, RuntimeError) as error:
        theirs = os.environ.get(_java.OPTIONS_VARIABLE)
        remedy = f"Check {_java.OPTIONS_VARIABLE}, which is {theirs}." if theirs else _java.REMEDY
        # A second attempt in the same process can crash it.
        _unusable = f"The Java in {home} did not start ({error}). {remedy} Then restart Python."
        raise RuntimeError(_unusable) from None
    # The JVM waits at exit for the thread that started it, unless that is the one which exits.
    # Once detached, a thread comes back as a daemon at its next call.
    if threading.current_thread() is not threading.main_thread():
        jpype.JClass("java.lang.Thread").detach()


def _check_version(jpype: Any) -> None:
    version = jpype.getJVMVersion()[0]
    if version < _java.OLDEST:
        raise RuntimeError(
            f"noncross needs Java {_java.OLDEST} or later, but another package has started "
            f"Java {version}. {_java.REMEDY}"
        )


def _jvm_threads_are_gone() -> bool:
    """Detects a fork from before this module's import, where the system lists threads."""
    names = []
    for path in glob("/proc/self/task/*/comm"):
        # A thread may end meanwhile.
        with suppress(OSError):
            names.append(Path(path).read_bytes())
    return bool(names) and not any(name.startswith((b"VM ", b"Signal ")) for name in names)


def _abandon_jvm() -> None:
    global _unusable
    _unusable = _FORKED
    # Shutting the JVM down would wait for threads that the child does not have.
    importlib.import_module("jpype.config").onexit = False  # type: ignore[attr-defined]


def _after_fork() -> None:
    _lock.release()
    jpype = sys.modules.get("jpype")
    if jpype is not None and jpype.isJVMStarted():
        _abandon_jvm()


if hasattr(os, "register_at_fork"):
    # A fork waits for a start on another thread, so that no child has half a JVM.
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_after_fork
    )
