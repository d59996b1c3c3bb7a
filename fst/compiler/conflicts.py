"""Finding two rules that cannot both be obeyed."""

from itertools import combinations

from .automata import trimmed
from .rule_files import Constraint, RuleFiles
from .rules import RuleCompiler


def check_conflicts(compiler: RuleCompiler, files: RuleFiles) -> None:
    """Two constraints conflict if they leave a symbol no spelling in a context of both."""
    excluding = [
        (rule, constraint, excluded)
        for rule in files.rules
        for constraint in rule.constraints
        if (excluded := _excluded(compiler, constraint))
    ]
    spellings: dict[str, set[int]] = {}
    for number, (symbol, _) in enumerate(files.pairs):
        spellings.setdefault(symbol, set()).add(number)
    for (first, one, left), (second, other, right) in combinations(excluding, 2):
        stuck = [
            symbol
            for symbol, own in spellings.items()
            if own <= left | right and not own <= left and not own <= right
        ]
        if stuck and trimmed(compiler.places(one) & compiler.places(other)).finalstates:
            raise other.line.error(
                f"the rule '{second.name}' conflicts with the rule '{first.name}' "
                f"({one.line.path.name}:{one.line.number}): where both apply, "
                f"'{stuck[0]}' can be written in no way"
            )


def _excluded(compiler: RuleCompiler, constraint: Constraint) -> set[int]:
    """The pairs that a constraint forbids in its contexts."""
    center = compiler.center(constraint)
    if constraint.operator == "=>":
        return set()
    return center if constraint.operator == "/<=" else compiler.rivals(center)
