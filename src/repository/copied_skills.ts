// The skills for AI agents that were downloaded, and not written by the owner.
import { addTo } from "../collections.ts";
import { nameOf, parentOf } from "../text/slash_paths.ts";
import { namesOwner } from "./owner_names.ts";

interface File {
  installed: string;
  text: string;
}

/** Nobody writes a skill of so many files for their own use. */
const MIN_DOWNLOADED = 30;
/** `Source: https://github.com/ann/skills`, of which it captures `ann` */
const SOURCE =
  /\b(?:source|upstream|mirror(?:s|ed)?|copied|vendored|clone)\b.{0,80}?github\.com\/([\w-]+)\//i;

/** Their folders. `owner` has the words of the owner's names. */
export function copiedSkills(files: readonly File[], owner: readonly string[]): string[] {
  const skills = new Map<string, File[]>();
  for (const { installed } of files) {
    if (installed.endsWith("/SKILL.md")) skills.set(parentOf(installed), []);
  }
  if (!skills.size) return [];
  for (const file of files) {
    let folder = parentOf(file.installed);
    while (folder && !skills.has(folder)) folder = parentOf(folder);
    if (folder) addTo(skills, folder, file);
  }
  const locked = new Set(files.flatMap(downloadedSkills));
  return [...skills].filter(([folder, own]) => {
    if (locked.has(nameOf(folder))) return true;
    // A program's folder may have a `SKILL.md` that tells an agent about it.
    if (!/skills\//.test(folder)) return false;
    const readme = own.find(({ installed }) => installed === `${folder}/README.md`);
    const author = SOURCE.exec(readme?.text ?? "")?.[1];
    return own.length >= MIN_DOWNLOADED || author && !namesOwner(author, owner);
  }).map(([folder]) => folder);
}

/** The names in the lock file of the tool that installs skills for AI agents. */
function downloadedSkills({ installed, text }: File): string[] {
  if (!/(?:^|\/)\.?skills?-lock\.json$/.test(installed)) return [];
  try {
    const skills: Record<string, { sourceType?: unknown }> = JSON.parse(text).skills;
    return Object.keys(skills).filter((name) => skills[name].sourceType !== "local");
  } catch {
    // A lock file of another shape tells nothing.
    return [];
  }
}
