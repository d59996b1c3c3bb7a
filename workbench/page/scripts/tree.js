// The tree of the open sentence: a row for each inflectional group, and arcs in the margin.

import { choose } from "./choosing.js";
import { setHead } from "./corrections.js";
import { element, withClasses } from "./dom.js";
import { glossOf, tagsInWords } from "./language.js";
import { action } from "./notices.js";
import { state } from "./store.js";

const UNMARKED = ["Pnon"];

export function tree(words) {
  const rows = [];
  const firstRows = words.map((word, index) => {
    const first = rows.length;
    rows.push(...word.groups.map((_, group) => groupRow(word, index, group, first + group)));
    return first;
  });
  const links = words.flatMap(({ head, head_group, groups }, word) =>
    head === null ? [] : [{ word, from: firstRows[word] + groups.length - 1, to: firstRows[head] + head_group }],
  );
  const arcs = withLevels(links, rows.length);
  const made = element("div.tree", {}, ...rows, ...arcs.map(arcBox));
  made.style.setProperty("--levels", Math.max(1, ...arcs.map((arc) => arc.level)));
  return made;
}

// An arc runs one level outside the outermost arc that it overlaps.
function withLevels(links, rowCount) {
  const outermost = new Array(rowCount).fill(0);
  const length = ({ from, to }) => Math.abs(from - to);
  return links.toSorted((a, b) => length(a) - length(b)).map((link) => {
    const [top, bottom] = [Math.min(link.from, link.to), Math.max(link.from, link.to)];
    const level = Math.max(...outermost.slice(top, bottom)) + 1;
    outermost.fill(level, top, bottom);
    return { ...link, top, bottom, level };
  });
}

function arcBox({ word, from, to, top, bottom, level }) {
  const box = withClasses(element("div.arc"), { upward: to < from, chosen: word === state.word });
  box.style.gridRow = `${top + 1} / ${bottom + 1}`;
  box.style.setProperty("--level", level);
  return box;
}

function groupRow(word, index, group, row) {
  const { surface, tags } = word.groups[group];
  const relation = group === word.groups.length - 1 ? word.relation : "";
  const made = element(
    "button.group",
    { type: "button", draggable: true, tabIndex: state.picking ? 0 : -1 },
    element("span.relation", { title: glossOf("relations", relation) }, relation),
    element("b", { lang: "tr" }, `${group ? "-" : ""}${surface || "∅"}`),
    element("span.soft", { title: tags.join("+") }, tagsInWords(tags.filter((tag) => !UNMARKED.includes(tag)))),
  );
  made.style.gridRow = row + 1;
  made.onclick = action(() => (state.picking ? setHead(index, group) : choose(state.open, index)));
  acceptDrags(made, index, group);
  return withClasses(made, { first: !group, chosen: index === state.word });
}

let dragged = null; // the word whose row is being dragged onto its new head

function acceptDrags(row, index, group) {
  row.ondragstart = (event) => {
    event.dataTransfer.setData("text/plain", row.textContent);
    dragged = index;
  };
  row.ondragend = () => (dragged = null);
  row.ondragleave = () => row.classList.remove("target");
  row.ondragover = (event) => {
    if (dragged === null || dragged === index) return;
    event.preventDefault();
    row.classList.add("target");
  };
  row.ondrop = (event) => {
    const word = dragged;
    action(() => {
      choose(state.open, word);
      return setHead(index, group);
    })(event);
  };
}
