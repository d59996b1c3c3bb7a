"use strict";
// Users' text reaches the page only as text nodes, or inside SVG that the server has escaped.

const $ = (id) => document.getElementById(id);
const ENTRY_FIELDS = ["root", "pos", "like", "properties", "pronunciation"];
let chosenWord = "";
let newestPreview = 0;

function element(name, className, ...children) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const row = (cells) => element("tr", "", ...cells.map((cell) => element("td", "", cell)));

async function ask(path, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${path}`, body ? post : {}).catch(() => {
    throw new Error("cekim serve does not answer; is it still running?");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function tell(id, message, failed = false) {
  $(id).textContent = message;
  $(id).classList.toggle("error", failed);
}

// A handler whose failure is shown in the element `id`.
const handler = (id, work) => async (event) => {
  event?.preventDefault();
  await work().catch((error) => tell(id, error.message, true));
};

async function analyse() {
  tell("status", "Analysing…");
  const sentences = await ask("parse", { text: $("text").value });
  $("sentences").replaceChildren(...sentences.map(sentenceCard));
  const tokens = sentences.flatMap((sentence) => sentence.tokens);
  tell("status", `${tokens.length} tokens, ${tokens.filter((token) => token.unknown).length} unknown`);
  $("word").hidden = $("adding").hidden = true;
  $("hint").hidden = false;
}

function sentenceCard(sentence) {
  const tree = new DOMParser().parseFromString(sentence.svg, "image/svg+xml").documentElement;
  const words = element("div", "words", ...sentence.tokens.map(wordButton));
  return element("div", "card", words, element("div", "tree", tree));
}

function wordButton(token) {
  const note = element("small", "", token.unknown ? "unknown" : `${token.lemma} · ${token.pos}`);
  const button = element("button", token.unknown ? "word unknown" : "word", token.text, note);
  button.onclick = handler("status", () => showWord(token, button));
  return button;
}

async function showWord(token, button) {
  document.querySelector(".chosen")?.classList.remove("chosen");
  button.classList.add("chosen");
  chosenWord = token.text;
  $("word-title").textContent = token.text;
  $("candidates").replaceChildren(...token.candidates.map(candidateItem));
  $("word").hidden = false;
  $("hint").hidden = $("explanation").hidden = $("adding").hidden = true;
  if (token.unknown) await offerRoot();
}

function candidateItem(candidate) {
  const share = `${candidate.guessed ? "guess, " : ""}${Math.round(100 * candidate.probability)}%`;
  const parts = [element("span", "share", share), element("code", "", candidate.analysis)];
  return element("li", "", ...parts, element("div", "gloss", candidate.gloss));
}

async function offerRoot() {
  const entry = await ask("suggest", { word: chosenWord, text: $("text").value });
  for (const name of ENTRY_FIELDS) $(name).value = entry[name] ?? "";
  $("adding").hidden = false;
  await preview();
}

const entryAskedFor = () => Object.fromEntries(ENTRY_FIELDS.map((name) => [name, $(name).value]));

async function preview() {
  const own = ++newestPreview;
  const answer = await ask("preview", entryAskedFor()).catch((error) => ({ error }));
  if (own !== newestPreview) return; // a later keystroke has overtaken this one
  $("add").disabled = Boolean(answer.error);
  $("paradigm").replaceChildren(...(answer.paradigm ?? []).map(row));
  if (answer.error) tell("verdict", answer.error.message, true);
  else tell("verdict", `${answer.entry.root}, ${answer.entry.pos}: ${answer.entry.properties || "regular"}`);
}

async function showLexicon() {
  const { file, entries } = await ask("lexicon");
  $("file").textContent = file ? `roots are saved to ${file}` : "no root file: nothing is saved";
  $("mine").hidden = !entries.length;
  $("entries").replaceChildren(...entries.slice(-50).reverse().map(entryRow));
}

function entryRow(entry) {
  const remove = element("button", "quiet", "Remove");
  remove.onclick = handler("status", () => change("remove", entry));
  return row([entry.root, entry.pos, entry.properties, remove]);
}

async function change(action, entry) {
  await ask(action, entry);
  await Promise.all([showLexicon(), analyse()]);
}

$("input").onsubmit = handler("status", analyse);
$("text").onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) $("input").requestSubmit();
};
$("adding").oninput = preview;
$("adding").onsubmit = handler("verdict", () => change("add", entryAskedFor()));
$("offer").onclick = handler("status", offerRoot);
$("why").onclick = handler("status", async () => {
  $("explanation").textContent = (await ask("explain", { word: chosenWord })).text;
  $("explanation").hidden = false;
});
handler("status", showLexicon)();
