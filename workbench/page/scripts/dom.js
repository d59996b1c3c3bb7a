// Making elements. Users' text reaches the page only through here, and so only as text nodes.

export const $ = (id) => document.getElementById(id);

// element("p.soft.first", {lang: "tr"}, "some text", child). Children that are false are left out.
export function element(selector, properties = {}, ...children) {
  const [name, ...classes] = selector.split(".");
  const made = Object.assign(document.createElement(name), properties);
  made.classList.add(...classes);
  made.append(...children.filter(Boolean));
  return made;
}

export function withClasses(made, classes) {
  for (const [name, on] of Object.entries(classes)) made.classList.toggle(name, Boolean(on));
  return made;
}

export const button = (label, onclick, kind = "quiet") =>
  element(`button.${kind}`, { type: "button", onclick }, label);

// An analysis, which may be broken before any of its tags.
export const notation = (analysis) =>
  element("code", {}, ...analysis.split(/(?=[+^])/).flatMap((piece) => [piece, element("wbr")]));

// Fills a select from [value, label] pairs, and keeps its choice.
export function setOptions(select, options, value = select.value) {
  select.replaceChildren(...options.map(([own, label]) => new Option(label, own)));
  if (options.some(([own]) => own === value)) select.value = value;
}
