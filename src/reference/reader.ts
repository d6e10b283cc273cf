import type { Warning } from "../problems.ts";
import { decode } from "../text/decode.ts";
import { normalize } from "../text/normalize.ts";
import type { Size } from "./check_size.ts";
import type { ReaderName } from "./reader_names.ts";
import type { Setting } from "./setting.ts";

/** How settings are read. */
export interface ReadOptions {
  /** The format of every source, in place of what each one's name and content suggest. */
  reader?: ReaderName;
  /** Mask credentials. On unless `false`. */
  redact?: boolean;
  /** Texts to mask wherever they stand, in either case. */
  mask?: readonly string[];
  /** Values that are public, and are not masked as credentials. `mask` and marks outrank it. */
  keep?: readonly string[];
  /** The encoding of sources that are given as bytes. */
  encoding?: string;
  /** The tag that marks a comment as documentation. `doc` by default. */
  keystone?: string;
  /** Which Java fields are settings, by name. */
  fieldNames?: RegExp;
  /** Which of a metatype's localisation bundles to prefer, such as `pl`. */
  locale?: string;
  /** For the keys reader: the language of every source. */
  syntax?: string;
  /** Gives a file that a source refers to (an include, a bundle), or nothing if there is none. */
  readFile?(path: string): Uint8Array | string | undefined;
  /** For the keys reader: if it finds nothing, it adds here what it made of each source. */
  passedOver?: Warning[];
  /** For the keys reader, given one source: the file that a `source` line names, or nothing to pass it over. */
  follow?(written: string, from: { name: string; path?: string }): FollowedSource | undefined;
}

/** A file that another includes. */
export interface FollowedSource {
  name: string;
  path?: string;
  options?: SourceOptions;
  /** Decoded, with LF line ends. */
  text: string;
}

/** What may differ from one source to the next. */
export type SourceOptions = Pick<ReadOptions, "reader" | "redact" | "encoding" | "syntax"> & {
  /** For the keys reader: its program, and a name for its config. Keys clash only within one config. */
  owner?: { program?: string; config: string };
};

export interface TextSource extends FollowedSource {
  /** The files beside it, which for an entry of a jar are the jar's. */
  neighbour(path: string): TextSource | undefined;
}

/** A setting before masking, with what masking needs to know of it. */
export interface Draft extends Setting {
  /** Names beside the key that say what the value is. */
  aliases?: string[];
  /** The value was put together from others, and so may hold one of theirs. */
  derived?: boolean;
  /** It comes from a line that was masked as a page's are, and its key says nothing of its value. */
  masked?: boolean;
  /** The line at which its part of the file begins, unless that is the first. Each has its own keys. */
  document?: number;
  /** A `@default` tag gave its default. */
  hasDefaultTag?: boolean;
  /** Where its value ends. */
  lastLine?: number;
  /** All that were folded into it, since they have its key. */
  repeats?: readonly Draft[];
}

export interface ReadContext extends ReadOptions {
  warnings: Warning[];
  /** Advice that becomes warnings only if no source has any setting. */
  hints?: Warning[];
}

export interface ReaderContext extends ReadContext {
  /** The limits of its format, for the files that a source includes. */
  size: Size;
}

/** Reads all the sources of one format, since they may refer to each other. */
export type Reader = (
  sources: readonly TextSource[],
  context: ReaderContext,
) => Draft[] | Promise<Draft[]>;

/** A source's text. Any doubt about its encoding is added to the warnings. */
export function textOfSource(
  name: string,
  content: string | Uint8Array,
  context: ReadContext,
  encoding: string | undefined = context.encoding,
): string {
  if (typeof content === "string") return normalize(content);
  const { text, warnings } = decode(content, name, encoding);
  context.warnings.push(...warnings);
  return normalize(text);
}

/** The path of `relative` as seen from the file `name`. */
export function beside(name: string, relative: string): string {
  return /^(?:[A-Za-z]:)?[\\/]/.test(relative) ? relative : name.replace(/[^\\/]*$/, "") + relative;
}
