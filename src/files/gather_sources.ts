import { isFolder } from "./inspect.ts";
import { compare } from "../collections.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { InputError, LimitError, skipWarning, UsageError, type Warning } from "../problems.ts";
import { coveredBy } from "../repository/git_ignore.ts";
import { isLeftover } from "../repository/leftovers.ts";
import { OPTIONS_FILE, privateByContent, privateByName } from "../repository/private_files.ts";
import type { Source } from "../repository/source.ts";
import { BinaryFileError, decode } from "../text/decode.ts";
import { nameOf } from "../text/slash_paths.ts";
import { attempt, unlessMissing } from "./file_error.ts";
import { IGNORED } from "./git_rules.ts";
import { homeOf, isHome } from "./home.ts";
import { OutputFolder } from "./output_folder.ts";
import { join, pathWithin, realPathOf, resolve, withSlashes } from "./paths.ts";
import { readBytes, readStart } from "./read_bytes.ts";
import { type Tracked, trackedIn } from "./tracked.ts";
import { originByAttributes } from "./stated_origin.ts";
import { type Found, MAX_FILES, misnamedWarning, NOT_UTF8, walk } from "./walk.ts";

export interface Selection {
  output?: string;
  include: readonly string[];
  exclude: readonly string[];
  /** Present if only the files in git's index are wanted. */
  tracked?: { gitDir?: string };
  encodingOf(file: string): string | undefined;
  /** Whether the owner lets in a file that its name or git's rules keep out. Absent if none is. */
  letsIn?(file: string): boolean;
  /** What the options file says of whose a file is. */
  isVendored?(file: string): boolean | undefined;
  /** The options file in use, whatever it is called. */
  optionsFiles: readonly string[];
}

/** What was found to publish, and what was not. */
export interface Gathered {
  sources: Source[];
  /** The images that a page may bring along: each one's path, and where to read it. */
  images: Map<string, string>;
  skipped: { path: string; reason: string }[];
  warnings: Warning[];
  failures: InputError[];
  /** Git's index, if that chose the files. */
  indexFile?: string;
}

const IMAGE = /\.(?:png|jpe?g|gif|webp|avif|svg|ico)$/i;

/** The folder to publish, if `operands` name one rather than files. */
export function folderAmong(operands: readonly string[]): string | undefined {
  const folder = operands.find(isFolder);
  if (folder && operands.length > 1) {
    throw new UsageError(`name one folder, or only files; ${folder} is a folder`);
  }
  return folder;
}

export function gatherSources(
  operands: readonly string[],
  selection: Selection,
): Gathered {
  const gathered: Gathered = {
    sources: [],
    images: new Map(),
    skipped: [],
    warnings: [],
    failures: [],
  };
  const unwanted = filterOf(selection);
  const optionsFiles = new Set(selection.optionsFiles.map(realPathOf));
  const folder = folderAmong(operands);
  if (selection.tracked && !folder) throw new UsageError("--tracked takes a folder, not files");
  const tracked = selection.tracked && trackedIn(folder!, selection.tracked.gitDir);
  gathered.indexFile = tracked?.indexFile;
  const candidates = folder
    ? inFolder(folder, selection, unwanted, tracked)
    : named(operands, unwanted);
  const byAttributes = folder ? originByAttributes(realPathOf(folder)) : undefined;
  for (const { path, file, skipped, failure, linkTo } of candidates) {
    try {
      if (failure) throw failure;
      const reason = skipped ?? take(path, file, linkTo);
      if (reason === NOT_UTF8) gathered.warnings.push(misnamedWarning(file));
      if (reason) gathered.skipped.push({ path, reason });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof BinaryFileError && folder) {
        gathered.skipped.push({ path, reason: "binary" });
      } else if (error instanceof LimitError && folder && !failure) {
        skipPastLimit(gathered, path, error);
      } else gathered.failures.push(error);
    }
  }

  if (!gathered.sources.length && gathered.skipped.some(({ reason }) => reason === IGNORED)) {
    gathered.warnings.push({
      file: folder,
      message:
        "git's rules ignore every file in it that could be read; give --tracked for those that were added all the same, or name the files instead",
    });
  }

  /** Adds a file to what is gathered, or gives the reason not to. */
  function take(path: string, file: string, linkTo?: string): string | undefined {
    const isOptions = nameOf(path) === OPTIONS_FILE ||
      optionsFiles.has(optionsFiles.size ? attempt("read", file, () => realPathOf(file)) : "");
    if (isOptions) return "options file";
    if (IMAGE.test(path)) return void gathered.images.set(path, file);
    const vendored = selection.isVendored?.(file);
    const stated = vendored === undefined ? byAttributes?.(path) : vendored ? "vendored" : "own";
    const info = attempt("read", file, () => Deno.statSync(file));
    // A huge binary is skipped like any other, which needs only its start.
    if (info.size > MAX_FILE_BYTES) decode(readStart(file), file);
    const bytes = readBytes(file, MAX_FILE_BYTES, info);
    const { text, warnings } = decode(bytes, file, selection.encodingOf(file));
    const reason = privateByContent(text);
    if (reason) return reason;
    gathered.warnings.push(...warnings);
    gathered.sources.push({ path, file, text, ...stated && { stated }, ...linkTo && { linkTo } });
  }

  return gathered;
}

