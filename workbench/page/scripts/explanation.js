// The rules behind a word. Lines and tapes wrap, so that nothing is cut off.

import { ask } from "./api.js";
import { $, element, notation, withClasses } from "./dom.js";

export async function explain({ text, candidates, chosen }) {
  const { parts } = await ask("api/explain", { word: text, first: candidates[chosen].analysis });
  $("explanation").replaceChildren(...parts.map((part) => (part.lexical ? tape(part) : line(part))));
  $("explanation").hidden = false;
  $("explanation").scrollIntoView({ block: "nearest" });
}

const line = (text) => (text.startsWith(" ") ? element("p", {}, text.trim()) : element("p.heading", {}, text && notation(text)));

function tape({ lexical, surface }) {
  const pair = (symbol, n) => {
    const made = element("span", {}, element("span.soft", {}, symbol), element("span", {}, surface[n]));
    return withClasses(made, { changed: symbol !== surface[n] && !/^[+{]/.test(symbol) });
  };
  return element("div.tape", {}, ...lexical.map(pair));
}
