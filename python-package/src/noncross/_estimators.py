"""Hands the engine an estimator that it does not have: the user's, or SciPy's ``fit``.

The engine knows the parameters only as a vector, which it passes to the distribution's functions.
"""

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _convert, _scipy
from ._call import Call
from ._convert import Floats, Function
from ._scipy import Parameters

_OWN = "give fit a function that returns the parameters of dist from the data, as args takes them"


def add_scipys(call: Call, source: Any, given: Parameters) -> Call:
    """Add a continuous family with its own ``fit``. Parameters given by name stay fixed."""
    family = _scipy.family_of(source)
    if not _scipy.is_kind(family, "rv_continuous"):
        raise ValueError(f"fit=True has no estimator for this dist: {_OWN}")
    if family is not source:
        given = Parameters(source.args + given.values, source.kwds | given.keywords)
    names = _scipy.parameter_names(family)
    if given.values or not given.keywords.keys() < set(names):
        raise ValueError(
            f"fit estimates the parameters of dist, which are {', '.join(names)}: leave them out, "
            'or give only the known ones by name, as in args={"loc": 0}'
        )
    fixed = {f"f{key}": _convert.number(key, value) for key, value in given.keywords.items()}
    return _add(call, family, lambda x: family.fit(x, **fixed))


def add_users(call: Call, source: Any, given: Parameters, fit: Function) -> Call:
    """Add a family, a class or a cdf, with the function that estimates its parameters."""
    family = _scipy.family_of(source)
    is_frozen = family is not source and (source.args or source.kwds)
    if given or is_frozen or (hasattr(source, "ccdf") and not isinstance(source, type)):
        raise ValueError("fit returns all the parameters of dist: give its family without any")
    return _add(call, family, fit)


class _Estimator:
    """Turns what a function returns into a vector, and a vector back into parameters."""

    def __init__(self, family: Any, fit: Function) -> None:
        self._family, self._fit = family, fit
        self._first: Parameters | None = None

    def __call__(self, x: Floats) -> Floats:
        result = self._fit(x)
        found = Parameters.of(result.params if type(result).__name__ == "FitResult" else result)
        if not found or any(value is None or np.ndim(value) for value in found.flat()):
            raise TypeError("fit must return the parameters of dist: a tuple or a dict of numbers")
        if self._first is None:
            self._check_names(found)
        first = self._first = self._first or found
        if len(found.values) != len(first.values) or found.keywords.keys() != first.keywords.keys():
            raise ValueError("fit must return the same parameters for all data")
        numbers = [*found.values, *(found.keywords[key] for key in first.keywords)]
        return _convert.array("the result of fit", numbers)

    def at_estimates(self, key: str) -> Callable[[Floats, Floats], Any]:
        """The family's "cdf", "sf", "ppf" or "isf", as a function of points and such a vector."""
        family = self._family

        def evaluate(points: Floats, vector: Floats) -> Any:
            numbers, keys = vector.tolist(), self._first.keywords if self._first else {}
            given = Parameters.of(dict(zip(keys, numbers, strict=True)) if keys else numbers)
            source = family
            if isinstance(family, type):
                source, given = family(*given.values, **given.keywords), _scipy.NONE
            f = given.bound(_scipy.method(source, key) or source)
            return f(points) if self._is_vectorised else _convert.elementwise(f)(points)

        return evaluate

    def results(self) -> dict[str, Any]:
        """The "estimates" from the user's data, which come before any run, and their names."""
        first = self._first or _scipy.NONE
        estimates = _convert.array("the result of fit", first.flat())
        names = list(first.keywords) or self._names_in_order()
        names += [str(k) for k in range(len(names), len(estimates))]
        return {"parameters": names[: len(estimates)], "estimates": estimates}

    def _check_names(self, found: Parameters) -> None:
        if not hasattr(self._family, "shapes"):
            return
        names = _scipy.parameter_names(self._family)
        given = {*names[: len(found.values)], *found.keywords}
        needed = set(names) - {"loc", "scale"}
        if len(given) < len(found.flat()) or not needed <= given <= set(names):
            shown = ", ".join(found.keywords) or f"{len(found.values)} values"
            raise ValueError(f"fit must return the parameters {', '.join(names)}, not {shown}")

    @property
    def _is_vectorised(self) -> bool:
        return hasattr(self._family, "support")

    def _names_in_order(self) -> list[str]:
        family = self._family
        if hasattr(family, "shapes"):
            return _scipy.parameter_names(family)
        is_class = isinstance(family, type)
        try:
            signature = inspect.signature(family if is_class else getattr(family, "cdf", family))
        except (TypeError, ValueError):
            return []
        listed = signature.parameters.values()
        return [p.name for p in listed if p.kind <= p.POSITIONAL_OR_KEYWORD][0 if is_class else 1 :]


def _add(call: Call, family: Any, fit: Function) -> Call:
    estimator = _Estimator(family, fit)
    call.function("estimator", estimator).finish_with(estimator.results)
    is_discrete = _scipy.is_discrete(family)
    keys = ["cdf", "sf"] + ["ppf", "isf"] * (not is_discrete and _scipy.defines(family, "_ppf"))
    for key in keys:
        if key == "cdf" or _scipy.method(family, key):
            call.function(f"dist.{key}", estimator.at_estimates(key))
    if isinstance(name := getattr(family, "name", getattr(family, "__name__", None)), str):
        call.text("dist.label", name if name.isidentifier() and name != "cdf" else "dist")
    return call.flags(
        **{"dist.continuous": _scipy.is_continuous(family), "dist.counts": is_discrete}
    )
