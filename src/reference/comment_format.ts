import { parse, YAMLParseError } from "yaml";
import { InputError } from "../problems.ts";
import { withoutEnvironment } from "../without_environment.ts";

export interface CommentFormat {
  keystone?: string;
  /** Column headings, by tag. */
  fields: Record<string, string>;
}

/** Reads the YAML of `--comment-format`. */
export async function parseCommentFormat(text: string, file: string): Promise<CommentFormat> {
  const found: unknown = await withoutEnvironment(() => parse(text)).catch((error: Error) => {
    const line = error instanceof YAMLParseError ? error.linePos?.[0].line : undefined;
    throw new InputError(error.message.replace(/ at line \d+.*/s, ""), { file, line });
  });
  const { keystone, fields, ...others } = (found ?? {}) as Record<string, unknown>;
  const headings = Object.entries(fields ?? {});
  const valid = !Object.keys(others).length && typeof (keystone ?? "") === "string" &&
    !Array.isArray(fields) &&
    typeof (fields ?? {}) === "object" &&
    headings.every(([, heading]) => typeof heading === "string");
  if (!valid) {
    throw new InputError('expected "keystone" (a word) and "fields" (a map from tag to heading)', {
      file,
    });
  }
  const bare = (tag: string): string => tag.replace(/^@/, "");
  return {
    keystone: keystone ? bare(keystone as string) : undefined,
    fields: Object.fromEntries(headings.map(([tag, heading]) => [bare(tag), heading as string])),
  };
}
