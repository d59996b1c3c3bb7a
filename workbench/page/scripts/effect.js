// What a change of the lexicon would do to the words of the text.

import { ask } from "./api.js";
import { element, notation } from "./dom.js";
import { t } from "./language.js";
import { kept } from "./store.js";

export async function effectOf(change) {
  if (!kept.text.trim()) return [t("effect.noText")];
  const { words, rows, more } = await ask("api/roots/effect", { change, text: kept.text });
  if (!rows.length) return [t("effect.none")];
  const items = [...rows.map(item), more && element("li.soft", {}, t("effect.more", { count: more }))];
  return [t("effect.counts", words), element("ul", {}, ...items)];
}

const item = ([kind, word, , analysis]) =>
  element(`li.${kind}`, {}, kind === "lost" ? "− " : "+ ", element("b", { lang: "tr" }, word), " ", notation(analysis));
