// Downloading sentences, with their corrections.

import { ask } from "./api.js";
import { element } from "./dom.js";

const TYPES = { conllu: "text/plain;charset=utf-8", svg: "image/svg+xml" };

export async function download(format, sentences) {
  const { content } = await ask("api/sentences/export", { format, blocks: sentences.map((each) => each.block) });
  const href = URL.createObjectURL(new Blob([content], { type: TYPES[format] }));
  element("a", { href, download: `cekim.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
