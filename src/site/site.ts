import type { ParseOptions } from "../document/parse_document.ts";
import type { Layout, Look } from "../html/look.ts";
import type { InputError } from "../problems.ts";
import type { Remote } from "../repository/remote.ts";
import type { Origin } from "../repository/vendored.ts";
import type { Identity } from "./identity.ts";

export type FileOptions = ParseOptions & {
  layout?: Layout;
  description?: string;
  program?: string;
};

export interface SiteOptions {
  look: Look;
  /** How one file is read and laid out. */
  optionsOf?(file: string): FileOptions;
  /** Credentials that were found outside the sources, as in a picture. */
  secrets?: readonly string[];
  title?: string;
  identity?: Identity;
  /** The programs whose cards come first. */
  programOrder?: readonly string[];
  remote?: Remote;
  /** Where the site will be served, with a closing slash. */
  baseUrl?: string;
}

/** A source's place in the site. */
export interface Page {
  path: string;
  /** Its path once installed, which is what readers are shown. */
  installed: string;
  address: string;
  /** The address of its raw text, if it is a config. */
  raw?: string;
  /** What lists call it: its name, with its source's if that alone tells it from a neighbour. */
  label: string;
  /** What its owner says that it is for. */
  description?: string;
  program?: string;
  origin: Origin;
  /** One line of plain text on what it is for. Known once the page has been written. */
  summary?: string;
}

/** Why a source, or with no `path` the Keys page, is left out. */
export interface Failure {
  path?: string;
  error: InputError;
}

export interface Folder {
  installed: string;
  address: string;
  label: string;
  entries: (Page | Folder)[];
}

/** What search can find, with the id to scroll to. */
export type Passage = [id: string, text: string];

/** What a page holds before the site's frame goes around it. */
export interface PageBody {
  /** As HTML. */
  title: string;
  html: string;
  /** Its opening words, as plain text. */
  opening: string;
  passages: Passage[];
}

/** The front page's article in parts, so that the set-up can go between them. */
export interface FrontParts {
  /** The title's heading, as HTML. */
  heading: string;
  /** All else, as HTML. */
  rest: string;
  /** Whether that begins with a heading of its own. */
  opensSection: boolean;
}

export type ArticleBody = PageBody & { front?: FrontParts };

export function isFolder(entry: Page | Folder): entry is Folder {
  return "entries" in entry;
}

export function pagesIn({ entries }: Folder): Page[] {
  return entries.flatMap((entry) => isFolder(entry) ? pagesIn(entry) : entry);
}
