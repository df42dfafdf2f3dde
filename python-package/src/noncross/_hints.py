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
    "known_params": ("args",),
    "rho": ("correlation",),
}
_LEVEL = "give alpha, which is 1 minus the confidence level"
_PARAMETER = "the parameters of dist go in args, such as args={{{!r}: ...}}"
_COUNTS = "if they say how often each value occurs, give them as counts"

# What other tools call their ways to compute a p-value, as opposed to a statistic.
_COMPUTATIONS = ("auto", "exact", "approx", "asymp", "asymptotic", "table", "interpolate")

# Other tools' arguments that have no counterpart: the argument that the advice needs, and the text.
_ADVICE = {
    **dict.fromkeys(
        ("method", "mode", "exact"), ("statistic", "every p-value is exact, so leave it out")
    ),
    **dict.fromkeys(
        ("conf_level", "confidence", "confidence_level", "level", "ci"), ("alpha", _LEVEL)
    ),
    **dict.fromkeys(("loc", "scale", "df", "mu", "a", "c", "p"), ("args", _PARAMETER)),
    **dict.fromkeys(("weights", "freq", "fweights", "frequencies"), ("counts", _COUNTS)),
    "counts": ("by", "test each frequency table by itself, or repeat its values with np.repeat"),
    "n": ("x", "the sample size is the length of x, so draw a sample first"),
}

_GROUPS = ("by", "group", "groups", "hue")
_TWO_GROUPS = "to compare two groups, give the rows of one as x and those of the other as y"

# The function that tests many sets, for each that tests one.
_MANY = {"gof_test": "gof_tests", "two_sample_test": "two_sample_tests"}


def unknown_argument(
    function: str, name: str, known: Sequence[str], value: Any = None
) -> TypeError:
    """The error for a keyword that is not among those that a public function knows."""
    hint = _by_value(function, name, known, value) or _by_name(name, known)
    return TypeError(f"{name} is not an argument of {function}" + (f"; {hint}" if hint else ""))


def _by_value(function: str, name: str, known: Sequence[str], value: Any) -> str | None:
    """The hints that depend on the function, or on what was given."""
    is_statistic = isinstance(value, str) and value.lower() not in _COMPUTATIONS
    if name in ("method", "mode") and "statistic" in known and is_statistic:
        return f'the statistic is chosen by its own argument, as in statistic="{value}"'
    if name == "axis" and "by" in known:
        way = "a matrix's columns give x.T" if value == 0 else "a frame's rows give np.asarray(x)"
        return f"the sets are the rows of a matrix or the columns of a frame: for {way}"
    if name == "axis" and function in _MANY:
        return f"{_MANY[function]} tests each row of a matrix" + (
            ", or with x.T each column" if value == 0 else ""
        )
    if name in _GROUPS and function in _MANY:
        many = f"to test each group, use {_MANY[function]} with by"
        return many if function == "gof_test" else f"{_TWO_GROUPS}; {many}"
    if name in _GROUPS and "ax" in known:
        return "plot each group in turn on the same ax, with its label"
    return None


def _by_name(name: str, known: Sequence[str]) -> str | None:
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
                name = unknown[0]
                error = unknown_argument(function.__name__, name, list(parameters), keywords[name])
            elif "by" in keywords and "y" in parameters and len(args) < 2 and "y" not in keywords:
                error = TypeError(f"y must be given, since by splits both samples: {_TWO_GROUPS}")
            else:
                raise
        raise error

    return cast(_F, checked)
