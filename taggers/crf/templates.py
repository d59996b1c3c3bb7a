"""The feature templates of a new model. A model file names its own, so older ones still work.

A single template joins attributes of a candidate (before the bar) with attributes of the words at
given distances from it. Either side may have any number of attributes.
"""

SINGLE = """
tags|; last|; chain|; final possessor|; root first_pos|; root chain|; root tags|; root final|
root possessor|; tags|form@0; tags|classes@0; last|classes@0; class|poses@0; chain suffix_length|
suffix_length kind|; kind first_pos|shape@0 opening@0; chain|end3@0; tags|end4@0
kind proper|end3@0; kind proper|classes@0; root proper|shape@0 opening@0
kind proper|shape@0 shape@-1; kind proper|shape@0 shape@1; proper|shape@0 form@1
proper|shape@0 form@-1; last|form@-1; last|form@1; class|form@-1; class|form@1; class|form@2
root class|form@1; root class|form@-1; root class|classes@1; root class|classes@-1
root class|poses@1; root class|poses@-1; root first_pos|start4@1; root first_pos|start4@-1
last|classes@1; last|classes@-1; final|classes@1; class|classes@1; class|poses@1 poses@2
final|poses@1 poses@2; final possessor|classes@-1; possessor|classes@-2; final possessor|end2@-1
final|start4@1; final possessor|genitive@0; class|genitive@0; final|verb@0 verb_distance@0
final possessor|verb_distance@0; root class|closing@0; last|closing@0 opening@0; final|possessed@0
agreement possessor|plural@0; class|verb_distance@0 closing@0; chain|closing@0 poses@1
class|verb@0; chain|poses@1; first_pos kind|classes@0; chain suffix_length|shape@0
root first_pos|shape@0 opening@0
rank chain|; rank kind|; rank first_pos|
root_frequency first_pos kind|; rarity first_pos kind|; rarity suffix_length|
rarity kind|shape@0 opening@0; last|next_mark@0 closing@0 opening@0
last|verb_before@0 verb_distance@0 opening@0; last|classes@-1 closing@0; last|opening@0 form@1
final possessor|person@0 genitive@0; final possessor|person@0 poses@1
final possessor|person@0 person_distance@0; final possessor|last_person@0 opening@0
final possessor|owned@0; final possessor|owned@0 length@0 last_person@0
final possessor|hearer@0 length@0; final possessor|verb@0 voice@0; final|voice@0 verb_distance@0
chain final|length@0 closing@0; last|length@0 closing@0 object@0; root chain|object@0 closing@0
root first_pos|length@0 closing@0; kind proper|shape@0 opening@0 length@0
last|first_form@0 closing@0
deviation kind|style@0 shape@0; deviation respelt_frequency|style@0; deviation frequency_gap|style@0
deviation kind suffix_length|; respelt|; respelt deviation|style@0; respelt_root deviation|
agreement possessor|end3@1; last|end3@-1; root|likely_verb@0; kind proper|style@0 shape@0
respelt_root|end2@-1; respelt_root|end3@-1; root|start4@2; root|start4@-2
slot takes|likely_distance@0; slot governed|; slot possessor|likely_verb@0
slot takes|object@0 classes@-1; slot possessor compound|modifies@-1; slot possessor owned_root|
slot possessor compound|classes@-1 opening@-1; after first_pos|; before first_pos|
after before rarity|; spelt_after spelt_before|; rarity first_pos|query@0; deviation class|query@0
spelt_after|; spelt_before|; spelt_after frequency_gap|; spelt_before frequency_gap|
"""
# The attributes of the left candidate, then those of the right one.
PAIRED = """
last|last; pos|pos; class|class; final|final; final|possessor; final possessor|final possessor
final agreement|possessor agreement; last|first; final|first_pos; class|chain; root class|class
class|root class; final|root first_pos; root class|final possessor; root|root
proper kind|proper kind
"""


def templates(text: str) -> list[str]:
    """The templates in one of the texts above."""
    return [each.strip() for each in text.replace("\n", ";").split(";") if each.strip()]
