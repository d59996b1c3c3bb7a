"""Moving acceptors into and out of pyfoma. A label is a number."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from pyfoma.atomic import State
from pyfoma.fst import FST

Arc = tuple[Hashable, int | None, Hashable]  # a label of None is an empty move


@dataclass(frozen=True)
class Deterministic:
    """State 0 is the start. The numbering depends on the language alone."""

    arcs: list[dict[int, int]]
    finals: frozenset[int]


def acceptor(start: Hashable, arcs: Iterable[Arc], finals: Iterable[Hashable]) -> FST:
    fst = FST()
    states = {start: fst.initialstate}

    def state(name: Hashable) -> State:
        if name not in states:
            states[name] = State()
        return states[name]

    for source, label, target in arcs:
        symbol = "" if label is None else str(label)
        state(source).add_transition(state(target), (symbol,), 0.0)
        fst.alphabet.add(symbol)
    for name in finals:
        state(name).finalweight = 0.0
        fst.finalstates.add(state(name))
    fst.alphabet.discard("")
    fst.states = set(states.values())
    return fst


def one_of(labels: Iterable[int]) -> FST:
    return acceptor(0, [(0, label, 1) for label in labels], [1])


def any_of(labels: Iterable[int]) -> FST:
    """Any number of the labels, in any order."""
    return acceptor(0, [(0, label, 0) for label in labels], [0])


def minimal(fst: FST) -> FST:
    return trimmed(fst.epsilon_remove().determinize_unweighted()).minimize()


def trimmed(fst: FST) -> FST:
    """Remove dead ends in place. pyfoma's own `trim` takes time quadratic in the states."""
    sources = defaultdict(list)
    for state in fst.states:
        for target in state.all_targets():
            sources[target].append(state)
    live, agenda = set(fst.finalstates), list(fst.finalstates)
    while agenda:
        found = set(sources[agenda.pop()]) - live
        live |= found
        agenda += found
    dead = fst.states - live
    for state in {source for target in dead for source in sources[target]}:
        state.remove_transitions_to_targets(dead)
    fst.states = live | {fst.initialstate}
    return fst


def numbered(fst: FST) -> Deterministic:
    """A deterministic pyfoma acceptor with its states numbered breadth first."""
    order = [fst.initialstate]
    numbers = {fst.initialstate: 0}
    arcs = []
    for state in order:
        targets = {int(label[0]): arc.targetstate for label, arc in state.all_transitions()}
        for label in sorted(targets):
            if targets[label] not in numbers:
                numbers[targets[label]] = len(order)
                order.append(targets[label])
        arcs.append({label: numbers[targets[label]] for label in sorted(targets)})
    return Deterministic(arcs, frozenset(numbers[s] for s in fst.finalstates if s in numbers))
