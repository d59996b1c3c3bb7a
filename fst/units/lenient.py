"""Words as people type them. Each reading has its standard spelling, and says how it deviates."""

import re
from collections.abc import Iterable

from ...annotation import Candidate
from ...text.letters import to_ascii
from ..lookup.habits import Habits, Particle, Respelling, unstretched
from ..lookup.tables import Tables
from ..spelling import cased_like
from .guessing import Guesser
from .loose import LooseLetters, misspelt, retyped

_SHORTEST_RESPELT = 4  # letters; a shorter word is one change away from too many others
_QUESTION = re.compile("[rzk]m[ıiuü]s[ıiuü]n")


class Lenient(LooseLetters):
    """Loose letters and listed words come first. Bolder changes are tried only if those fail."""

    def __init__(self, tables: Tables, guesser: Guesser) -> None:
        super().__init__(tables, Habits(tables.roots), guesser)
        self._roots = tables.roots
        # Each particle in each of its shapes, as typed in ASCII and as a word.
        forms = [
            (each, to_ascii(self._after(host, each.typed)), self._after(host, each.standard))
            for each in self.habits.particles
            for host in tables.roots.readings.any_syllable
        ]
        self._particle_forms: dict[str, list[tuple[Particle, str, str]]] = {}  # by first letter
        for form in dict.fromkeys(forms):
            self._particle_forms.setdefault(form[1][:1], []).append(form)
        self._particles = {standard for _, _, standard in forms}
        typed = "|".join(sorted({re.escape(typed) for _, typed, _ in forms})) or "(?!)"
        self._particle_starts = re.compile(f"(?<=..)(?={typed})")

    def _as_listed(self, word: str, letters: str) -> list[Candidate]:
        return self._respelt(word, self.habits.words[letters], listed=True)

    def _of_unknown(self, word: str, letters: str, rows: list[Candidate]) -> list[Candidate]:
        names = [row for row in rows if "name" in row.deviations]
        if letters.isascii() and self.habits.foreign.fullmatch(letters):
            listed = misspelt(self.tables, word)  # the lexicon outranks a pattern: kuars
            return names + [row for row in listed if not row.ending.surface]
        if len(names) < len(rows):
            return self._questions(word, letters) or rows
        if word.isalpha():
            return rows + (
                self._unstretched(word, letters)
                or self._joined(word, letters) + self._by_patterns(word, letters)
            )
        if word[1:2] == "'" and word[2:].isalpha():  # n'oldu
            return rows + self._by_patterns(word, letters)
        return rows

    def _questions(self, word: str, letters: str) -> list[Candidate]:
        """çıkarmısınız asks something, though it also looks like çıkarmışınız."""
        if not _QUESTION.search(letters) or not word.isalpha():
            return []
        return [row for row in self._joined(word, letters) if "+Imp" not in row.ending.tags]

    def _unstretched(self, word: str, letters: str) -> list[Candidate]:
        """A pattern explains a double s better than a slip does: olmassa."""
        for shorter in unstretched(letters):
            bold = shorter.deviation != "stretched" and len(letters) < _SHORTEST_RESPELT
            if not bold and (rows := self._respelt(word, [shorter])):
                return ("ss" in letters and self._by_patterns(word, letters)) or rows
        return []

    def _by_patterns(self, word: str, letters: str) -> list[Candidate]:
        if len(letters) < _SHORTEST_RESPELT:
            return []
        return self._respelt(word, self.habits.respellings(letters))

    def _respelt(
        self, word: str, respellings: Iterable[Respelling], listed: bool = False
    ) -> list[Candidate]:
        """Of several words, the last that is no particle is analysed."""
        rows = []
        for letters, deviation in respellings:
            words = letters.split(" ")
            main = len(words) - 1 - (len(words) > 1 and words[-1] in self._particles)
            for row in self.exactly(words[main]) if listed else self._common(words[main]):
                standard = " ".join(
                    [*words[:main], row.spelling or words[main], *words[main + 1 :]]
                )
                rows.append(retyped(row, cased_like(word, standard), [deviation]))
        return rows

    def _common(self, letters: str) -> list[Candidate]:
        """Strict, loose and listed readings. A word that was changed is taken for no name."""
        if not letters:
            return []
        exact = self.exactly(letters)
        rows = exact + self.loosely(letters, exact)
        if not exact and letters in self.habits.words:
            rows = self._as_listed(letters, letters) + rows
        return [row for row in rows if not row.stem.name and not row.stem.apostrophe]

    def _joined(self, word: str, letters: str) -> list[Candidate]:
        """A word with a particle written as its suffix has the analysis of the word alone."""
        rows = []
        for match in self._particle_starts.finditer(to_ascii(letters)):
            host, tail = letters[: match.start()], letters[match.start() :]
            if not (spellings := self._particle_spellings(tail)):
                continue
            for row in self._common(host) or self._by_patterns(host, host):
                standard = row.spelling or host
                for particle, spelt in spellings:
                    if self._follows(row, standard, particle, tail, spelt):
                        rows.append(
                            retyped(row, cased_like(word, f"{standard} {spelt}"), ["joined"])
                        )
        return rows

    def _particle_spellings(self, tail: str) -> list[tuple[Particle, str]]:
        """The particles that the letters may be, each with its standard spelling."""
        found, plain = [], to_ascii(tail)
        for particle, typed, standard in self._particle_forms.get(plain[:1], ()):
            if plain == typed:
                found.append((particle, standard))
            elif plain.startswith(typed):
                whole = standard + tail[len(typed) :]
                asked = [r.spelling or whole for r in self._common(whole) if r.ending.pos == "Ques"]
                found += [(particle, each) for each in asked if each.startswith(standard)]
        return found

    def _follows(
        self, row: Candidate, host: str, particle: Particle, tail: str, spelt: str
    ) -> bool:
        """Whether the particle is in harmony with the word before it."""
        marks = ""  # those of a bare root reach the particle: saat mi
        if not row.ending.surface:
            marks = "".join(self._roots.marks(row.ending.pos, row.stem.properties))
        typed, standard = (self._after(host, lexical, marks) for lexical in particle)
        fits = to_ascii(tail).startswith(to_ascii(typed)) and spelt.startswith(standard)
        return bool(typed) and fits

    def _after(self, host: str, lexical: str, marks: str = "") -> str:
        letters = self._roots.readings.as_word(host)
        spellings = self._roots.phonology.spell(f"{letters}{marks}+{lexical}")
        return spellings[0][len(letters) :] if spellings else ""
