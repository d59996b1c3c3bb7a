// Correcting by keyboard.

import { choose, chosenWord, nextDoubt, openSentence, startPicking, step } from "./choosing.js";
import { chooseReading, join, makeRoot, split } from "./corrections.js";
import { $, element } from "./dom.js";
import { t } from "./language.js";
import { action } from "./notices.js";
import { save } from "./saving.js";
import { kept, on, state } from "./store.js";
import { closePanel } from "./tabs.js";
import { undo } from "./undo.js";

// The keys as the hint shows them, each with its text.
const HINTS = [
  ["← →", "move"], ["N", "doubt"], ["1–9", "reading"], ["H ↑ ↓ Enter", "head"], ["0", "root"], ["R", "relation"],
  ["S", "split"], ["J", "join"], ["Ctrl+S", "save"], ["Ctrl+Z", "undo"], ["Esc", "close"],
];

const KEYS = {
  arrowleft: () => move(-1),
  arrowright: () => move(1),
  n: nextDoubt,
  h: startPicking,
  0: makeRoot,
  r: () => chosenWord() && $("relation").focus(),
  s: split,
  j: join,
  ...Object.fromEntries([..."123456789"].map((key, number) => [key, () => chooseReading(number)])),
};
// These scroll the page until a word is chosen.
const KEYS_OF_A_WORD = { arrowup: () => move(-1), arrowdown: () => move(1) };

// While a head is being picked, the arrows move among the groups and Enter clicks one.
function move(by) {
  if (!state.picking) return step(by);
  const rows = [...document.querySelectorAll(".group")];
  rows[rows.indexOf(document.activeElement) + by]?.focus();
}

function escape() {
  if (state.picking || document.activeElement === $("relation")) {
    document.activeElement.blur();
    choose(state.open, state.word);
  } else closePanel();
}

function handlerOf({ key: typed, ctrlKey, metaKey, altKey, target }) {
  const key = typed?.toLowerCase();
  const correcting = kept.tab === "text" && $("adding").hidden && openSentence();
  if (key === "escape") return action(escape);
  if (ctrlKey || metaKey) {
    if (key === "s" && correcting) return action(() => save([openSentence()]));
    return key === "z" && !target.matches("input, textarea") && undo;
  }
  if (altKey || !correcting || target.matches("input, textarea, select")) return null;
  // Enter waits its turn, as the arrows before it may not have moved the focus yet.
  if (key === "enter" && target.matches(".word, .group")) return action(() => void document.activeElement.click());
  const work = KEYS[key] ?? (chosenWord() && KEYS_OF_A_WORD[key]);
  return work && action(work);
}

document.addEventListener("keydown", (event) => {
  const handler = handlerOf(event);
  if (handler) handler(event);
});
on("language", () =>
  $("keys").replaceChildren(...HINTS.flatMap(([keys, name]) => [element("dt", {}, keys), element("dd", {}, t(`key.${name}`))])),
);
