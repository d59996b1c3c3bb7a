"""Two-level rules as acceptors of pair strings, compiled and intersected by pyfoma."""

from collections.abc import Iterable
from functools import reduce

import numpy as np
from pyfoma.fst import FST

from ...errors import CekimError
from ..lookup.phonology import DEAD, Phonology
from .automata import any_of, minimal, numbered, one_of, trimmed
from .expressions import Expressions
from .rule_files import Constraint, Rule, RuleFiles


class RuleCompiler:
    def __init__(self, files: RuleFiles) -> None:
        self._pairs = files.pairs
        self._expressions = Expressions(files)
        self._anything = any_of(range(len(files.pairs)))
        self._marker = len(files.pairs)

    def compile(self, rule: Rule) -> FST:
        if not rule.constraints:
            raise rule.line.error(f"rule '{rule.name}' has no constraint")
        try:
            return intersect([self._constraint(each) for each in rule.constraints])
        except CekimError as error:
            raise CekimError(f"{error} (in rule '{rule.name}')") from None

    def center(self, constraint: Constraint) -> set[int]:
        atoms = constraint.center.replace("|", " ").split()
        return set().union(*(self._expressions.pairs(atom, constraint.line) for atom in atoms))

    def rivals(self, center: set[int]) -> set[int]:
        """The other ways to write the lexical symbols of the center."""
        symbols = {self._pairs[number][0] for number in center}
        return {n for n, (lexical, _) in enumerate(self._pairs) if lexical in symbols} - center

    def places(self, constraint: Constraint) -> FST:
        """Every pair string with a marker at a place where one of the contexts holds."""
        found = []
        for sides in constraint.contexts:
            left, right = (self._expressions.compile(side, constraint.line) for side in sides)
            before = minimal(self._anything.concatenate(left))
            after = minimal(right.concatenate(self._anything))
            found.append(before.concatenate(one_of([self._marker])).concatenate(after))
        return minimal(reduce(FST.union, found))

    def _constraint(self, constraint: Constraint) -> FST:
        center, places = self.center(constraint), self.places(constraint)
        violations = []
        if constraint.operator in ("=>", "<=>"):
            marked = self._anything.concatenate(one_of([self._marker])).concatenate(self._anything)
            violations.append(self._filled(minimal(marked) - places, center))
        if constraint.operator in ("<=", "<=>"):
            violations.append(self._filled(places, self.rivals(center)))
        if constraint.operator == "/<=":
            violations.append(self._filled(places, center))
        return intersect(minimal(self._anything - minimal(each)) for each in violations)

    def _filled(self, places: FST, pairs: set[int]) -> FST:
        """The same strings with one of the pairs in place of the marker."""
        filled = places.trim()
        for state in filled.states:
            for arc in state.transitions.pop((str(self._marker),), ()):
                for pair in pairs:
                    state.add_transition(arc.targetstate, (str(pair),), 0.0)
        return filled


def intersect(acceptors: Iterable[FST]) -> FST:
    return reduce(lambda left, right: trimmed(left & right).minimize(), acceptors)


def tabulate(rules: FST, files: RuleFiles) -> Phonology:
    automaton = numbered(rules)
    moves = np.full((len(automaton.arcs), len(files.pairs)), DEAD, np.int32)
    for state, arcs in enumerate(automaton.arcs):
        moves[state, list(arcs)] = list(arcs.values())
    finals = np.array([state in automaton.finals for state in range(len(moves))])
    return Phonology(files.pairs, moves.data, finals.data)
