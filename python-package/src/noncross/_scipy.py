"""Says what a distribution is: which of SciPy's families, and with which parameters.

Nothing here imports SciPy unless it must look up a name. Whoever holds one of its objects has
imported it already.
"""

import sys
from collections.abc import Mapping, Sequence
from fractions import Fraction
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ._convert import Function

Arguments = Sequence[Any] | Mapping[str, Any]

# The engine's name for each method, and its names in SciPy's two interfaces.
METHODS = {"cdf": ("cdf",), "sf": ("sf", "ccdf"), "ppf": ("ppf", "icdf"), "isf": ("isf", "iccdf")}

# Other names for SciPy's families, where the nearest spelling would mislead.
_ALIASES = {"gaussian": "norm", "lnorm": "lognorm", "chisq": "chi2", "student": "t"}
_ALIASES |= {"weibull": "weibull_min", "gumbel": "gumbel_r"}

# The classic family of each class of the new interface.
_CLASSIC = {"Normal": "norm", "Logistic": "logistic", "Uniform": "uniform", "Binomial": "binom"}

_ONE_FOR_EACH = (
    "{} must be a single distribution, but its parameters are arrays; if each datum has its own, "
    "as in a regression, freeze dist with them and test {} with no dist"
)
_TRANSFORM = "dist.cdf(x)"
_RANDOMISED = "dist.cdf(x) - np.random.default_rng().random(len(x)) * dist.pmf(x)"


class Parameters(NamedTuple):
    """The parameters of a distribution, by position and by name."""

    values: tuple[Any, ...]
    keywords: dict[str, Any]

    @classmethod
    def of(cls, args: Any) -> "Parameters":
        """From a tuple, a dict or a single number."""
        if type(args) is tuple:
            return cls(args, {})
        if isinstance(args, Mapping):
            return cls((), dict(args))
        return cls(tuple(args) if np.iterable(args) else (args,), {})

    def flat(self) -> list[Any]:
        """All of them, those by position first."""
        return [*self.values, *self.keywords.values()]

    def bound(self, method: Function) -> Function:
        """A method as a function of its first argument alone."""
        return lambda x: method(x, *self.values, **self.keywords)

    def __bool__(self) -> bool:
        return bool(self.values or self.keywords)


NONE = Parameters((), {})


def source_of(name: str, dist: Any) -> Any:
    """The object that has a distribution's methods, or else its name or its bare cdf."""
    if isinstance(dist, str):
        return dist
    owner = getattr(dist, "__self__", None)
    method = getattr(dist, "__name__", None)
    if owner is not None and (method == "cdf" or is_ecdf(owner)):
        return owner
    if hasattr(owner, "cdf") and method in (*METHODS["ppf"], *METHODS["isf"]):
        raise ValueError(f"{name} must be a cdf, not a quantile function: give .cdf for .{method}")
    if not hasattr(dist, "cdf") and not callable(dist) and not is_ecdf(dist):
        advice = "; for a second sample, use two_sample_test" if np.iterable(dist) else ""
        raise TypeError(f"{name} must be a name, a distribution or a function{advice}")
    return dist


def looked_up(name: str, source: Any) -> Any:
    """SciPy's family if the source is a name; anything else as it is."""
    if not isinstance(source, str):
        return source
    from scipy import stats

    def is_family(key: str) -> bool:
        return isinstance(getattr(stats, key, None), stats.rv_continuous | stats.rv_discrete)

    if is_family(source):
        return getattr(stats, source)
    # R's cdfs have a "p" before the name.
    is_cdf = is_family(source[1:]) or source[1:] in _ALIASES
    plain = source.lower().removeprefix("p") if is_cdf else source.lower()
    known = sorted(filter(is_family, dir(stats)), key=len)
    meant = [key for key in known if key in (plain, _ALIASES.get(plain))]
    meant += [key for key in reversed(known) if len(key) > 2 and plain.startswith(key)]
    meant += [key for key in known if len(plain) > 2 and key.startswith(plain)]
    advice = f'; did you mean "{meant[0]}"?' if meant else ""
    raise ValueError(f'{name} "{source}" is not a known distribution{advice}')


def family_of(source: Any) -> Any:
    """The family of a frozen distribution; anything else as it is."""
    return source.dist if hasattr(source, "kwds") and hasattr(source, "dist") else source


