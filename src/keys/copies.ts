// Files that a repository keeps for reference, and that their program never loads.
import { anyWord } from "../text/patterns.ts";
import { nameOf } from "../text/slash_paths.ts";
import { familyOf, type KeysFile } from "./program.ts";

const MARK = "(?:old|bak|backup|orig|example|sample)";
const ENDING = String.raw`(?=(?:\.\w+)?$)`;
/** `tmux.conf.bak`, `init.old.lua`, `default-config.toml` */
const COPY = new RegExp(String.raw`(?<=\w)\.${MARK}${ENDING}|^default[_-]config\b`);
/** `keymap-default.toml` is a copy only beside `keymap.toml`. Alone, it may be the base of a config. */
const VARIANT = new RegExp(String.raw`(?<=\w)[._-](?:defaults?|${MARK})${ENDING}`);
const PUT_AWAY = anyWord(`archived? old backups? unused not.in.use deprecated disabled examples?
  samples? docs?`);
/** `archive.org`, `unused.vim`, `_example.lua`. A shell's `archive.zsh` may be about tar. */
const FILE_PUT_AWAY =
  /^[._]?(?:archive\.org|(?:old|unused|deprecated|graveyard)\.\w+)$|^_(?:example|template)\./;
/** A script runs in a shell of its own, whose aliases end with it. */
const SCRIPT = /(?:^|\/)(?:\.?bin\/[^/]+|(?:install|bootstrap)\.(?:ba|z)?sh)$/;
/** A plugin may have such a name, as oh-my-zsh's `plugins/archive/archive.plugin.zsh` has. */
const FOLDER_PUT_AWAY = new RegExp(String.raw`(?:^|/)([._@]?${PUT_AWAY})/(?!\1\.)`);
/** Each is looked for in all of its program's code. Any further ones are taken for copies by their names. */
const MAX_LOOKED_FOR = 200;

/**
 * One program's files, without the copies that none of the others mentions. A file that was named on
 * the command line has no owner, and always stays.
 */
export function withoutCopies(own: readonly KeysFile[], all = own): readonly KeysFile[] {
  const files = familyOf(own[0]) === "sh" ? all.filter((file) => familyOf(file) === "sh") : own;
  const names = new Set(files.map(({ name }) => name));
  const copies = new Map(files.flatMap((file) => {
    const mention = file.owner &&
      (isScript(file) ? nameOf(file.name) : mentionOfCopy(file.name, names));
    return mention ? [[file, mention]] : [];
  }));
  if (!copies.size || copies.size === files.length) return own;
  const code = files.filter((file) => !copies.has(file))
    .flatMap(({ lines }) => lines.filter(({ kind }) => kind === "code").map(({ text }) => text))
    .join("\n");
  const loaded = new Set(
    [...new Set(copies.values())].slice(0, MAX_LOOKED_FOR).filter((mention) =>
      // Lua's `require` has dots for slashes.
      code.includes(mention) || code.includes(mention.replaceAll("/", "."))
    ),
  );
  return own.filter((file) => !copies.has(file) || loaded.has(copies.get(file)!));
}

function isScript({ name, lines }: KeysFile): boolean {
  return SCRIPT.test(name) && !/alias/i.test(nameOf(name)) &&
    Boolean(lines[0]?.text.startsWith("#!"));
}

/** If `path` is named like a copy, the text that a line which loads it would have. */
function mentionOfCopy(path: string, others: ReadonlySet<string>): string | undefined {
  const name = nameOf(path);
  const isBesideOriginal = VARIANT.test(name) && others.has(path.replace(VARIANT, ""));
  if (isBesideOriginal || COPY.test(name) || FILE_PUT_AWAY.test(name)) {
    return name.replace(/\.(?:lua|el|vim)$/, "");
  }
  const folder = FOLDER_PUT_AWAY.exec(path)?.[1];
  return folder && `${folder}/`;
}
