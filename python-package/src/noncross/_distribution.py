"""Hands a distribution to the engine: by name if the engine knows it, and else by its functions."""

from typing import Any

import numpy as np

from . import _convert, _discrete, _estimators, _scipy
from ._call import Call
from ._scipy import Arguments, Parameters

# The other names that a fit takes for its first three families.
_FITTED = dict.fromkeys(("norm", "normal"), "norm")
_FITTED |= dict.fromkeys(("lnorm", "lognorm", "lognormal"), "lognorm")
_FITTED |= dict.fromkeys(("exp", "expon", "exponential"), "expon")

_NUMBERS = (float, int, np.floating, np.integer)

# No family of the engine has more parameters.
_MOST = 4

# The families that the engine has said it lacks. Asking again would slow a small call by a sixth.
_unknown: set[str] = set()


def add_distribution(
    call: Call, name: str, dist: Any, args: Arguments, atoms: Any = None, fit: Any = False
) -> Call:
    """Add the distribution "dist" or "truth" to a call, or with ``fit`` its family."""
    given = Parameters.of(args)
    if isinstance(atoms, str):
        call.text(f"{name}.atoms", atoms)
    elif atoms is not None:
        call.array(f"{name}.atoms", _convert.vector("atoms", atoms))
    if dist is None:
        if given:
            raise ValueError(f"parameters were given, but no {name}")
        return call
    source = _scipy.source_of(name, dist)
    if callable(fit):
        return _estimators.add_users(call, _scipy.looked_up(name, source), given, fit)
    if fit and isinstance(source, str):
        source = _FITTED.get(source.lower(), source)

    def by_functions(refusal: str = "") -> Call:
        found = _scipy.looked_up(name, source)
        if fit:
            return _estimators.add_scipys(call, found, given)
        if refusal.startswith("dist must be one of"):
            _unknown.add(family)
        return _add_functions(call, name, found, given)

    member = _scipy.member(source, given) if fit or not isinstance(source, type) else None
    family, parameters = member or ("", given)
    values = parameters.flat()
    are_numbers = len(values) <= _MOST and all(isinstance(x, _NUMBERS) for x in values)
    if not family or family in _unknown or not are_numbers:
        return by_functions()
    named = call.attempt(name, by_functions).text(f"{name}.family", family)
    if parameters:
        named.array(f"{name}.values", np.array(values, float))
    if parameters.keywords:
        named.texts(f"{name}.names", [""] * len(parameters.values) + list(parameters.keywords))
    return call


def has_default_parameters(dist: Any, args: Arguments) -> bool:
    """Whether this is one of SciPy's families, given without its parameters."""
    member = dist is not None and _scipy.member(_scipy.source_of("dist", dist), Parameters.of(args))
    return bool(member and not member[1])


def _add_functions(call: Call, name: str, source: Any, given: Parameters) -> Call:
    if _scipy.is_ecdf(source):
        return _discrete.add_ecdf(call, name, source).text(f"{name}.label", "the given eCDF")
    if not hasattr(source, "cdf"):
        return call.function(f"{name}.cdf", _convert.elementwise(given.bound(source)))
    if label := _scipy.label(source, given):
        call.text(f"{name}.label", label)
    if _scipy.is_discrete(source):
        return _discrete.add(call, name, source, given)
    methods = {key: _scipy.method(source, key) for key in _scipy.METHODS}
    functions = {key: given.bound(f) for key, f in methods.items() if f is not None}
    if _scipy.is_continuous(source):
        ends = _scipy.support(name, source, given)
        call.flags(**{f"{name}.continuous": True})
        if not _scipy.defines(_scipy.family_of(source), "_ppf"):
            # SciPy would search for each quantile alone; the engine does all at once.
            functions["ppf"] = lambda p: np.select([p == 0, p == 1], ends, np.nan)
            del functions["isf"]
    else:
        functions = {key: _convert.elementwise(f) for key, f in functions.items()}
    for key, f in functions.items():
        call.function(f"{name}.{key}", f)
    return call
