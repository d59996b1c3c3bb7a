// The Undo button: this tab's actions, the last first.

import { $ } from "./dom.js";
import { t } from "./language.js";
import { action, notify } from "./notices.js";
import { emit } from "./store.js";

const undoings = [];

export function undoable(takeBack) {
  undoings.push(takeBack);
  $("undo").disabled = false;
}

export const undo = action(async () => {
  const takeBack = undoings.pop();
  $("undo").disabled = !undoings.length;
  if (!takeBack) return;
  await takeBack();
  emit("undone");
  notify(t("undone"));
});

$("undo").onclick = undo;
