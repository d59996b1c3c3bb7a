// Telling the user what was done or went wrong, and running one action at a time.

import { Refusal } from "./api.js";
import { $, button, withClasses } from "./dom.js";
import { t } from "./language.js";

const SHOWN_FOR = 4000;
let timer;
let running = Promise.resolve();

export function hideNotice() {
  $("notice").hidden = true;
}

// A failure or a question stays until it is answered. `choices` are [label, action] pairs.
export function notify(message, { failed = false, choices = [] } = {}) {
  const answer = (work) => () => {
    hideNotice();
    work?.();
  };
  const offered = failed ? [...choices, [t("close")]] : choices;
  $("notice").replaceChildren(message, ...offered.map(([label, work]) => button(label, answer(work))));
  withClasses($("notice"), { failed }).hidden = false;
  clearTimeout(timer);
  if (!offered.length) timer = setTimeout(hideNotice, SHOWN_FOR);
}

export function causeOf(error) {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  return t("noAnswer");
}

export const report = (error) => notify(causeOf(error), { failed: true });

// A handler that waits for those before it, so that quick keys act on each other's results.
export const action = (work) => (event) => {
  event?.preventDefault?.();
  running = running.then(() => work(event)).catch(report);
  return running;
};
