// Which files a card may show. Each needs a sign of being a hand-written config: a doubtful one is
// still on the program's page, and a program that has no other gets a link in place of a card.
import { programNamed } from "../../repository/program_names.ts";
import { parentOf } from "../../text/slash_paths.ts";
import { codeLines, type Config } from "./code_lines.ts";
import { extensionOf, hasTellingName, isMain, type RankedFile } from "./main_files.ts";

/** A longer file, with nothing else to speak for it, may be a plugin or a copy of the defaults. */
const MAX_PLAIN_LINES = 200;
/** Fewer lines than this are not worth a card for a program that we do not know. */
const MIN_UNKNOWN_LINES = 5;
/** A file with more than this share of colours among its lines is a theme. */
const SHARE_OF_A_THEME = 0.4;
const COLOUR = /(?:#|0x|\s)[\da-f]{6}\b/i;
/** Programs write their state in these, beside their settings. */
const OFTEN_STATE = ["json", "xml", "plist"];
/** What is loaded on demand, or for one file type, is a detail, and is often downloaded. */
const DETAIL =
  /(?:^|\/)(?:functions|autoload|ftplugin|ftdetect|syntax|indent|lsp|scripts)\/(?!fish_user_)|\.plugin\.zsh$/;

/** Those of a program's ranked `configs` that stand for it, in the same order. */
export function cardFiles(
  configs: readonly RankedFile[],
  bindsKeys: (file: Config) => boolean,
): Config[] {
  const [lead] = configs;
  if (!lead) return [];
  const row = programNamed(lead.file.page.program);
  if (!row && !isPlainlyHandWritten(lead, bindsKeys(lead.file))) return [];
  const folder = parentOf(lead.file.page.installed);

  /** Whether it looks like a piece that was split off the main file. */
  function isPiece({ file, size }: RankedFile): boolean {
    const { page, item } = file;
    const extension = extensionOf(file);
    // Editors, shells and the like spread their config over folders, where a tool keeps data in them.
    const isNear = row?.role
      ? page.installed.startsWith(folder)
      : parentOf(page.installed) === folder;
    const isAlike = isNear && extension && extension === extensionOf(lead.file) &&
      !OFTEN_STATE.includes(extension);
    return Boolean(isAlike || item.includedBy) && size > 0 && size <= MAX_PLAIN_LINES &&
      !isTheme(file);
  }

  return configs.filter((each) => {
    const { file, kind } = each;
    if (kind === "module") return true;
    if (row?.isSelfWritten) return bindsKeys(file);
    if (kind === "part" && DETAIL.test(file.page.installed)) return false;
    if (kind === "known main" || bindsKeys(file)) return true;
    if (each === lead && isMain(each)) return true;
    if (file.content.document.syntax.unknown) return false;
    const isSecondMain = isMain(each) &&
      (parentOf(file.page.installed) === folder || extensionOf(file) === extensionOf(lead.file));
    return isSecondMain || hasTellingName(file) || isPiece(each);
  }).map(({ file }) => file);
}

/** A program that writes its own settings explains none of them, or else all of its hundreds. */
function isPlainlyHandWritten(lead: RankedFile, bindsKeys: boolean): boolean {
  const { file: { content }, size } = lead;
  const hasComment = content.lines.some(({ kind }) => kind === "comment");
  return isMain(lead) && size >= MIN_UNKNOWN_LINES && size <= MAX_PLAIN_LINES &&
    (bindsKeys || hasComment);
}

function isTheme({ content }: Config): boolean {
  const lines = codeLines(content);
  return lines.filter(({ text }) => COLOUR.test(text)).length > lines.length * SHARE_OF_A_THEME;
}
