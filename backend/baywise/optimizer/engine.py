"""The default algorithm: NSGA-III over plans that block plans and annealing keep improving."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from baywise.optimizer import selection
from baywise.optimizer.archive import TIDY_FROM
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.children import Children
from baywise.optimizer.deep_turns import DeepTurns
from baywise.optimizer.large_call import LargeCall
from baywise.optimizer.loop import Search
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.runs import Job, Runs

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
        self.deep = DeepTurns(self.runs)
        self._is_small = self.problem.size < self.parameters.small
        self._large = LargeCall(self.children, self.deep, self.width, search.rng)
        # What a stow costs the calls ahead is among its costs, which then count on any call.
        least_size = TIDY_FROM if self.problem.record["looks_ahead"] else 0
        search.archive.size = max(self.problem.size, least_size)
        self._is_offered = False
        self._first_plans: list[Candidate] = []
        self._front: set[bytes] = set()

    def _run(self, jobs: Sequence[Job]) -> list[Candidate]:
        rngs = self.search.rng.spawn(len(jobs))
        tasks = (partial(job, rng) for job, rng in zip(jobs, rngs, strict=True))
        return self.search.threads.run(tasks)

    def first(self) -> Iterator[list[Candidate]]:
        as_planned = partial(self.runs.build, as_planned=True)
        plans = self._run([as_planned, *[self.runs.build] * (self.width - 1)])
        self._first_plans = plans
        yield plans
        if all(map(self._is_short, plans)) and self.problem.stack_specs["step_levels"].any():
            # A 20 that stands beside another, under 40s, would never find its way to a step.
            plans = plans + (
                again := self._run([partial(self.runs.build, steps_first=True)] * self.width)
            )
            self._first_plans = plans
            yield again
        if all(plan.score.violation for plan in plans):
            lenient = partial(self.runs.build, most_penalty=self.parameters.runs.lenient)
            self.search.archive.fallbacks += self._run([lenient])

    def least_handling(self) -> Iterator[list[Candidate]]:
        """For a caller that wants no front: the first plans, then only deep runs."""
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
            found += (batch := self._bred(best, self._deep_jobs(best)))
            done, stale = done + 1, stale + 1 if self._cheapest(found) is best else 0
            yield batch

    def _is_short(self, plan: Candidate) -> bool:
        return plan.score.left_behind > len(self.problem.unstowable)

    def _cheapest(self, candidates: Sequence[Candidate], *, to_restow: bool = False) -> Candidate:
        """A run that stows afresh sorts the yard afresh too, so its parent's counts for less."""
        fewest = min(candidates, key=lambda each: each.score.voluntary + each.score.necessary)
        compass = self.runs.compass
        aim = (compass.yard_light if to_restow else compass.least_handling)(fewest.score)
        return min(candidates, key=lambda each: (each.standing[:3], aim.cost(each)))

    def _deep_jobs(self, parent: Candidate) -> list[Job]:
        return self.deep.jobs(parent, self.width, self.runs.deep_effort(parent))

    def _bred(
        self, parent: Candidate, deep: Sequence[Job], others: Sequence[Job] = ()
    ) -> list[Candidate]:
        children = self._run([*deep, *others])
        if deep:
            self.deep.learn(parent, children[: len(deep)])
        return children

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        best = min(candidate.standing for candidate in population)
        parents = [candidate for candidate in population if candidate.standing[:3] == best[:3]]
        parents.sort(key=lambda candidate: candidate.cost)
        cheapest, fraction = self._cheapest(parents), self.budget.fraction
        keeps_order = not self._is_small and (self.deep.is_hatched or self._large.is_last())
        lead = self._cheapest(parents, to_restow=not keeps_order)
        if not self.parameters.with_nsga3:
            parents = [cheapest]
        if self._is_small:
            is_early = self.budget.generations or fraction <= self.parameters.runs.deep_until
            deep = self._deep_jobs(lead) if is_early or cheapest.score.violation else []
            children = self._bred(lead, deep, self._traded_jobs(parents))
        else:
            children = self._bred(lead, *self._large.jobs(lead, parents))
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
        candidates = self._without_first_plans(candidates)
        if not self.parameters.with_nsga3:
            return list({self._cheapest(candidates, to_restow=each): 0 for each in (False, True)})
        # NSGA-III can drop the best plan of an objective, so those are kept by hand.
        elite = list(dict.fromkeys([self._cheapest(candidates), *self.search.archive.champions()]))
        rest = [candidate for candidate in candidates if candidate not in elite]
        references = selection.reference_points(len(self._view(elite[0])), *DIVISIONS)
        room = self.parameters.population - len(elite)
        return elite + selection.nsga3(rest, room, references, self.search.rng, self._view)

    def _without_first_plans(self, candidates: Sequence[Candidate]) -> Sequence[Candidate]:
        """Beside a hatch plan they may have the fewest restows now, but are too rough to offer."""
        archive, rough = self.search.archive, self._first_plans
        if self._is_small or not self.deep.is_hatched or archive.members[0] in rough:
            return candidates
        archive.members = [member for member in archive.members if member not in rough]
        return [candidate for candidate in candidates if candidate not in rough]

    def _view(self, candidate: Candidate) -> Floats:
        """A large call's population is spread over the stow's costs too, as its front is."""
        return candidate.objectives if self._is_small else self.search.archive.point(candidate)
