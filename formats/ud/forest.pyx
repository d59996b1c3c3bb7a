"""The trees of some sentences as one array of words, and the loops that change them.

Every tag, word and relation is a number here, a symbol. `compiling.py` numbers them and packs the
rules. A table comes as the bytes of its C ints, so it cannot change once it has been checked.
"""

cimport cython
from libc.stdlib cimport abs, calloc, free

# The names of the four enumerations below, in the same order.
SYMBOLS = "<other> root punct part conj PUNCT capital doubled echoed before after adjacent".split()
PROPERTIES = "tag first any on upos root form pair phrase roots shape is has rival at".split()
ACTIONS = "keep label retag to promote conjoin correct lift".split()
STEPS = "stay head next previous elder younger".split()

cdef enum:
    OTHER, ROOT, PUNCT, PART, CONJ, MARK, CAPITAL, DOUBLED, ECHOED, BEFORE, AFTER, ADJACENT
cdef enum:
    TAG, FIRST, ANY, ON, UPOS, STEM, FORM, PAIR, PHRASE, ROOTS, SHAPE, IS, HAS, RIVAL, AT
cdef enum:
    KEEP, LABEL, RETAG, MOVE, PROMOTE, CONJOIN, CORRECT, LIFT
cdef enum:
    STAY, HEAD, NEXT, PREVIOUS, ELDER, YOUNGER

cdef struct Test:
    int path, asks, values, negated  # a path has three bits for each step, the first step lowest

cdef struct Rule:
    int relations, first_test, end_test, action, path, becomes

cdef struct Pair:
    int first, second, values

cdef struct Word:
    int is_part, upos, capital, root, form, groups

cdef struct Node:
    Word word
    int token, relation, doubled, echoed, given_upos, is_loose
    int first_group, landing  # among the groups of all tokens; -1 is no landing
    Node *head
    Node *given_head
    Node *enclosed  # of a quote or a bracket, the highest word inside the pair
    Node *previous  # the first word of the token before
    Node *next
    Node *eldest  # the dependents are a list, in the order in which they were attached
    Node *sibling


cdef Py_ssize_t rows(bytes table, size_t size) except -1:
    if len(table) % size or len(table) >> 30:
        raise ValueError("a table has a broken row, or too many rows")
    return len(table) // size


cdef bint attach(Node *node, Node *head, int relation) noexcept nogil:
    """Hang the word on another, or on none, unless that would make a cycle."""
    cdef Node *above = head
    cdef Node **link
    while above:
        if above == node:
            return False
        above = above.head
    if node.head:
        link = &node.head.eldest
        while link[0] != node:
            link = &link[0].sibling
        link[0] = node.sibling
    if head:
        link = &head.eldest
        while link[0]:
            link = &link[0].sibling
        link[0] = node
    node.head, node.relation, node.sibling = head, relation, NULL
    return True


cdef void hand_over(Node *giver, Node *taker) noexcept nogil:
    while giver.eldest and attach(giver.eldest, taker, giver.eldest.relation):
        pass


cdef void replace_head(Node *node, int relation) noexcept nogil:
    cdef Node *head = node.head
    attach(node, head.head, head.relation)
    node.landing = head.landing
    attach(head, node, relation)


cdef void conjoin(Node *first, Node *start, int relation) noexcept nogil:
    """The first conjunct becomes the head. Other words go to the conjunct that follows them."""
    cdef Node *last = first.head
    cdef Node *conjunct = first
    cdef int joining = first.relation
    replace_head(first, relation)
    while conjunct < last:
        if conjunct == first or (conjunct.head == last and conjunct.relation == joining):
            if conjunct != first:
                attach(conjunct, first, relation)
            while start < conjunct:
                if start.head == last:
                    attach(start, conjunct, start.relation)
                start += 1
        conjunct += 1


cdef Node *beside(Node *node, int side) noexcept nogil:
    """The nearest other dependent of the word's head, before it (-1) or after it (1)."""
    cdef Node *other = node.head.eldest if node.head else NULL
    cdef Node *nearest = NULL
    while other:
        if (other - node) * side > 0 and (not nearest or (nearest - other) * side > 0):
            nearest = other
        other = other.sibling
    return nearest


cdef Node *follow(Node *node, int path) noexcept nogil:
    cdef int step
    while node and path > 0:
        step, path = path & 7, path >> 3
        if step == ELDER or step == YOUNGER:
            node = beside(node, -1 if step == ELDER else 1)
        else:
            node = node.head if step == HEAD else node.next if step == NEXT else node.previous
    return node


cdef bint is_nearer(Node *one, Node *other, bint on_a_tie) noexcept nogil:
    return abs(<int>(one - one.head)) < abs(<int>(other - other.head)) + on_a_tie


include "punctuation.pxi"


