// Starting the page. Each module that is imported here wires its own part.

import { resume } from "./corpus.js";
import { $ } from "./dom.js";
import { checkFiles } from "./files.js";
import "./keys.js";
import { language, preferredLanguage, setLanguage } from "./language.js";
import "./lexicon.js";
import { action } from "./notices.js";
import "./queues.js";
import "./sentences.js";
import { keep, kept } from "./store.js";
import { showTab } from "./tabs.js";
import "./word.js";

$("language").onclick = action(async () => {
  keep({ language: language() === "tr" ? "en" : "tr" });
  await setLanguage(kept.language);
  await checkFiles();
});

// The user may be back from another tab, or from a spreadsheet.
window.addEventListener("focus", () => action(checkFiles)());

action(async () => {
  await setLanguage(preferredLanguage());
  await resume();
  await checkFiles().finally(() => showTab(kept.tab));
})();
