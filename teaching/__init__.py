"""How the shipped tagger and parser are made: `python -m cekim.teaching STAGE`."""
