/** A name that many programs give their file, and so says nothing by itself. */
const GENERIC =
  /^(?:config|configuration|conf|rc|init|default|settings|style|main|index)(?:\.\w+)?$/i;
/** A folder that says nothing either, or only its owner's name. */
const NO_PROGRAM = /(?:^|\/)(?:\.{1,2}|\.?config|\.?dotfiles|etc|root|tmp|(?:home|Users)\/[^/]+)$/;

/** What a page with no title is called: its file's name, or as `i3/config`, with its folder's. */
export function fallbackTitle(path: string): string {
  const parts = path.split(/[\\/]/);
  const name = parts.pop() || "config";
  const folder = parts.at(-1);
  return folder && GENERIC.test(name) && !NO_PROGRAM.test(parts.join("/"))
    ? `${folder}/${name}`
    : name;
}
