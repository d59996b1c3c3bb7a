// Which word is chosen, and moving among words.

import { hideNotice, notify } from "./notices.js";
import { t } from "./language.js";
import { emit, state } from "./store.js";
import { isDoubtful } from "./text.js";

export const openSentence = () => state.sentences[state.open];
export const chosenWord = () => openSentence()?.words[state.word];

export function choose(sentence, word) {
  if (state.picking) hideNotice();
  Object.assign(state, { open: sentence, word, picking: false });
  emit("choice");
}

export function startPicking() {
  if (!chosenWord()) return;
  state.picking = true;
  emit("choice");
  const cancel = () => choose(state.open, state.word);
  notify(t("word.picking", { word: chosenWord().text }), { choices: [[t("cancel"), cancel]] });
}

// Every [sentence, word] of the text, and the place of the chosen one among them.
function places() {
  const all = state.sentences.flatMap((sentence, n) => sentence.words.map((_, word) => [n, word]));
  const here = all.findIndex(([n, word]) => n === state.open && word === (state.word ?? 0));
  return [all, state.word === null ? here - 1 : here];
}

export function step(by) {
  const [all, here] = places();
  if (all[here + by]) choose(...all[here + by]);
}

export function nextDoubt() {
  const [all, here] = places();
  const marked = ([n, word]) => state.sentences[n].words[word].unknown || isDoubtful(state.sentences[n], word);
  const next = [...all.slice(here + 1), ...all.slice(0, here + 1)].find(marked);
  if (next) choose(...next);
}
