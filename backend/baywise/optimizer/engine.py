"""The default algorithm: NSGA-III over plans that block plans and annealing keep improving."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import cycle

import numpy as np

from baywise.optimizer import selection
from baywise.optimizer.archive import TIDY_FROM
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.children import Children
from baywise.optimizer.choices import CHOICES
from baywise.optimizer.deep_turns import DeepTurns, Job
from baywise.optimizer.kernels.layout import RELOCATIONS
from baywise.optimizer.loop import Search
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.runs import Runs

REPEATABLE_WIDTH = 2
"""With a generation count the work must not depend on the number of cores."""
DIVISIONS = 2, 2
"""Of NSGA-III's outer and inner layer of reference points."""


class Engine:
    def __init__(self, search: Search, parameters: Parameters | None = None) -> None:
        self.search, self.parameters = search, parameters or Parameters()
        self.problem, self.budget = search.problem, search.budget
        self.runs = Runs(self.problem, self.budget, self.parameters)
        self.children = Children(self.runs)
        self.width = REPEATABLE_WIDTH if self.budget.generations else search.threads.size
        self.deep = DeepTurns(self.runs, self.width)
        # What a stow costs the calls ahead is among its costs, which then count on any call.
        least_size = TIDY_FROM if self.problem.record["looks_ahead"] else 0
        search.archive.size = max(self.problem.size, least_size)
        self._deep_share, self._is_offered = 0.0, False
        self._front: set[bytes] = set()
        # Every other child of a large call works on the recommended plan.
        self._choices = cycle(each for choice in CHOICES for each in (None, choice))

    def _run(self, jobs: Sequence[Job]) -> list[Candidate]:
        rngs = self.search.rng.spawn(len(jobs))
        tasks = (partial(job, rng) for job, rng in zip(jobs, rngs, strict=True))
        return self.search.threads.run(tasks)

    def first(self) -> Iterator[list[Candidate]]:
        as_planned = partial(self.runs.build, as_planned=True)
        plans = self._run([as_planned, *[self.runs.build] * (self.width - 1)])
        yield plans
        if all(map(self._is_short, plans)) and self.problem.stack_specs["step_levels"].any():
            # A 20 that stands beside another, under 40s, would never find its way to a step.
            plans = plans + (
                again := self._run([partial(self.runs.build, steps_first=True)] * self.width)
            )
            yield again
        if all(plan.score.violation for plan in plans):
            lenient = partial(self.runs.build, most_penalty=self.parameters.runs.lenient)
            self.search.archive.fallbacks += self._run([lenient])

    def least_handling(self) -> Iterator[list[Candidate]]:
        """For a caller that wants no front: the first plans, then only deep runs."""
        self.deep.choices.clear()
        found: list[Candidate] = []
        for batch in self.first():
            found += batch
            yield batch
        tuning, stale, done = self.parameters.runs, 0, 0
        while not self.budget.is_spent():
            best = self._cheapest(found)
            is_done = (
                done >= self.budget.generations
                if self.budget.generations
                else stale >= tuning.stale_rounds
            )
            if is_done and (stale >= tuning.rescue_rounds or not self._is_short(best)):
                return
            found += (batch := self._deepened(best))
            done, stale = done + 1, stale + 1 if self._cheapest(found) is best else 0
            yield batch

    def _is_short(self, plan: Candidate) -> bool:
        return plan.score.left_behind > len(self.problem.unstowable)

    def _cheapest(self, candidates: Sequence[Candidate], yard_share: float = 1) -> Candidate:
        fewest = min(candidates, key=lambda each: each.score.voluntary + each.score.necessary)
        aim = self.runs.compass.least_handling(fewest.score)
        aim.weights[RELOCATIONS] *= yard_share
        return min(candidates, key=lambda each: (each.standing[:3], aim.cost(each)))

    def _deepened(self, parent: Candidate, others: Sequence[Job] = ()) -> list[Candidate]:
        """A deep run on each core, and then the other jobs."""
        children = self._run([*self.deep.jobs(parent), *others])
        deep = children[: self.width]
        self.deep.learn(parent, deep, self._cheapest(deep, self.parameters.runs.yard_share))
        return children

    def _is_deep_turn(self, best: Candidate) -> bool:
        tuning, fraction = self.parameters.runs, self.budget.fraction
        if self.budget.generations or self.problem.size < self.parameters.small:
            return bool(
                self.budget.generations or fraction <= tuning.deep_until or best.score.violation
            )
        unsettled = self.runs.compass.unsettled(best.score)
        share = np.interp(unsettled, (0, 1), tuning.deep_shares)
        is_due = self._deep_share <= share * fraction + tuning.lead
        until = tuning.hatched_until if self.deep.is_hatched else tuning.deep_until
        is_wanting = bool(best.score.violation) or (self.deep.is_hatched and self._is_short(best))
        return bool(is_due) and (fraction <= until or is_wanting)

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        best = min(candidate.standing for candidate in population)
        parents = [candidate for candidate in population if candidate.standing[:3] == best[:3]]
        parents.sort(key=lambda candidate: candidate.cost)
        cheapest, is_small = self._cheapest(parents), self.problem.size < self.parameters.small
        if not self.parameters.with_nsga3:
            parents = [cheapest]
        yard_share = self.parameters.runs.yard_share
        began, is_deep = self.budget.fraction, self._is_deep_turn(cheapest)
        jobs: list[Job] = []
        if is_small or self.budget.generations or not is_deep:
            jobs = self._traded_jobs(parents) if is_small else self._chosen_jobs(parents)
        if is_deep:
            children = self._deepened(self._cheapest(parents, yard_share), jobs)
        else:
            children = self._run(jobs)
        self._deep_share += is_deep * (self.budget.fraction - began)
        if self.problem.may_ballast and not self._is_offered and self._is_late():
            self._is_offered = True
            children += self._ballast_choices(self._cheapest([cheapest, *children]))
        return children

    def _is_late(self) -> bool:
        if self.budget.generations:
            return self.budget.generation + 1 == self.budget.generations
        return self.budget.fraction > self.parameters.runs.deep_until

    def _traded_jobs(self, parents: Sequence[Candidate]) -> list[Job]:
        """Once weighted runs bring little that is new, the rest lies where they do not reach."""
        tuning = self.parameters.children
        front = {member.objectives.round(6).tobytes() for member in self.search.archive.members}
        is_stale, self._front = len(front - self._front) < tuning.stale_below, front
        capped = tuning.capped_when_stale if is_stale else tuning.capped
        count = int(np.clip(tuning.boxes_a_generation // self.problem.size, *tuning.counts))
        return [partial(self.children.traded, parents, capped)] * (self.width * count)

    def _chosen_jobs(self, parents: Sequence[Candidate]) -> list[Job]:
        count = self.width * self.parameters.children.chosen_count
        return [partial(self.children.chosen, parents, next(self._choices)) for _ in range(count)]

    def _ballast_choices(self, cheapest: Candidate) -> list[Candidate]:
        """Ballast for a level keel and, where the cargo needs much, less cargo in its place."""
        tuning = self.parameters.children
        jobs: list[Job] = [partial(self.children.trimmed, cheapest)]
        ballast_cost = self.runs.compass.least_handling(cheapest.score).ballast
        if ballast_cost * cheapest.score.ballast_t > tuning.much_ballast:
            jobs += [partial(self.children.lightened, cheapest, each) for each in tuning.ashore]
        trimmed, *lighter = self._run(jobs)
        self.search.archive.lighter = [each for each in lighter if not each.score.violation]
        return [trimmed] if trimmed.score.imprudence <= cheapest.score.imprudence else []

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        if not self.parameters.with_nsga3:
            return [self._cheapest(candidates)]
        # NSGA-III can drop the best plan of an objective, so those are kept by hand.
        elite = list(dict.fromkeys([self._cheapest(candidates), *self.search.archive.champions()]))
        rest = [candidate for candidate in candidates if candidate not in elite]
        references = selection.reference_points(len(self._view(elite[0])), *DIVISIONS)
        room = self.parameters.population - len(elite)
        return elite + selection.nsga3(rest, room, references, self.search.rng, self._view)

    def _view(self, candidate: Candidate) -> Floats:
        """On a large call, the stow's costs are one more thing to spread the population over."""
        if self.problem.size < self.parameters.small:
            return candidate.objectives
        return np.append(candidate.objectives, candidate.stow_cost)
