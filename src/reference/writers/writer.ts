// What every writer takes and gives.
import type { LookOptions } from "../../html/look.ts";
import type { OutputEncoding } from "../../text/encode.ts";
import type { ArrangeOptions } from "../arrange.ts";
import type { Messages } from "../messages.ts";
import type { Setting } from "../setting.ts";

/** What a reference can be written as. */
export type Format = "markdown" | "html" | "json" | "json-schema" | "properties";

/** How a reference is written. The options for a page's look apply to HTML. */
export interface WriteOptions extends ArrangeOptions, LookOptions {
  /** `markdown` by default. With a template, what its values are escaped for; `text` is for nothing. */
  format?: Format | "text";
  /** A Liquid template, in place of the format's own writer. */
  template?: Template;
  title?: string;
  /** Text for the top and the bottom. JSON has no place for them. */
  header?: string;
  footer?: string;
  /** `en`, `pl` or `de`, or any language with `messages`. */
  locale?: string;
  messages?: Partial<Messages>;
  /** Column headings, by tag. */
  fieldHeadings?: Record<string, string>;
  /** In a properties file, `always` makes the lines live. */
  assignValue?: "auto" | "always" | "never";
  /** The encoding that the text will be saved in. What that lacks is escaped. */
  outputEncoding?: OutputEncoding;
}

/** A Liquid template. */
export interface Template {
  text: string;
  /** For messages. */
  name?: string;
  /** Gives a template that this one includes, or nothing if it may not. */
  readPartial?(name: string): string | undefined;
}

export type Writer = (
  settings: readonly Setting[],
  options: WriteOptions,
  messages: Messages,
) => string | Promise<string>;
