# The loops of guessing: every root that a word may have, and its name. A part of walk.pyx.

cdef enum:
    SHORTEST_GUESS = 3  # letters of a root
    LONGEST_ENDING = 24

NAME, ACRONYM = ("proper",), ("proper", "abbreviation")


cdef class GuessWalker:
    cdef Walker _walker
    cdef Trie _trie

    def __init__(self, Walker walker not None, Trie trie not None):
        self._walker, self._trie = walker, trie

    cpdef Candidate unsuffixed(self, str word, str root, tuple properties):
        cdef Candidate model = self._model(properties)
        cdef str surface = in_small_letters(word)
        cdef Stem stem = guessed_stem(root, surface, model.stem.states, model.stem.name)
        stem.apostrophe = model.stem.apostrophe
        return strict_candidate(stem, model.ending)

    cpdef list with_name(self, str word, list rows):
        if not rows or not word or not word[0].isupper():
            return rows
        cdef Py_ssize_t apostrophe = word.rfind("'")
        cdef Py_ssize_t length = apostrophe if apostrophe > 0 else len(word)
        for row in rows:
            if (<Candidate?>row).stem.name and len((<Candidate>row).stem.surface) >= length:
                return rows
        if apostrophe > 0:
            return together(rows, self._before_apostrophe(word, rows))
        return together(rows, [self.unsuffixed(word, word, ACRONYM if word.isupper() else NAME)])

    def with_names(self, list words not None):
        cdef Word word
        cdef list rows, named, left = []
        for at in range(len(words)):
            word = <Word?>words[at]
            if not word.count or "I" in word.text:
                left.append(at)
            elif word.form[0].isupper():
                rows = list(word.rows)
                named = self.with_name(word.form, rows)
                if named is not rows:
                    words[at] = with_rows(word, named)
        return left

    def ranked(self, str word not None, str letters not None, list cuts not None, list states):
        cdef list guesses = []
        cdef Py_ssize_t end
        cdef Stem stem
        for end in cuts:
            if not SHORTEST_GUESS <= end <= len(letters) <= end + LONGEST_ENDING:
                break
            self._add_roots(guesses, word, letters, end, (<object>states)[end - 1])
        for stem in self._trie.beginning(letters):  # a name of the lexicon, without its capital
            if (stem.name or stem.apostrophe) and len(stem.surface) > SHORTEST_GUESS:
                stem = stem.renamed(stem.root, stem.surface, stem.name, True)
                self._add_endings(guesses, stem, letters[len(stem.surface) :], -2)
        guesses.sort()
        return [(<tuple>each)[3] for each in guesses]

    cdef _add_roots(self, list guesses, str word, str letters, Py_ssize_t end, state):
        cdef str surface = letters[:end], letter = letters[end - 1 : end], tail = letters[end:]
        if tail and word and word[0].isupper():
            states = self._states_after(state, letter, letter, "Noun", NAME)
            stem = guessed_stem(capitalize(word[:end]), surface, states, True)
            self._add_endings(guesses, stem, tail, 0)
        for rank, last, pos, properties, fits, has_default in <list?>self._kinds(letter):
            root = surface if last == letter else letters[: end - 1] + last
            if fits(root):
                if has_default(root):
                    properties = self._with_defaults(root, pos, properties)
                states = self._states_after(state, last, letter, pos, properties)
                stem = guessed_stem(root, surface, states, "proper" in properties)
                self._add_endings(guesses, stem, tail, rank)

    cdef _add_endings(self, list guesses, Stem stem, str tail, double rank):
        """A long ending of few suffixes and few derivations is unlikely to be there by chance."""
        cdef Candidate row
        for row in self._walker.attach([stem], tail):
            cost = rank + (1.2 * row.ending.suffixes + (row.ending.derivations + 1) - len(tail))
            guesses.append((cost, stem.root + row.ending.tags, len(guesses), row))


cdef Stem guessed_stem(str root, str surface, tuple states, bint name):
    cdef Stem stem = Stem.__new__(Stem)
    if root is None or states is None:
        raise TypeError("a stem needs a root and states")
    stem.root, stem.surface, stem.states, stem.name = root, surface, states, name
    stem.guessed, stem.sound, stem.properties, stem.headwords = True, "", (), ()
    return stem
