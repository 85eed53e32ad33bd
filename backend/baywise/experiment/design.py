"""What is compared: algorithms, each with its parameters and its budget."""

import math
import re
from collections.abc import Sequence
from itertools import product
from typing import Literal, Self, cast, get_args

from baywise.errors import InputError
from baywise.formats.intake.validation import quoted
from baywise.model import Algorithm, Limits, Settings, Value
from baywise.optimizer.paper import Parameters
from baywise.optimizer.paper.parameters import Family

Unit = Literal["s", "gen", "eval"]
MOST: dict[Unit, int] = {"s": 86_400, "gen": 1_000_000, "eval": 100_000_000}


class Allowance(Value):
    """What one run may spend: seconds, generations or evaluations."""

    amount: float
    unit: Unit

    @classmethod
    def parse(cls, text: str) -> Self:
        found = re.fullmatch(r"(\d+(?=gen|eval)|\d*\.?\d+(?=s))(s|gen|eval)", text)
        if not found:
            raise InputError(f"the budget {quoted(text)} should look like 30s, 50gen or 20000eval")
        amount, unit = float(found[1]), cast(Unit, found[2])
        if not 0 < amount <= MOST[unit]:
            raise InputError(
                f"the budget {quoted(text)} must be from above 0 to {MOST[unit]}{unit}"
            )
        return cls(amount=amount, unit=unit)

    def __str__(self) -> str:
        return f"{self.amount:.10g}{self.unit}"


class Variant(Value):
    algorithm: Algorithm
    allowance: Allowance
    parameters: Parameters = Parameters()
    """The default engine has none of them."""

    def settings(self, seed: int, free_order: bool) -> Settings:
        amount, unit = self.allowance.amount, self.allowance.unit
        settings = Settings(
            algorithm=self.algorithm,
            seed=seed,
            limits=Limits(free_order=free_order, bare_limits=True),
        )
        if unit == "s":
            return settings.replace(time_limit_s=amount)
        return settings.replace(generations=int(amount) if unit == "gen" else self._generations())

    def _generations(self) -> int:
        """The fewest that spend the evaluations. Those that mend duplicates come on top."""
        parameters = self.parameters
        each = parameters.population
        if self.algorithm.endswith("-l"):
            each += parameters.climbers * parameters.iterations
        return max(1, math.ceil((self.allowance.amount - parameters.population) / each))

    def label(self, among: Sequence[Self]) -> str:
        """The algorithm, and whatever else is not the same for all or not as in Table 5."""
        own, usual, parts = self.parameters, Parameters(), [str(self.algorithm)]
        if len({other.allowance for other in among}) > 1:
            parts.append(str(self.allowance))
        for field, text in (
            ("crossover", f"Pc={own.crossover:.10g}"),
            ("mutation", f"Pm={own.mutation:.10g}"),
            ("operators", "+".join(own.operators)),
        ):
            varies = any(getattr(o.parameters, field) != getattr(usual, field) for o in among)
            if varies and self.algorithm != "default":
                parts.append(text)
        return " ".join(parts)


def _probability(what: str, text: str) -> float:
    try:
        value = float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        value = math.nan
    if not 0 <= value <= 1:
        raise InputError(f"the {what} probability {quoted(text)} should look like 0.05 or 5%")
    return value


def _operators(text: str) -> tuple[Family, ...]:
    names = sorted(set(text.upper().split("+")))
    if not set(names) <= set(get_args(Family)):
        raise InputError(f"the operators {quoted(text)} should look like N2 or N1+N2+N3")
    return cast(tuple[Family, ...], tuple(names))


def parameter_grid(
    crossover: Sequence[str] = (), mutation: Sequence[str] = (), operators: Sequence[str] = ()
) -> list[Parameters]:
    """Every combination. What is not given stays as in Table 5."""
    usual = Parameters()
    return [
        Parameters(crossover=pc, mutation=pm, operators=families)
        for pc, pm, families in product(
            [_probability("crossover", text) for text in crossover] or [usual.crossover],
            [_probability("mutation", text) for text in mutation] or [usual.mutation],
            [_operators(text) for text in operators] or [usual.operators],
        )
    ]


def variants(
    algorithms: Sequence[str], budgets: Sequence[str], grid: Sequence[Parameters]
) -> list[Variant]:
    """Each algorithm with each budget, unless it brings its own, as `default@3s` does."""
    found = []
    for entry in algorithms:
        name, _, own = entry.lower().partition("@")
        if name not in get_args(Algorithm):
            known = ", ".join(get_args(Algorithm))
            raise InputError(f"{quoted(name)} is not one of the algorithms {known}")
        for allowance in map(Allowance.parse, [own] if own else budgets):
            if name == "default" and allowance.unit == "eval":
                raise InputError(
                    "the default engine's moves are not whole evaluations. "
                    "Give it a budget of its own, such as default@3s or default@5gen"
                )
            found += [
                Variant(algorithm=name, allowance=allowance, parameters=parameters)
                for parameters in ([Parameters()] if name == "default" else grid)
            ]
    return list(dict.fromkeys(found))
