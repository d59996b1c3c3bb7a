// The text box, and its sentences as the server reads them.
//
// A sentence is what the server sent (block, saved, words), and of its correction:
//   edited    whether it has been changed here
//   replaces  the saved blocks that it was made from
//   linked    whether a person has settled its tree, so that the parser must leave it alone
//   checked   the words whose readings a person has chosen

import { ask } from "./api.js";
import { $ } from "./dom.js";
import { t } from "./language.js";
import { action } from "./notices.js";
import { emit, keep, kept, on, state } from "./store.js";
import { closePanel } from "./tabs.js";

const SURE = 0.7; // a reading less likely than this is marked
const MOST_DRAFTS = 2000;

export const isSaved = (sentence) => sentence.saved.includes(sentence.block);
export const isDraft = (sentence) => sentence.edited && !isSaved(sentence);

export function isDoubtful(sentence, index) {
  const { candidates, chosen } = sentence.words[index];
  return !isSaved(sentence) && !sentence.checked.includes(index) && candidates[chosen].probability < SURE;
}

// Unsaved corrections are kept, even of sentences that have left the text: they may come back.
export function setSentences(sentences) {
  const shown = new Set(state.sentences.map((each) => each.block));
  const drafts = sentences.filter(isDraft).map(({ words, saved, ...draft }) => draft);
  keep({ drafts: [...drafts, ...kept.drafts.filter((each) => !shown.has(each.block))].slice(0, MOST_DRAFTS) });
  state.sentences = sentences;
  emit("sentences");
}

export async function readText() {
  const drafts = new Map(kept.drafts.map((draft) => [draft.block, draft]));
  const found = await ask("api/sentences/read", { text: kept.text, blocks: [...drafts.keys()] });
  state.sentences = found.map((each) => ({
    ...each,
    ...{ edited: false, replaces: each.saved, linked: isSaved(each), checked: [] },
    ...(!isSaved(each) && drafts.get(each.block)),
  }));
  if (!state.sentences[state.open]) state.open = 0;
  if (state.word !== null && !state.sentences[state.open]?.words[state.word]) closePanel();
  emit("sentences");
}

export function setText(text) {
  $("text").value = text;
  keep({ text });
}

function showStatus() {
  const words = state.sentences.flatMap((each) => each.words.map((word, n) => [word.unknown, isDoubtful(each, n)]));
  const [unknown, doubtful] = [0, 1].map((kind) => words.filter((marks) => marks[kind]).length);
  $("status").textContent = words.length ? t("text.status", { count: words.length, unknown, doubtful }) : "";
  $("tools").hidden = !words.length;
  $("next-doubt").disabled = !unknown && !doubtful;
  $("save-all").disabled = !state.sentences.some(isDraft);
}

on("sentences language", showStatus);
$("text").value = kept.text;
$("text").oninput = () => keep({ text: $("text").value });
$("text").onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) $("input").requestSubmit();
};
$("input").onsubmit = action(async () => {
  $("status").textContent = t("working");
  state.open = 0;
  closePanel();
  await readText().finally(showStatus);
});
