// What can be known of a program.

export type Role = "shell" | "editor" | "terminal" | "window manager";

export interface KnownProgram {
  name: string;
  role?: Role;
  /** What its files and folders are called, without dot, `rc` or extension. By default, its name. */
  stems?: string;
  /** The languages that say, where the path does not, that a file is this program's. */
  languages?: string;
  /** Its main files, the best first, if `config.*`, `settings.*` or its own name would not find them. */
  main?: string;
  /** The extensions of the programming languages that it is configured in. */
  code?: string;
  /** The systems that it is used on, if not all. */
  systems?: string;
  /** Whether visitors look for it as they do for a shell or an editor. */
  isStaple?: true;
  /** Whether the program writes its settings itself, so that they show little of the owner. */
  isSelfWritten?: true;
  /** The file that shows a folder of any name to be its config, as a whole repository may be. */
  entry?: Entry;
  /** The installed path of one of its files. */
  example: string;
}

interface Entry {
  file: string;
  /** What that file's text has. */
  sign: RegExp;
  /** The languages of the files beside and below it that are then the program's. */
  languages: string;
  /** Whether the others are too, though their paths name another program. */
  isWhole?: true;
}
