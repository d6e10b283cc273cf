import { addTo } from "./collections.ts";
import { InputError, type Warning } from "./problems.ts";
import { withoutEnvironment } from "./without_environment.ts";
import { checkSize } from "./reference/check_size.ts";
import { chooseReader, isGuess, isJar } from "./reference/choose_reader.ts";
import { Budget } from "./reference/limits.ts";
import { maskSettings } from "./reference/mask_settings.ts";
import {
  type Draft,
  type ReadContext,
  type Reader,
  type ReadOptions,
  textOfSource,
  type TextSource,
} from "./reference/reader.ts";
import { READER_NAMES, type ReaderName } from "./reference/reader_names.ts";
import { lengthOf, type Setting, settingOf } from "./reference/setting.ts";

/** A file to read settings from. A jar must be given as bytes. */
export interface SettingsSource {
  /** Its name or path, which tells its format and appears in messages. */
  name: string;
  /** Its whole path, where `name` is too short to tell its format. */
  path?: string;
  content: string | Uint8Array;
}

/** What `readSettings` returns. */
export interface Settings {
  settings: Setting[];
  warnings: Warning[];
}

// Each parser is loaded only for the files that need it.
const READERS: Record<ReaderName, () => Promise<Reader>> = {
  properties: async () => (await import("./reference/readers/properties.ts")).readProperties,
  hocon: async () => (await import("./reference/readers/hocon/read_hocon.ts")).readHocon,
  xml: async () => (await import("./reference/readers/xml.ts")).readXml,
  metatype: async () => (await import("./reference/readers/metatype.ts")).readMetatype,
  java: async () => (await import("./reference/readers/java/read_java.ts")).readJava,
  yaml: async () => (await import("./reference/readers/yaml.ts")).readYaml,
  toml: async () => (await import("./reference/readers/toml.ts")).readToml,
  ini: async () => (await import("./reference/readers/ini.ts")).readIni,
  env: async () => (await import("./reference/readers/env.ts")).readEnv,
  json: async () => (await import("./reference/readers/json.ts")).readJson,
  keys: async () => (await import("./keys/read_keys.ts")).readKeys,
};

export async function readSettings(
  sources: readonly SettingsSource[],
  options: ReadOptions = {},
): Promise<Settings> {
  const context: ReadContext = { ...options, warnings: [] };
  const byReader = new Map<ReaderName, TextSource[]>();
  for (const { name, path, content } of sources) {
    const texts = isJar(name) && typeof content !== "string"
      ? (await import("./reference/readers/jar.ts")).metatypesInJar(name, content, context)
      : [{ ...textSource(name, content, context), path }];
    for (const source of texts) {
      const reader = options.reader ?? chooseReader(source.path ?? source.name, source.text);
      if (!reader) {
        throw new InputError(
          `cannot tell its format; name one with --reader (${READER_NAMES.join(", ")})`,
          { file: name },
        );
      }
      checkSize(source, reader);
      addTo(byReader, reader, source);
    }
  }

  const batches: Draft[][] = [];
  for (const [reader, texts] of byReader) {
    try {
      batches.push(await withoutEnvironment(async () => (await READERS[reader]())(texts, context)));
    } catch (error) {
      if (error instanceof InputError && !options.reader && isOnlyGuessed(error.file, texts)) {
        error.message += `. Its format was guessed to be ${reader}; --reader names another`;
      }
      throw error;
    }
  }
  const drafts = batches.flat();
  const budget = new Budget();
  for (const draft of drafts) budget.spend(lengthOf(draft), draft);
  if (options.redact !== false) maskSettings(drafts, context.warnings);
  return { settings: drafts.map(settingOf), warnings: context.warnings };
}

function isOnlyGuessed(file: string | undefined, sources: readonly TextSource[]): boolean {
  return sources.some(({ name, path = name, text }) => name === file && isGuess(path, text));
}

function textSource(name: string, content: string | Uint8Array, context: ReadContext): TextSource {
  return {
    name,
    text: textOfSource(name, content, context),
    neighbour(path) {
      const found = context.readFile?.(path);
      return found === undefined ? undefined : textSource(path, found, context);
    },
  };
}
