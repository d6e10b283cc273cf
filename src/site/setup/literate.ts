// The Lisp of an Org config, read as the file that is tangled from it.
import type { Article } from "../../document/articles/article.ts";
import { type Parsed, parseDocument } from "../../document/parse_document.ts";
import { lispLinesOf } from "../../keys/notations/org_blocks.ts";
import type { Memo } from "../../memo.ts";
import type { Entry } from "../read_sources.ts";
import type { Config } from "./code_lines.ts";

export async function literateConfigs(entries: readonly Entry[], memo: Memo): Promise<Config[]> {
  const configs: Config[] = [];
  for (const entry of entries) {
    const { content, page: { origin, program, address } } = entry;
    if ("document" in content || origin !== "own" || !program) continue;
    const lisp = await memo.get(`lisp ${address}`, [content], () => lispOf(content));
    configs.push({ ...entry, content: lisp });
  }
  return configs;
}

/** `:tangle ../other/config.el` makes another config than this one. */
const OTHER_FOLDER = /^(?:\.\.\/[^/]+|\/tmp)\//;

/** Each line keeps its number. Listings are masked already, and lack what is hidden. */
async function lispOf(article: Article): Promise<Parsed> {
  const rows: string[] = [];
  for (const { number, text } of lispLinesOf(article, (target) => OTHER_FOLDER.test(target))) {
    if (article.shown.has(number)) rows[number - 1] = text;
  }
  return await parseDocument(rows.join("\n"), { fileName: "config.el" });
}
