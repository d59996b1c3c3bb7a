"""The entity model's table of words: what the encoder and the lists of names know of each.

A word's vector comes from the encoder's embeddings of its pieces, with and without a capital,
and from what the teacher makes of it by itself. So the small model can tell what kind of name
Chelsea is, though no sentence taught it.
"""

import json
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from huggingface_hub import hf_hub_download
from safetensors import safe_open
from scipy.sparse import csr_array
from tokenizers import Tokenizer

from ...lexicon import SHIPPED_ROOTS, read_entries
from ...storage import Array
from ...tasks.entities import EntityModel
from ...tasks.entities.features import name_keys
from ...text import capitalize, lower_name
from .sentences import listed_names

ENCODER = "FacebookAI/xlm-roberta-base"
_COMPONENTS = 96, 48  # of the word with a capital, and without
_STATE_COMPONENTS = 80
_OWN_TYPES = ("PERSON", "ORG", "GPE", "LOC", "PRODUCT", "NORP", "TITLE")
_ENGLISH_WORDS, _SHORTEST = 30_000, 2
_LISTS = ("person_names", "person_names.foreign", "location_names", "proper_noun", "abbreviation")


def word_table(
    data: Path, impressions: Callable[[Sequence[str]], tuple[Array, Array]]
) -> tuple[Array, Array]:
    """Sorted keys, and a wide row for each after a row of zeros."""
    import wordfreq

    tokenizer = Tokenizer.from_file(hf_hub_download(ENCODER, "tokenizer.json"))
    pieces = json.loads(tokenizer.to_str())["model"]["vocab"]
    roots = [
        entry.root for path in sorted(SHIPPED_ROOTS.glob("*.tsv")) for entry in read_entries(path)
    ]
    turkish, english = (wordfreq.get_frequency_dict(each) for each in ("tr", "en"))
    whole = [piece[1:] for piece, _ in pieces if piece[0] == "▁" and piece[1:2].isupper()]
    own_lists = list(map(_own_words, _OWN_TYPES))
    own = [word for words in own_lists for word in words]
    # Where words share a key, the one that is commonest in Turkish stands for all.
    words = [*own, *roots, *filter(str.isascii, whole), *list(english)[:_ENGLISH_WORDS]]
    words = [word for word in words if word.isalpha() and len(word) >= _SHORTEST]
    words.sort(key=lambda word: -turkish.get(lower_name(word), 0))
    keys, firsts = np.unique(name_keys(words), return_index=True)
    small = [lower_name(words[number]) for number in firsts]
    large = [
        words[n] if words[n][0].isupper() else capitalize(word) if word in turkish else word.title()
        for n, word in zip(firsts, small, strict=True)
    ]

    with safe_open(hf_hub_download(ENCODER, "model.safetensors"), "np") as weights:
        embeddings = weights.get_tensor("roberta.embeddings.word_embeddings.weight")
    likelihoods, columns, costs = np.array([score for _, score in pieces]), [], []
    for spellings, size in zip((large, small), _COMPONENTS, strict=True):
        cut = [each.ids for each in tokenizer.encode_batch(spellings, add_special_tokens=False)]
        used, places = np.unique(np.concatenate(cut), return_inverse=True)
        counts = np.array(list(map(len, cut)))
        shares = np.repeat(1 / counts, counts).astype(np.float32)
        means = csr_array((shares, places, np.append(0, np.cumsum(counts))))
        columns += [means @ _components(embeddings[used], size), (counts == 1)[:, None]]
        costs.append(-(means @ likelihoods[used]) * counts)
    # The teacher is slow, and has little to say of a word that Turkish has only as a common one.
    common = {root for root in roots if root.islower()} - set(
        map(lower_name, filter(str.istitle, roots + own))
    )
    asked = [number for number, word in enumerate(small) if word not in common]
    states, types = impressions([large[number] for number in asked])
    opinions = np.zeros((len(keys), _STATE_COMPONENTS + types.shape[1]), np.float32)
    opinions[asked] = np.hstack([_components(states, _STATE_COMPONENTS), 2 * np.sqrt(types)])
    measures = [
        costs[0] / 20,
        np.clip(costs[1] - costs[0], -10, 10) / 3,  # how much likelier it is with a capital
        *([np.log10(each.get(w, 1e-8) * 1e8) / 2 for w in small] for each in (turkish, english)),
        np.ones(len(keys)),
    ]
    lists = [
        [root for root in roots if test(root)] for test in (str.islower, str.istitle, str.isupper)
    ]
    lists += [_first_words(data / "lexicons/trmorph" / name) for name in _LISTS]
    measures += [2 * np.isin(keys, name_keys(each)) for each in lists + own_lists]
    table = np.hstack([*columns, opinions, np.array(measures).T]).astype(np.float32)
    return keys, np.vstack([np.zeros_like(table[:1]), table])


def _own_words(wanted: str) -> list[str]:
    """Our lists' names of one word, and each word of a person's."""
    names = [name for _, label, _, names in listed_names() if label == wanted for name in names]
    return " ".join(names).split() if wanted == "PERSON" else list(filter(str.isalpha, names))


def _components(vectors: Array, size: int) -> Array:
    """The first principal components, with equal variance."""
    centred = vectors - vectors.mean(axis=0)
    found: Array = centred @ np.linalg.eigh(centred.T @ centred)[1][:, -size:]
    return 0.6 * found / found.std(axis=0)  # type: ignore[no-any-return]


def _first_words(path: Path) -> list[str]:
    return [line.split()[0] for line in path.read_text("utf-8").splitlines() if line[:1].isalpha()]


def narrowed(model: EntityModel, size: int) -> EntityModel:
    """The model with a table of only the directions that it has learnt to use most."""
    network = model.network
    own, of_words = np.split(network.entry, [network.features.shape[1]])
    effects = network.words @ of_words
    directions = np.linalg.eigh(effects.T @ effects)[1][:, -size:]
    words = effects @ directions
    spread = 2 * np.sqrt(words.std(axis=0) * words.std())
    entry = np.vstack([own, directions.T * spread[:, None]])
    network = network._replace(words=words / spread, entry=entry)
    return EntityModel(model.types, model.feature_keys, model.word_keys, network)


def pruned(model: EntityModel, count: int) -> EntityModel:
    """The model with only the features that have moved furthest from zero."""
    features = model.network.features
    kept = np.sort(np.argsort(-np.square(features[1:]).sum(axis=1))[:count])
    network = model.network._replace(features=features[np.append(0, kept + 1)])
    return EntityModel(model.types, model.feature_keys[kept], model.word_keys, network)
