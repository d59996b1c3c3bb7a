"""The jobs that `speed.py` times, each in a process of its own. Loading is not timed."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path

FOLDER = Path(sys.argv[2])
WARM_UP = "Isınma turu bitti."


def lines(name: str) -> list[str]:
    return (FOLDER / name).read_text("utf-8").splitlines()


def timed(work: Callable[[], object]) -> list[float]:
    start = time.perf_counter()
    work()
    return [time.perf_counter() - start]


def cekim_analyze() -> list[float]:
    import cekim

    words = lines("words.txt")
    cekim.analyze_many(f"q{chr(97 + a)}{chr(97 + b)}" for a in range(20) for b in range(20))
    return timed(lambda: [list(map(str, found)) for found in cekim.analyze_many(words)])


def akana_analyze() -> list[float]:
    import akana

    words, morphology = lines("words.txt"), akana.Morphology()
    return timed(lambda: [[each["formatted"] for each in morphology.analyze(w)] for w in words])


def cekim_text(parse: bool) -> list[float]:
    import cekim

    text, nlp = lines("text.txt"), cekim.load()
    nlp.parse(WARM_UP)

    def work() -> None:
        for document in nlp.pipe(text, parse=parse):
            for sentence in document.sentences:
                _ = [(token.lemma, token.pos) for token in sentence.tokens]

    return timed(work)


def akana_tag() -> list[float]:
    import akana

    text, tagger = lines("text.txt"), akana.Disambiguator()

    def work() -> None:
        for line in text:
            tagger.disambiguate(akana.tokenize_words(line))

    return timed(work)


def udpipe_train() -> list[float]:
    """No model is on PyPI. One pass gives a model of the default size, and so the default speed."""
    from ufal.udpipe import InputFormat, ProcessingError, Sentence, Sentences, Trainer

    reader, sentences, sentence = InputFormat.newConlluInputFormat(), Sentences(), Sentence()
    reader.setText((Path(sys.argv[3]) / "ud/tr_imst-ud-train.conllu").read_text("utf-8"))
    while reader.nextSentence(sentence):
        sentences.append(sentence)
        sentence = Sentence()
    options = ("epochs=1", "iterations=1", "iterations=1")
    model = Trainer.train("morphodita_parsito", sentences, Sentences(), *options, ProcessingError())
    (FOLDER / "udpipe.model").write_bytes(model)
    return []


def udpipe_parse() -> list[float]:
    from ufal.udpipe import Model, Pipeline

    text, model = "\n\n".join(lines("text.txt")), Model.load(str(FOLDER / "udpipe.model"))
    pipeline = Pipeline(model, "tokenize", Pipeline.DEFAULT, Pipeline.DEFAULT, "conllu")
    return timed(lambda: pipeline.process(text))


def latency(parse: bool) -> list[float]:
    """Sentences of up to 15 words, one call each, from cold caches."""
    import cekim

    nlp = cekim.load()
    call = nlp.parse if parse else nlp.tag
    call(WARM_UP)
    times = []
    for line in [line for line in lines("text.txt") if len(line.split()) <= 15][:3000]:
        start = time.perf_counter()
        call(line)
        times.append(1000 * (time.perf_counter() - start))
    return [statistics.median(times), statistics.quantiles(times, n=100)[-1]]


JOBS: dict[str, Callable[[], list[float]]] = {
    "cekim_analyze": cekim_analyze,
    "cekim_tag": lambda: cekim_text(parse=False),
    "cekim_parse": lambda: cekim_text(parse=True),
    "cekim_tag_latency": lambda: latency(parse=False),
    "cekim_parse_latency": lambda: latency(parse=True),
    "akana_analyze": akana_analyze,
    "akana_tag": akana_tag,
    "udpipe_train": udpipe_train,
    "udpipe_parse": udpipe_parse,
}

if __name__ == "__main__":
    print(json.dumps(JOBS[sys.argv[1]]()))