/** A file that was only found in a folder must not cost the owner all the others. */
export function skipPastLimit(gathered: Gathered, path: string, error: LimitError): void {
  gathered.skipped.push({ path, reason: "past a limit" });
  gathered.warnings.push(skipWarning(error, error.file ?? path));
}

/** Gives the reason, if `--include` or `--exclude` leaves a path out. */
export function filterOf(
  { include, exclude }: Pick<Selection, "include" | "exclude">,
): (path: string) => string | undefined {
  const fromTop = (globs: readonly string[]): string[] =>
    globs.map((glob) => glob.replace(/^\.\//, "/"));
  const included = coveredBy(fromTop(include), true);
  // Case is not minded, except that `!Work.conf` must not let `work.conf` back in.
  const exclusions = [true, false].map((ignoreCase) => coveredBy(fromTop(exclude), ignoreCase));
  return (path) => {
    if (exclude.length && exclusions.some((excludes) => excludes(path))) return "excluded";
    const mustBeIncluded = include.length > 0 && !path.endsWith("/") && !IMAGE.test(path);
    return mustBeIncluded && !included(path) ? "not included" : undefined;
  };
}

type Candidate = Omit<Found, "isLink"> & { file: string; linkTo?: string };

function inFolder(
  folder: string,
  { output, letsIn }: Selection,
  unwanted: (path: string) => string | undefined,
  tracked?: Tracked,
): Candidate[] {
  const root = realPathOf(folder);
  if (!tracked && isHome(root)) {
    throw new InputError(
      "a whole home folder is too risky to publish; give --tracked for the files that git tracks in it, or name the files instead: config-renderer site ~/.zshrc ~/.tmux.conf",
      { file: folder },
    );
  }
  const ownOutput = output && pathWithin(root, realPathOf(output));
  if (ownOutput === "") {
    throw new UsageError("the output folder cannot be the folder that is published");
  }

  const way = wayTo(root);
  const found = walk(
    root,
    (path, hasFile) => {
      // An image is copied only if a page shows it, so `shot-old.png` needs no guess.
      const leftover = isLeftover(path, IMAGE.test(path) ? undefined : hasFile)
        ? "leftover"
        : undefined;
      if (!path.endsWith("/")) {
        const reason = privateByName(`${way}/${path}`) ?? leftover;
        // What is let in must still be wanted.
        return letsIn?.(join(folder, path)) ? unwanted(path) ?? reason : reason ?? unwanted(path);
      }
      if (nameOf(path.slice(0, -1)) === "node_modules") return "installed packages";
      return path === `${ownOutput}/` || OutputFolder.isSite(join(root, path))
        ? "output folder"
        : unwanted(path) ?? leftover;
    },
    letsIn && ((path) => letsIn(join(folder, path))),
    tracked,
  );
  const allowed = new Set(
    found.filter((f) => !f.skipped || f.skipped === "not included").map((f) => f.path),
  );
  return found.map(({ isLink, ...entry }) => ({
    ...entry,
    file: join(folder, entry.path),
    ...isLink && !entry.skipped && followLink(root, entry.path, allowed),
  }));
}

/** The way to a site's root counts too, from a hidden folder on: `.ssh` and `.config/gcloud` are private. */
export function wayTo(root: string): string {
  return /(?:^|\/)(\.[^/]*(?:\/[^/]+)?|git|gh)$/.exec(withSlashes(root))?.[1] ?? "";
}

/** A link is followed only to a file that could be published under its own name. */
function followLink(
  root: string,
  path: string,
  allowed: ReadonlySet<string>,
): Pick<Candidate, "skipped" | "linkTo"> {
  const link = join(root, path);
  try {
    const real = unlessMissing(() => Deno.realPathSync(link));
    const target = pathWithin(root, real ?? resolve(link, "..", Deno.readLinkSync(link)));
    if (target === undefined) return { skipped: "link out of the folder" };
    // A broken link is left to fail, with its cause, when it is read.
    if (!real) return {};
    return allowed.has(target)
      ? { linkTo: target }
      : { skipped: "link to a folder or a skipped file" };
  } catch {
    return {};
  }
}

/** Named files are placed from the working or home folder, so that naming more moves none. */
function named(
  files: readonly string[],
  unwanted: (path: string) => string | undefined,
): Candidate[] {
  if (files.length > MAX_FILES) throw new InputError("more than 20,000 files are named");
  const byPath = new Map<string, Candidate>();
  for (const [absolute, file] of new Map(files.map((file) => [resolve(file), file]))) {
    const whole = withSlashes(absolute).replace(/^(?:[A-Za-z]:)?\/+/, "");
    const near = [homeOf(absolute), Deno.cwd()].map((base) => base && pathWithin(base, absolute))
      .find(Boolean);
    const path = near && !byPath.has(near) ? near : whole;
    byPath.set(path, { path, file, skipped: unwanted(path) });
  }
  return [...byPath.values()].sort((a, b) => compare(a.path, b.path));
}
