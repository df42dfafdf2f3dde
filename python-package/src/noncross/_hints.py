"""Says what was likely meant by an argument that a function does not have."""

import functools
import inspect
from collections.abc import Callable, Sequence
from typing import Any, TypeVar, cast

_F = TypeVar("_F", bound=Callable[..., Any])

# Other tools' names, in lower case, and ours that may stand for each.
_PEER_NAMES = {
    "rvs": ("x",),
    "data": ("x",),
    "data1": ("x",),
    "data2": ("y",),
    "sample": ("x",),
    "cdf": ("dist",),
    "distribution": ("dist",),
    "distargs": ("args",),
    "sparams": ("args",),
    "params": ("args",),
    "na_rm": ("nan_policy",),
    "dropna": ("nan_policy",),
    "skipna": ("nan_policy",),
    "side": ("alternative",),
    "sides": ("alternative",),
    "test": ("statistic",),
    "m": ("n2",),
    "group": ("by",),
    "groups": ("by",),
    "log_p": ("log",),
    "n_mc_samples": ("runs",),
    "n_resamples": ("runs",),
    "random_state": ("seed",),
    "rng": ("seed",),
    "rho": ("correlation",),
}
_EXACT = "every p-value is exact, so leave it out"
_LEVEL = "give alpha, which is 1 minus the confidence level"
_PARAMETER = "the parameters of dist go in args, such as args={{{!r}: ...}}"

# Other tools' arguments that have no counterpart: the argument that the advice needs, and the text.
_ADVICE = {
    **dict.fromkeys(("method", "mode", "exact"), ("statistic", _EXACT)),
    **dict.fromkeys(
        ("conf_level", "confidence", "confidence_level", "level", "ci"), ("alpha", _LEVEL)
    ),
    **dict.fromkeys(
        ("axis", "keepdims"), ("x", "gof_tests and two_sample_tests test each row of a matrix")
    ),
    **dict.fromkeys(("loc", "scale", "df", "mu", "a", "c", "p"), ("args", _PARAMETER)),
    "n": ("x", "the sample size is the length of x, so draw a sample first"),
}


def unknown_argument(function: str, name: str, known: Sequence[str]) -> TypeError:
    """The error for a keyword that is not among those that a public function knows."""
    hint = _hint(name, known)
    return TypeError(f"{name} is not an argument of {function}" + (f"; {hint}" if hint else ""))


def _hint(name: str, known: Sequence[str]) -> str | None:
    from difflib import get_close_matches

    plain = name.lower().replace(".", "_")
    needed, advice = _ADVICE.get(plain, (None, ""))
    if plain not in known and needed in known:
        return advice.format(name)
    meant = [ours for ours in (plain, *_PEER_NAMES.get(plain, ())) if ours in known]
    meant += [ours for ours in known if len(plain) > 1 and ours.startswith(plain)]
    meant += get_close_matches(plain, known, 1, 0.7 if len(plain) > 3 else 0.5 if plain[1:] else 1)
    return f"did you mean {meant[0]}?" if meant else None


def _too_many(function: str, known: list[str], positional: int) -> TypeError:
    options = known[positional:]
    example = "args" if "args" in options and positional == 2 else options[0]
    return TypeError(
        f"{function} takes only {', '.join(known[:positional])} by position: "
        f"give the options by name, such as {example}="
    )


def explains_arguments(function: _F) -> _F:
    """Decorates a public function, so that an argument that it lacks gets a hint."""

    @functools.wraps(function)
    def checked(*args: Any, **keywords: Any) -> Any:
        try:
            return function(*args, **keywords)
        except TypeError:
            parameters = inspect.signature(function).parameters
            unknown = [name for name in keywords if name not in parameters]
            kinds = [parameter.kind for parameter in parameters.values()]
            positional = kinds.count(inspect.Parameter.POSITIONAL_OR_KEYWORD)
            if len(args) > positional and inspect.Parameter.KEYWORD_ONLY in kinds:
                error = _too_many(function.__name__, list(parameters), positional)
            elif unknown and inspect.Parameter.VAR_KEYWORD not in kinds:
                error = unknown_argument(function.__name__, unknown[0], list(parameters))
            else:
                raise
        raise error

    return cast(_F, checked)
