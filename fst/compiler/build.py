"""From a grammar folder to its tables."""

from pathlib import Path

from tqdm import tqdm

from ..lookup.phonology import Phonology
from ..lookup.roots import Roots
from ..lookup.stems import StemTable
from ..lookup.tables import CompiledRule, Tables, root_entries, root_files
from .conflicts import check_conflicts
from .morphotactics import read_morphotactics
from .network import build_network
from .root_files import read_root_grammar
from .rule_files import RuleFiles, read_rules
from .rules import RuleCompiler, intersect, tabulate
from .sources import source_hash


def compile_grammar(grammar: Path) -> Tables:
    files = read_rules(grammar)
    symbols = {lexical for lexical, _ in files.pairs}
    morphotactics = read_morphotactics(grammar, symbols)
    root_grammar = read_root_grammar(grammar, morphotactics, symbols)

    phonology, rules = _compile_rules(files, "rules")
    sounds, _ = _compile_rules(read_rules(grammar, "pronunciation"), "pronunciation")
    network, entries = build_network(morphotactics, phonology)
    rootless = Tables(
        network,
        Roots(root_grammar, phonology, entries.data),
        StemTable.empty(),
        rules,
        sounds,
        source_hash(grammar, root_files(grammar)),
    )
    return rootless.with_entries(tqdm(root_entries(grammar, rootless.roots), "roots", disable=None))


def _compile_rules(files: RuleFiles, title: str) -> tuple[Phonology, tuple[CompiledRule, ...]]:
    """All the rules together, and each by itself."""
    compiler = RuleCompiler(files)
    acceptors = [compiler.compile(rule) for rule in tqdm(files.rules, title, disable=None)]
    check_conflicts(compiler, files)
    rules = tuple(
        CompiledRule(
            rule.name,
            rule.meaning,
            frozenset().union(
                *(compiler.center(c) for c in rule.constraints if c.operator != "/<=")
            ),
            tabulate(acceptor, files),
        )
        for rule, acceptor in zip(files.rules, acceptors, strict=True)
    )
    return tabulate(intersect(tqdm(acceptors, "intersecting", disable=None)), files), rules
