"""What the engine runs on, and its two settings."""

from dataclasses import dataclass

from . import _convert, _jvm, _progress
from ._call import Call
from ._hints import explains_arguments


@dataclass(frozen=True)
class EngineInfo:
    """The result of :func:`engine_info`."""

    version: str
    jvm: str
    java_home: str
    heap_mb: int
    threads: int
    convolution: str


def engine_info() -> EngineInfo:
    """Report the version, the JVM and its heap, the threads, and the convolution path.

    ``convolution`` is ``"vector"`` where Java's Vector API is available and ``"plain"``
    elsewhere. The two give identical results.

    Examples
    --------
    >>> engine_info().convolution in ("vector", "plain")
    True
    """
    info = Call("info").run()
    return EngineInfo(heap_mb=int(info.pop("heap_mb")), threads=int(info.pop("threads")), **info)


@explains_arguments
def set_threads(threads: int) -> int:
    """Set the most threads that one call uses, and return the previous number.

    The default is the number of processors. No result depends on it. A forked worker inherits it.

    Examples
    --------
    >>> before = set_threads(1)
    >>> set_threads(before)
    1
    """
    previous = int(Call("set_threads").number("threads", threads).run()["value"])
    _jvm.threads = int(_convert.number("threads", threads))
    return previous


@explains_arguments
def set_progress(show: bool | None) -> None:
    """Turn the progress bar of calls longer than two seconds on or off.

    The default, ``None``, shows it in interactive use only.

    Examples
    --------
    >>> set_progress(False)
    >>> set_progress(None)
    """
    _progress.enabled = None if show is None else _convert.flag("show", show)
