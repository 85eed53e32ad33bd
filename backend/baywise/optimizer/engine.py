"""The default algorithm: NSGA-III over plans that block plans and annealing keep improving."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import cycle

import numpy as np

from baywise.optimizer import selection
from baywise.optimizer.archive import TIDY_FROM
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.children import Children
from baywise.optimizer.choices import CHOICES, fewer_restows_later, fewer_restows_now
from baywise.optimizer.kernels.layout import RELOCATIONS
from baywise.optimizer.loop import Search
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.runs import Rng, Runs
from baywise.optimizer.workspace import Workspace

Job = Callable[[Rng, Workspace], Candidate]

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
        self._looks_ahead = bool(self.problem.record["looks_ahead"])
        # What a stow costs the calls ahead is among its costs, which then count on any call.
        search.archive.size = max(self.problem.size, TIDY_FROM * self._looks_ahead)
        self._deep_share, self._is_offered = 0.0, False
        self._block_share, self._block_turn = 0.5, 0.0
        self._has_hatches = self.runs.has_hatches and not self.problem.is_warm
        self._is_hatched = False
        is_free = self.problem.limits.restows == "free"
        self._hatch_choices = iter((fewer_restows_now, fewer_restows_later) if is_free else ())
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
        self._hatch_choices = iter(())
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
            jobs = self._deep_jobs(best)
            found += (batch := self._run(jobs))
            self._learn(jobs, batch)
            done, stale = done + 1, stale + 1 if self._cheapest(found) is best else 0
            yield batch

    def _is_short(self, plan: Candidate) -> bool:
        return plan.score.left_behind > len(self.problem.unstowable)

    def _cheapest(self, candidates: Sequence[Candidate], yard_share: float = 1) -> Candidate:
        fewest = min(candidates, key=lambda each: each.score.voluntary + each.score.necessary)
        aim = self.runs.compass.least_handling(fewest.score)
        aim.weights[RELOCATIONS] *= yard_share
        return min(candidates, key=lambda each: (each.standing[:3], aim.cost(each)))

    def _deep_jobs(self, parent: Candidate) -> list[Job]:
        """Block plans and plain annealing, each as often as it has lately given the best plan."""
        runs, effort, jobs = self.runs, self.runs.deep_effort(parent), []
        is_far = self._has_hatches and runs.compass.unsettled(parent.score) == 1
        if is_far or (self._has_hatches and self._looks_ahead and not self._is_hatched):
            return self._hatch_jobs(parent)
        for _ in range(self.width):
            self._block_turn += self._block_share
            is_replan = runs.has_blocks and self._block_turn >= 1 and not self.problem.is_warm
            self._block_turn %= 1
            run = runs.replan if is_replan else runs.polish if self._is_hatched else runs.deepen
            jobs.append(partial(run, parent, effort))
        return list(jobs)

    def _hatch_jobs(self, parent: Candidate) -> list[Job]:
        """Far from the bound on shifts: hatch plans first, and then the best is polished."""
        runs, tuning = self.runs, self.parameters.hatches
        aim = runs.overhaul(parent.score, tuning.heat)
        if not self._is_hatched:
            self._is_hatched = True
            return [partial(runs.rehatch, parent, aim, runs.effort(tuning.spend))] * self.width
        effort = runs.deep_effort(parent)
        jobs: list[Job] = [partial(runs.polish, parent, effort)] * self.width
        if self.width > 1 and (choice := next(self._hatch_choices, None)):
            jobs[-1] = partial(runs.rehatch, parent, choice(aim, tuning.emphasis), effort)
        return jobs

    def _learn(self, jobs: Sequence[Job], children: Sequence[Candidate]) -> None:
        tuning = self.parameters.runs
        kinds = [getattr(job, "func", None) for job in jobs]
        plain = kinds.count(self.runs.deepen) + kinds.count(self.runs.polish)
        if plain and self.runs.replan in kinds:
            deep = plain + kinds.count(self.runs.replan)
            winner = kinds[children.index(self._cheapest(children[:deep], tuning.yard_share))]
            least = tuning.least_turn
            self._block_share = 1 - least if winner == self.runs.replan else least

    def _is_deep_turn(self, best: Candidate) -> bool:
        tuning, fraction = self.parameters.runs, self.budget.fraction
        if self.budget.generations or self.problem.size < self.parameters.small:
            return bool(
                self.budget.generations or fraction <= tuning.deep_until or best.score.violation
            )
        unsettled = self.runs.compass.unsettled(best.score)
        share = np.interp(unsettled, (0, 1), tuning.deep_shares)
        is_due = self._deep_share <= share * fraction + tuning.lead
        until = tuning.hatched_until if self._is_hatched else tuning.deep_until
        is_wanting = bool(best.score.violation) or (self._is_hatched and self._is_short(best))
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
        jobs = self._deep_jobs(self._cheapest(parents, yard_share)) if is_deep else []
        if is_small or self.budget.generations or not jobs:
            jobs += self._traded_jobs(parents) if is_small else self._chosen_jobs(parents)
        children = self._run(jobs)
        self._learn(jobs, children)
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
