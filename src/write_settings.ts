import { UsageError } from "./problems.ts";
import { arrange } from "./reference/arrange.ts";
import { messagesFor } from "./reference/messages.ts";
import type { Setting } from "./reference/setting.ts";
import type { Format, WriteOptions, Writer } from "./reference/writers/writer.ts";

const WRITERS: Record<Format | "template", () => Promise<Writer>> = {
  markdown: async () => (await import("./reference/writers/markdown.ts")).writeMarkdown,
  html: async () => (await import("./keys/sheet/write_sheet.ts")).writeSheetOrTable,
  json: async () => (await import("./reference/writers/json.ts")).writeJson,
  "json-schema": async () => (await import("./reference/writers/json_schema.ts")).writeJsonSchema,
  properties: async () => (await import("./reference/writers/properties.ts")).writeProperties,
  template: async () => (await import("./reference/writers/template.ts")).writeTemplate,
};

export async function writeSettings(
  settings: readonly Setting[],
  options: WriteOptions = {},
): Promise<string> {
  const messages = messagesFor(options.locale, options.messages);
  const name = options.template ? "template" : options.format ?? "markdown";
  if (name === "text" || !Object.hasOwn(WRITERS, name)) {
    throw new UsageError(
      `without a template, the format must be markdown, html, json, json-schema or properties, not ${name}`,
    );
  }
  const write = await WRITERS[name]();
  return await write(arrange(settings, options, messages.otherGroup), options, messages);
}
