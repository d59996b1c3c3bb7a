// The saved sentences, and the commands that train on them.

import { ask, newestOnly } from "./api.js";
import { choose } from "./choosing.js";
import { $, button, element } from "./dom.js";
import { t } from "./language.js";
import { action, causeOf, notify } from "./notices.js";
import { changeCorpus } from "./saving.js";
import { kept, on, state } from "./store.js";
import { showTab } from "./tabs.js";
import { readText, setText } from "./text.js";

const list = newestOnly(async (isNewest, start = 0) => {
  if (kept.tab !== "corpus") return;
  try {
    const containing = $("containing").value;
    const { total, sentences, commands } = await ask("api/sentences/saved", { containing, start });
    if (!isNewest()) return;
    if (!start) $("saved").replaceChildren();
    $("saved").append(...sentences.map(item));
    const file = state.files.corpus;
    $("corpus-status").textContent = t(file ? "corpus.found" : "corpus.none", { count: total, file });
    $("more-saved").hidden = $("saved").children.length >= total;
    $("teaching").hidden = !total;
    $("commands").textContent = commands.join("\n");
  } catch (error) {
    $("corpus-status").textContent = causeOf(error);
  }
});

function item(sentence) {
  const buttons = [button(t("open"), action(() => open(sentence))), button(t("entry.remove"), action(() => remove(sentence)))];
  return element("li", {}, element("div", { lang: "tr" }, sentence.text), ...buttons);
}

// A sentence that the text lacks is added to it.
async function open({ text, block }) {
  const place = () => state.sentences.findIndex((each) => each.saved.includes(block));
  await readText();
  if (place() < 0) {
    setText(`${kept.text.trimEnd()}\n\n${text}`.trimStart());
    await readText();
  }
  showTab("text");
  choose(place() < 0 ? state.sentences.length - 1 : place(), 0);
}

async function remove({ block }) {
  await changeCorpus([], [block]);
  notify(t("corpus.removed"));
  await Promise.all([list(), readText()]);
}

// A browser that has no text of its own starts with the last sentences that were saved.
export async function resume() {
  if (kept.text.trim()) return;
  const { sentences } = await ask("api/sentences/saved", {});
  setText(sentences.map((each) => each.text).reverse().join("\n\n"));
}

on("tab language undone", list);
$("containing").oninput = () => list();
$("more-saved").onclick = () => list($("saved").children.length);
