export const READER_NAMES = [
  "properties",
  "hocon",
  "xml",
  "metatype",
  "java",
  "yaml",
  "toml",
  "ini",
  "env",
  "json",
  "keys",
] as const;

/** The formats that can be read. */
export type ReaderName = typeof READER_NAMES[number];
