# The fields of a token's row and of a candidate's, which templates name. A part of attributes.pyx.

ctypedef unsigned int Value

cdef struct OfWord:
    Value form, shape, end2, end3, end4, start4, classes, poses, style, start, modifies

cdef struct OfPlace:  # what the rest of the sentence says of a word; 0 is for no such word
    Value opening, closing, genitive, verb, verb_distance, possessed, plural, verb_before, next_mark
    Value person, person_distance, last_person, length, object, owned, hearer, voice, first_form
    Value likely_verb, likely_distance, query

cdef struct OfStem:
    Value root, kind, suffix_length, rank, root_frequency, rarity
    Value deviation, respelt, respelt_root, respelt_frequency, frequency_gap  # of a lenient reading
    Value root_key, owned_root

cdef struct OfEnding:  # endings.py gives these
    Value tags, last, pos, kind_of_pos, final, possessor, agreement, first, chain, first_pos, proper
    Value roles, slot, voices

cdef struct OfUse:  # what raw text says of it among its neighbours; see usage.py
    Value takes, governed, compound, after, before, spelt_after, spelt_before

cdef struct TokenRow:
    OfWord word
    OfPlace place

cdef struct CandidateRow:
    OfStem stem
    OfEnding ending
    OfUse use


def attribute_names():
    cdef TokenRow token
    cdef CandidateRow row
    memset(&token, 0, sizeof(token))
    memset(&row, 0, sizeof(row))
    word, place, stem, ending = token.word, token.place, row.stem, row.ending
    use = row.use
    names = ["class" if name == "kind_of_pos" else name for name in <object>ending]
    return (*<object>word, *<object>place), (*<object>stem, *names, *<object>use)
