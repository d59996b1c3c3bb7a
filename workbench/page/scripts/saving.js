// Writing sentences to the corpus file.

import { ask } from "./api.js";
import { revert, snapshot } from "./corrections.js";
import { t } from "./language.js";
import { action, notify } from "./notices.js";
import { state } from "./store.js";
import { isDraft, setSentences } from "./text.js";
import { undoable } from "./undo.js";

// Puts `blocks` in the place of those `replaced`.
export async function changeCorpus(blocks, replaced) {
  const restoreDrafts = snapshot();
  const { gone } = await ask("api/sentences/save", { blocks, replaced });
  undoable(async () => {
    await ask("api/sentences/save", { blocks: gone, replaced: blocks });
    await restoreDrafts();
  });
}

// The halves of a saved sentence are saved together, or the file would lose one of them.
const withSiblings = (sentences) =>
  state.sentences.filter(
    (other) =>
      sentences.includes(other) ||
      (isDraft(other) && sentences.some((each) => each.replaces.some((block) => other.replaces.includes(block)))),
  );

export async function save(asked, overruled = []) {
  const sentences = withSiblings(asked);
  const blocks = sentences.map((each) => each.block);
  if (!blocks.length) return;
  try {
    await changeCorpus(blocks, [...sentences.flatMap((each) => each.replaces), ...overruled]);
  } catch (error) {
    if (!error.answer?.theirs) throw error;
    return askWhichStays(sentences, error.answer.theirs);
  }
  const asSaved = (each) => ({ ...each, saved: [each.block], replaces: [each.block], linked: true });
  setSentences(state.sentences.map((each) => (blocks.includes(each.block) ? asSaved(each) : each)));
  notify(t("sentence.savedTo", { count: blocks.length, file: state.files.corpus }));
}

function askWhichStays(sentences, theirs) {
  const textOf = (block) => block.match(/^# text = (.*)$/m)?.[1];
  const clashing = sentences.filter((each) => theirs.map(textOf).includes(textOf(each.block)));
  const mine = (clashing.length ? clashing : sentences).map((each) => each.block);
  const choices = [
    [t("conflict.mine"), action(() => save(sentences, theirs))],
    [t("conflict.theirs"), action(() => revert(mine))],
  ];
  notify(t("conflict", { text: theirs.map(textOf).join(" ") }), { failed: true, choices });
}