@cython.final
cdef class Forest:
    cdef bytes members, tests, pairs, tags
    cdef int width, sets, pair_count, sentences, count
    cdef const char *member_at
    cdef const Test *test_at
    cdef const Pair *pair_at
    cdef const int *tag_at
    cdef int *starts  # of each sentence among the nodes
    cdef int *group_starts  # of each group among the tags
    cdef Node *nodes
    cdef Node **spare  # room for two lines of words

    def __cinit__(self, tables, bytes words not None, bytes tags not None, bounds, links, repeats):
        self.members, self.width, self.tests, self.pairs = tables
        self.member_at, self.tags = self.members, tags
        self.test_at, self.pair_at = <Test *><char *>self.tests, <Pair *><char *>self.pairs
        self.tag_at = <int *><char *>tags
        self.sets = rows(self.members, max(self.width, 1))
        self.pair_count = rows(self.pairs, sizeof(Pair))
        bounds = list(bounds)
        self.count, self.sentences = rows(words, sizeof(Word)), len(bounds) - 1
        self.nodes = <Node *>calloc(self.count + 1, sizeof(Node))
        self.spare = <Node **>calloc(2 * self.count + 1, sizeof(Node *))
        self.starts = <int *>calloc(self.sentences + 2, sizeof(int))
        self.group_starts = <int *>calloc(rows(tags, sizeof(int)) + 1, sizeof(int))
        if not (self.nodes and self.spare and self.starts and self.group_starts):
            raise MemoryError
        self.link(self.read_words(<Word *><char *>words), bounds, links, repeats)

    def __dealloc__(self):
        free(self.nodes)
        free(self.spare)
        free(self.starts)
        free(self.group_starts)

    cdef int read_words(self, const Word *words) except -1:
        """Leave the first word of each token in `spare`, and give the number of tokens."""
        cdef int n, groups = 0, used = 0, tokens = 0
        cdef Node *node
        for n in range(rows(self.tags, sizeof(int))):
            if self.tag_at[n] < 0:
                groups += 1
                self.group_starts[groups] = n + 1
        for n in range(self.count):
            node = self.nodes + n
            node.word, node.given_upos, node.landing = words[n], words[n].upos, -1
            if node.word.is_part and tokens:
                node.given_head = self.spare[tokens - 1]
                node.first_group = node.given_head.first_group
                node.word.groups = node.given_head.word.groups
                attach(node, node.given_head, PART)
            elif 0 < node.word.groups <= groups - used:
                self.spare[tokens], node.first_group = node, used
                tokens, used = tokens + 1, used + node.word.groups
            else:
                raise ValueError("the words do not fit their tags")
            node.token = tokens - 1
        return tokens

    cdef int link(self, int tokens, list bounds, links, repeats) except -1:
        cdef int sentence, token, end = 0, first, group
        cdef Node *node
        given = zip(*links, *repeats)
        for sentence in range(self.sentences):
            first, end = end, bounds[sentence + 1]
            if not first < end <= tokens:
                raise ValueError("the sentences do not fit their words")
            self.starts[sentence] = self.spare[first] - self.nodes
            for token in range(first, end):
                node = self.spare[token]
                head, landing, node.relation, node.doubled, node.echoed = next(given)
                node.previous = self.spare[token - 1] if token > first else NULL
                node.next = self.spare[token + 1] if token + 1 < end else NULL
                if head is None:
                    node.relation = ROOT
                    continue
                if not 0 <= <int>head < end - first:
                    raise ValueError("a head is outside its sentence")
                node.given_head = self.spare[first + <int>head]
                group = node.given_head.word.groups - 1 if landing is None else landing
                if not 0 <= group < node.given_head.word.groups:
                    raise ValueError("a link lands on a group that its head does not have")
                node.landing = node.given_head.first_group + group
                if not attach(node, node.given_head, node.relation):
                    raise ValueError("the links make a cycle")
        if end != tokens or self.sentences < 0:
            raise ValueError("the sentences do not fit their words")
        self.starts[self.sentences] = self.count
        return 0

    cdef inline bint among(self, int symbol, int values) noexcept nogil:
        return (0 <= symbol < self.width and 0 <= values < self.sets
                and self.member_at[values * self.width + symbol])

    cdef bint paired(self, int first, int second, int values) noexcept nogil:
        """The pairs are in the order of their first words."""
        cdef int low = 0, high = self.pair_count, middle
        if not self.among(first, values):
            return False
        while low < high:
            middle = (low + high) // 2
            if self.pair_at[middle].first < first:
                low = middle + 1
            else:
                high = middle
        while low < self.pair_count and self.pair_at[low].first == first:
            if self.pair_at[low].second == second and self.pair_at[low].values == values:
                return True
            low += 1
        return False

    cdef bint tagged(self, int group, int groups, int values) noexcept nogil:
        cdef int n
        for n in range(self.group_starts[group], self.group_starts[group + groups]):
            if self.among(self.tag_at[n], values):
                return True
        return False

    cdef bint has(self, Node *node, int asks, int values) noexcept nogil:
        """Whether a property of the word has one of the values."""
        cdef Node *other = node.next
        cdef bint is_elder = True
        if asks == TAG:
            return self.tagged(node.first_group + node.word.groups - 1, 1, values)
        if asks == FIRST or asks == ANY:
            return self.tagged(node.first_group, node.word.groups if asks == ANY else 1, values)
        if asks == ON:
            return node.landing >= 0 and self.tagged(node.landing, 1, values)
        if asks == UPOS:
            return self.among(node.word.upos, values)
        if asks == STEM or asks == FORM:
            return self.among(node.word.root if asks == STEM else node.word.form, values)
        if asks == PAIR:
            return other != NULL and (self.paired(node.word.form, other.word.form, values)
                                      or self.paired(node.word.form, other.word.root, values))
        if asks == SHAPE:
            return ((node.word.capital and self.among(CAPITAL, values))
                    or (other != NULL and node.doubled and self.among(DOUBLED, values))
                    or (other != NULL and node.echoed and self.among(ECHOED, values)))
        if asks == IS:
            return self.among(node.relation, values)
        if asks == HAS:
            other = node.eldest
            while other and not self.among(other.relation, values):
                other = other.sibling
            return other != NULL
        if not node.head:
            return False
        if asks == PHRASE or asks == ROOTS:
            return self.paired(node.word.root if asks == ROOTS else node.word.form,
                               node.head.word.root, values)
        if asks == RIVAL:
            other = node.head.eldest
            while other:
                is_elder &= other != node
                if self.among(other.relation, values) and is_nearer(other, node, is_elder):
                    return True
                other = other.sibling
            return False
        return (self.among(AFTER if node.head.token < node.token else BEFORE, values)
                or (node.head.token == node.token + 1 and self.among(ADJACENT, values)))

    cdef bint fits(self, Node *node, const Rule *rule) noexcept nogil:
        cdef const Test *test
        cdef Node *other
        cdef int n
        for n in range(rule.first_test, rule.end_test):
            test = self.test_at + n
            other = follow(node, test.path)
            if (other != NULL and self.has(other, test.asks, test.values)) == test.negated:
                return False
        return True

    cdef bint apply(self, Node *node, const Rule *rule, Node *start) noexcept nogil:
        """True if the word is to be looked up again, with its new relation or its new head."""
        cdef Node *other = follow(node, rule.path) if rule.action == MOVE else node.head
        if rule.action == LABEL or rule.action == CORRECT:
            if node.relation != rule.becomes:
                node.relation = rule.becomes
                return rule.action == CORRECT
        elif rule.action == LIFT and other and other.head:
            return attach(node, other.head, node.relation)
        elif rule.action == RETAG:
            node.word.upos = rule.becomes
        elif rule.action == MOVE and other and attach(node, other, rule.becomes):
            node.landing = other.first_group
        elif rule.action == PROMOTE and other:
            replace_head(node, rule.becomes)
            hand_over(other, node)
        elif rule.action == CONJOIN and other:
            conjoin(node, start, rule.becomes)
        return other != NULL and (rule.action == PROMOTE or rule.action == CONJOIN)

    cdef void visit(self, Node *node, const Rule *rules, int count, Node *start) noexcept nogil:
        cdef int n = 0
        while n < count:
            if not (self.among(node.relation, rules[n].relations) and self.fits(node, rules + n)):
                n += 1
            else:
                n = 0 if self.apply(node, rules + n, start) else count

    def rewrite(self, bytes table not None):
        cdef const Rule *rules = <Rule *><char *>table
        cdef int sentence, n, count = rows(table, sizeof(Rule))
        for n in range(count):
            if rules[n].first_test < 0 or rules[n].end_test > rows(self.tests, sizeof(Test)):
                raise ValueError("a rule names a test that is not there")
        with nogil:
            for sentence in range(self.sentences):
                for n in range(self.starts[sentence], self.starts[sentence + 1]):
                    self.visit(self.nodes + n, rules, count, self.nodes + self.starts[sentence])

    def set_marks_aside(self):
        cdef int n
        with nogil:
            for n in range(self.sentences):
                set_marks_aside(self.nodes + self.starts[n], self.starts[n + 1] - self.starts[n])

    def attach_marks(self, classes, bint as_given):
        cdef Marks marks
        cdef int n
        marks.paired, marks.taken_before, marks.taken_after, marks.introducing = classes
        marks.as_given = as_given
        with nogil:
            for n in range(self.sentences):
                attach_marks(
                    self, self.nodes + self.starts[n], self.starts[n + 1] - self.starts[n], marks
                )

    def columns(self):
        cdef int sentence, n
        cdef Node *node
        heads, relations, retagged = [], [], {}
        for sentence in range(self.sentences):
            for n in range(self.starts[sentence], self.starts[sentence + 1]):
                node = self.nodes + n
                heads.append(node.head - self.nodes - self.starts[sentence] + 1 if node.head else 0)
                relations.append(node.relation)
                if node.word.upos != node.given_upos:
                    retagged[n] = node.word.upos
        return heads, relations, retagged
