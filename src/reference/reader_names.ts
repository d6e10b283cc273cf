/** The formats of keys and values that one reader serves. */
const DIALECT_NAMES = [
  "ini",
  "python-ini",
  "systemd",
  "php-ini",
  "gitconfig",
  "conf",
  "redis",
  "sshd",
] as const;

export const READER_NAMES = [
  "properties",
  "hocon",
  "xml",
  "metatype",
  "java",
  "yaml",
  "toml",
  ...DIALECT_NAMES,
  "env",
  "json",
  "keys",
] as const;

/** The formats that can be read. */
export type ReaderName = typeof READER_NAMES[number];
export type DialectName = typeof DIALECT_NAMES[number];

export function isDialect(name: ReaderName): name is DialectName {
  return DIALECT_NAMES.some((dialect) => dialect === name);
}
