import type { ParseOptions } from "../document/parse_document.ts";
import type { Layout, Look } from "../html/look.ts";

export type FileOptions = ParseOptions & { layout?: Layout };

export interface SiteOptions {
  look: Look;
  /** How one file is read and laid out. */
  optionsOf?(file: string): FileOptions;
  title?: string;
  repoUrl?: string;
}

/** A source's place in the site. */
export interface Page {
  path: string;
  /** Its path once installed, which is what readers are shown. */
  installed: string;
  address: string;
  /** What lists call it: its name, with its source's if that alone tells it from a neighbour. */
  label: string;
  /** As plain text. Known once the page has been written. */
  title?: string;
}

export interface Folder {
  installed: string;
  address: string;
  label: string;
  entries: (Page | Folder)[];
}

/** What a page holds before the site's frame goes around it. */
export interface PageBody {
  /** As HTML. */
  title: string;
  html: string;
  /** What search can find, each with the id to scroll to. */
  passages: [id: string, text: string][];
}

export function isFolder(entry: Page | Folder): entry is Folder {
  return "entries" in entry;
}