def member(source: Any, given: Parameters) -> tuple[str, Parameters] | None:
    """The name of SciPy's own family and all its parameters; None for a subclass or the like."""
    if isinstance(source, str):
        return source, given
    kind = source if isinstance(source, type) else type(source)
    stats = sys.modules.get("scipy.stats")
    if stats is None or not kind.__module__.startswith("scipy."):
        return None
    if kind is not source and "cdf" in getattr(source, "__dict__", ()):
        return None
    if (title := kind.__name__.removeprefix("Standard")) in _CLASSIC:
        own = given if kind is source else None if given else _classic_parameters(title, source)
        return None if own is None else (_CLASSIC[title], own)
    family = family_of(source)
    exported: Any = getattr(stats, str(getattr(family, "name", None)), None)
    if type(family) is not type(exported) or (family.a, family.b) != (exported.a, exported.b):
        return None
    if family is source:
        return family.name, given
    return None if given else (family.name, Parameters(source.args, source.kwds))


def _classic_parameters(title: str, source: Any) -> Parameters | None:
    if type(source).__name__ in ("StandardNormal", "Logistic"):
        return NONE
    if title != "Uniform":
        pair = (source.mu, source.sigma) if title == "Normal" else (source.n, source.p)
        return Parameters(pair, {})
    a, b = source.a, source.b
    is_double = isinstance(a, float) and isinstance(b, float) and np.isfinite(b - a)
    is_exact = is_double and Fraction(b) - Fraction(a) == Fraction(b - a)
    return Parameters((a, b - a), {}) if is_exact else None


def label(source: Any, given: Parameters) -> str | None:
    """One of SciPy's distributions as it would be typed, such as "cauchy(0, scale=2)"."""
    if (own := member(source, given)) is None:
        is_new = type(source).__module__.startswith("scipy.") and hasattr(source, "ccdf")
        return " ".join(str(source).split()) if is_new else None
    family, (values, keywords) = own
    pairs = [*(("", x) for x in values), *((f"{key}=", x) for key, x in keywords.items())]
    texts = (f"{key}{float(x):.4g}" if isinstance(x, Real) else f"{key}..." for key, x in pairs)
    return f"{family}({', '.join(texts) or 'loc=0, scale=1'})"


def parameter_names(family: Any) -> list[str]:
    """Those of a classic family, in order."""
    shapes = (family.shapes or "").replace(",", " ").split()
    return [*shapes, "loc"] if is_discrete(family) else [*shapes, "loc", "scale"]


def support(name: str, source: Any, given: Parameters) -> tuple[float, float]:
    """The ends of a distribution's support, which also shows that its parameters fit."""
    one_for_each = _ONE_FOR_EACH.format(name, _RANDOMISED if is_discrete(source) else _TRANSFORM)
    try:
        first, last = source.support(*given.values, **given.keywords)
    except TypeError as error:
        if isinstance(source, type):
            raise TypeError(
                f"{name} is a class: give {source.__name__}(...) with its parameters"
            ) from error
        if family_of(source) is not source or not hasattr(source, "shapes"):
            raise TypeError(f"{name} has its parameters already: leave args out") from error
        if len(given.values) > 2 * len(parameter_names(source)) + 2:
            raise ValueError(one_for_each) from error
        listed = ", ".join(parameter_names(source))
        args = "args" if name == "dist" else f"{name}_args"
        raise TypeError(
            f'{name} "{source.name}" takes the parameters {listed}, which go in {args}'
        ) from error
    if np.size(first) != 1:
        raise ValueError(one_for_each)
    return np.ravel(first)[0].item(), np.ravel(last)[0].item()


def method(source: Any, key: str) -> Function | None:
    """A distribution's method for the engine's "cdf", "sf", "ppf" or "isf", if it has one."""
    return next((getattr(source, name) for name in METHODS[key] if hasattr(source, name)), None)


def is_kind(source: Any, name: str) -> bool:
    """Whether this is a class with this name or a subclass, or an object of one."""
    kind = source if isinstance(source, type) else type(source)
    return any(base.__name__ == name for base in kind.__mro__)


def is_ecdf(source: Any) -> bool:
    """Whether this is what ``scipy.stats.ecdf`` returns, or a part of that."""
    return type(source).__name__ in ("ECDFResult", "EmpiricalDistributionFunction")


def is_discrete(source: Any) -> bool:
    """Whether an object with a cdf is a discrete distribution."""
    is_classic = hasattr(source, "pmf") and not hasattr(source, "pdf")
    return is_classic or is_kind(source, "DiscreteDistribution")


def is_continuous(source: Any) -> bool:
    """Whether this is a continuous distribution of either of SciPy's interfaces."""
    return is_kind(family_of(source), "rv_continuous") or is_kind(source, "ContinuousDistribution")


def defines(family: Any, hook: str) -> bool:
    """Whether a classic family has a formula for one of SciPy's hooks for subclasses, as "_ppf"."""
    owner = next((kind for kind in type(family).__mro__ if hook in vars(kind)), None)
    return owner is None or owner.__name__ not in ("rv_generic", "rv_continuous", "rv_discrete")
