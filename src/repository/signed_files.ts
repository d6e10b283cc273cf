// Single files whose opening comment shows that someone else wrote them.
import { groupBy } from "../collections.ts";
import { nameOf } from "../text/slash_paths.ts";
import { namesOwner, wordsOf } from "./owner_names.ts";

interface File {
  installed: string;
  text: string;
}

/** How much of a file's start is looked at. */
export const SAMPLE_LENGTH = 1500;
export const HOLDER: RegExp = /^\W*copyright\W+(?:c\W+)?\d{4}(?:[\d\s,–-]|present)*(.+)/im;
export const CREDIT: RegExp = /^[^\w\n]{1,20}(?:maintainer|author)s? {0,9}:[ \t]*(\S.*)/im;
const DOWNLOAD = /https:\/\/raw\.githubusercontent\.com\/\S+/g;

/** Where people drop what they download. */
const LIBRARY_PLACE =
  /(?:^|\/)(?:colors|autoload|syntax|indent|\.?urxvt\/ext|mpv\/scripts|userscripts)\/|completion/i;
/** A config with someone's header is a start that the owner went on from, so only code counts. */
const CODE = /^[^.]+(?<!rc)$|^[^.].*(?<!^packages)\.(?:vim|el|lua|sh|zsh|bash|fish|py|pl|rb)$/;
/** The least length of a copied file, in such a place and elsewhere. A shorter one is often adapted. */
const MIN_LENGTH = { inPlace: 1000, elsewhere: 4000, download: 8000 };
/** Whoever signs so many files outside those places may be the owner, under another name. */
const MIN_OWN_FILES = 3;

/** `owner` has the words of the owner's names. */
export function signedByOthers<T extends File>(files: readonly T[], owner: readonly string[]): T[] {
  const code = files.filter(({ installed }) => CODE.test(nameOf(installed))).map((file) => {
    const header = file.text.slice(0, SAMPLE_LENGTH);
    const signer = wordsOf((CREDIT.exec(header) ?? HOLDER.exec(header))?.[1] ?? "");
    const isInPlace = LIBRARY_PLACE.test(file.installed);
    return { file, header, signer: signer.slice(0, 2).join(" "), isInPlace };
  });
  const bySigner = groupBy(code.filter(({ isInPlace }) => !isInPlace), ({ signer }) => signer);

  return code.filter(({ file, header, signer, isInPlace }) => {
    const { length } = file.text;
    if (length >= MIN_LENGTH.download && isDownloaded(nameOf(file.installed), header, isInPlace)) {
      return true;
    }
    if (!signer || length < MIN_LENGTH[isInPlace ? "inPlace" : "elsewhere"]) return false;
    if ((bySigner.get(signer)?.length ?? 0) >= MIN_OWN_FILES) return false;
    return owner.length ? !namesOwner(header, owner) : isInPlace;
  }).map(({ file }) => file);
}

/** People say where to download their own scripts too, but those are in a repository of dotfiles. */
function isDownloaded(name: string, header: string, isInPlace: boolean): boolean {
  if (header.startsWith("#!") && !isInPlace || !/\.(?:vim|el|lua|zsh|bash)$/.test(name)) {
    return false;
  }
  const urls = header.match(DOWNLOAD) ?? [];
  return urls.some((url) => url.endsWith(`/${name}`) && !/dot|conf/i.test(url));
}
