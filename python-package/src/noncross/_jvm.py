"""Chooses the way to Java at first use.

The JVM runs inside this process, whether we start it or another package has. A fork copies only
the calling thread, so a forked child cannot use the JVM that it inherits, and gets a Java process.
"""

import atexit
import ctypes
import gc
import importlib
import os
import sys
import threading
from contextlib import suppress
from glob import glob
from pathlib import Path
from typing import Any

from . import _java
from ._embedded import Embedded
from ._transport import Transport

_SHUT_DOWN = (
    "Java has been shut down, and cannot start again. Call noncross before jpype.shutdownJVM(), "
    "and register an atexit function that uses it after its first call."
)

# The last value of set_threads, for a new Java process; 0 stands for the default.
threads = 0

_lock = threading.Lock()
_transport: Transport | None = None
# The runtime, if the JVM was started here or in an ancestor by this package.
_home: Path | None = None
_forked = False
_unusable: str | None = None

# Freeing a Java object calls the JVM, so a forked child keeps those of its parent's transport.
_inherited: list[Transport] = []


def transport() -> Transport:
    """The way to the engine. The first use starts Java."""
    global _transport
    current = _transport
    if current is not None and current.is_running():
        return current
    with _lock:
        if _transport is None or not _transport.is_running():
            _transport = _start()
        return _transport


def _start() -> Transport:
    if _forked:
        return _start_process()
    if _unusable or _transport is not None:
        raise RuntimeError(_unusable or _SHUT_DOWN)
    import jpype

    if not jpype.isJVMStarted():
        _launch(jpype)
    elif _jvm_threads_are_gone():
        _abandon_jvm()
        return _start_process()
    else:
        _check_version(jpype)
        jpype.addClassPath(_java.jar())
    return Embedded(jpype)


def _start_process() -> Transport:
    # It needs modules that Windows lacks.
    from ._piped import Piped

    home, options = _home or _java.find_home(), [*_java.options(), "-cp", str(_java.jar())]
    try:
        return Piped(home, options, threads)
    except (OSError, RuntimeError) as error:
        raise RuntimeError(
            f"The Java in {home} did not start for this forked worker. {_remedy()}"
        ) from error


def _remedy() -> str:
    theirs = os.environ.get(_java.OPTIONS_VARIABLE)
    return f"Check {_java.OPTIONS_VARIABLE}, which is {theirs}." if theirs else _java.REMEDY


def _launch(jpype: Any) -> None:
    global _home, _unusable
    home, options = _java.find_home(), _java.options()
    jpype.addClassPath(_java.jar())
    try:
        # With -Xrs and interrupt=False, Ctrl-C and the other signals stay Python's.
        jpype.startJVM(str(_java.library(home)), "-Xrs", *options, interrupt=False)
    except (OSError, RuntimeError) as error:
        # A second attempt in the same process can crash it.
        _unusable = f"The Java in {home} did not start ({error}). {_remedy()} Then restart Python."
        raise RuntimeError(_unusable) from None
    _home = home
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
    """Keep JPype from calling the inherited JVM, which would wait for threads that are gone."""
    global _forked
    _forked = True
    # JPype asks Java to collect its garbage when Python has, and shuts Java down at exit.
    collect = getattr(sys.modules["_jpype"], "_collect", None)
    gc.callbacks[:] = [callback for callback in gc.callbacks if callback is not collect]
    importlib.import_module("jpype.config").onexit = False  # type: ignore[attr-defined]
    if _home is not None:
        _mark_jvm_as_stopped()
    else:
        # The package that started the JVM may still try its luck with it.
        atexit.register(_mark_jvm_as_stopped)


def _mark_jvm_as_stopped() -> None:
    """Make JPype free Java objects without calling the JVM.

    That call never returns if the fork came during a pause of the JVM. JPype's own shutdown calls
    the JVM too, so this uses the native function by which Java tells JPype that it has stopped.
    """
    with suppress(AttributeError, OSError, ValueError):
        library = ctypes.PyDLL(sys.modules["_jpype"].__file__)
        context = ctypes.c_void_p.in_dll(library, "JPContext_global")
        library.Java_org_jpype_JPypeContext_onShutdown(None, None, context)


def _after_fork() -> None:
    global _transport
    _lock.release()
    jpype = sys.modules.get("jpype")
    if _transport is not None or (jpype is not None and jpype.isJVMStarted()):
        _abandon_jvm()
    if _transport is not None:
        _transport.abandon()
        _inherited.append(_transport)
        _transport = None


if hasattr(os, "register_at_fork"):
    # A fork waits for a start on another thread, so that no child has half a JVM.
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_after_fork
    )
