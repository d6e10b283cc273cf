/** The formats that can be read. */
export type ReaderName =
  | "properties"
  | "hocon"
  | "xml"
  | "metatype"
  | "java"
  | "yaml"
  | "toml"
  | "ini"
  | "env"
  | "json"
  | "keys";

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
] as const satisfies ReaderName[];
