// The names and values that a sample makes up, as `my-server` in `servers.my-server.port`.
import { hasLinkingWord, hasSentenceWord } from "../document/notes/wording.ts";
import { anyWord, either } from "../text/patterns.ts";
import type { Draft } from "./reader.ts";
import { pathOfKey } from "./spelling.ts";

const MADE_UP_WORD = anyWord("foo bar baz xxx+ example acme");
const STAND_IN = either([
  // `my-server`, `myServer`, `your_name`, `program:theprogramname`, `key1`
  /(?:^|:)(?:(?:[Mm]y|MY|[Yy]our|YOUR|[Ss]ome|another)[-_A-Z]|my(?!sql|isam|batis|py)[a-z]{2}|the\w+name$)/,
  /^(?:key|name|value|label|host|server|user|node|client|app|tenant|group|service)[-_]?[1-3A-C]$/,
  new RegExp(String.raw`^${MADE_UP_WORD}\d?$|^(?:foo|example)[-_.]|[-_]example$`),
  // `e.g.:` begins a remark, and `plugin_XXX_path` is a pattern.
  /^(?:e\.g|i\.e)\.?$|[-_]XXX/,
  // `#USER#`, `%name%`
  /^([#%])\w+\1$/,
  // `<name>`, `${name}`, a path, a number, an address or a domain
  /[<{/@]|^\$|^\d\d+$|^\d+\.\d+\.|\w\.(?:com|org|net|io)\b/,
]);
/** `default: false`, alone above a key. */
const BEGINS_REMARK = /^(?:defaults?|note|todo|see|ref)$/i;
const OPEN_MAP =
  /(?:labels|annotations|selector|env|vars|headers|map|rules|files|args)$|^(?:extra|additional|custom)/i;
const PLURAL = /[a-z]{2}[^saiou]s$/i;
/** Plurals under which the program, and not its user, names the maps. */
const FIXED_PLURAL = new RegExp(
  anyWord(`resources metrics options settings params parameters properties defaults features limits
  providers plugins modules extensions integrations stats analytics tls dns https cors redis aws
  postgres kubernetes windows logs sessions notifications experiments`) + "$",
  "i",
);
const MIN_SAMPLE_SECTIONS = 6;
/** What a template fills in or takes out: `${extra}`, `{{ end }}`, `<% if tls %>`. */
const TEMPLATE_TAG = /^(?:\$\{[^}]*\}?$|\{[{%]-?$|\{\{.*\}\}$|<%)/;

/** `<BOOL>`, `/path/to/log`, `your-name` and `www.example.com` */
const PLACEHOLDER = either([
  /^<[^<>]+>$|\bpath\/to\/|\byour[-_ ]|^my[-_ ]|^(?:x{3,}|\*{3,}|\w*\.{3})$|^change[-_.]?me$/,
  /\b(?:example|(?:my|your)-?(?:domain|company|host|server|site))\.(?:com|org|net|tld)\b|\bdc=example\b/,
], "i");
const MADE_UP_VALUE = either([
  /\b(?:foo|foobar|acme|example|(?:my|some)[-_.]?(?:host|app|user|org|bucket|server|domain|custom)\w*)\d?\b/,
  // An address in somebody's own network, somebody's home, or their certificate.
  /\b(?:192\.168|10\.\d+)\.\d+\.[1-9]\d*\b|\b1\.2\.3\.4\b|\b2001:db8:|(?:^|\s)\/home\/\w/,
  /^[^~$].*\.(?:pem|crt|key|jks|p12|keytab)$/,
], "i");
/** No program comes with these. */
const PERSONAL_KEY =
  /(?:password|passwd|secret|token|username|(?:api|access|secret)[-_.]?key|client[-_]?id)$/i;
/** Four words or more, with no sign of a list, a path or an expression between them. */
const PHRASE = /^[A-Za-z][\w'-]*(?:[,.]? \(?[\w'-]+\)?){3,}\.?$/;
/** A key whose value may well be a sentence. */
const HOLDS_TEXT =
  /(?:message|msg|text|title|name|description|subject|comment|label|banner|motd|query|sql|author|prompt|realm|footer|header)s?$/i;
const MAX_PHRASE_LENGTH = 500;

/** It says what to write, as in `<BOOL>` or `#proxy.domain=The domain, if the proxy needs one`. */
export function isPlaceholder(key: string, value: string): boolean {
  return PLACEHOLDER.test(value) ||
    (value.length <= MAX_PHRASE_LENGTH && PHRASE.test(value) && !HOLDS_TEXT.test(key) &&
      (hasSentenceWord(value) || hasLinkingWord(value)));
}

export function isMadeUpValue(key: string, value: string): boolean {
  return isPlaceholder(key, value) || MADE_UP_VALUE.test(value) ||
    (PERSONAL_KEY.test(key) && !/^(?:true|false|\d)$/.test(value));
}

export function isStandIn(name: string): boolean {
  return STAND_IN.test(name);
}

/** Whether a map of this name has keys that the user makes up, so that `a: b` in it is no setting. */
export function isOpenMap(name: string): boolean {
  return OPEN_MAP.test(name);
}

/** A disabled key goes if a part of its path is made up. What a live key has in its path is real. */
export function withoutStandIns<T extends Draft>(all: readonly T[]): T[] {
  const drafts = all.filter(({ key, type }) => type !== undefined || !TEMPLATE_TAG.test(key));
  if (!drafts.some(({ disabled }) => disabled)) return drafts;

  // Properties have no types, and no maps either: `topics.excluded.from` is only a phrase.
  const hasMaps = drafts.some(({ type }) => type);
  const root = branchOf("");
  const leaves = drafts.map((draft) => {
    let branch = root;
    for (const name of pathOfKey(draft.key)) {
      if (!branch.children.has(name)) branch.children.set(name, branchOf(name, branch));
      branch = branch.children.get(name)!;
      branch.isLive ||= !draft.disabled;
      branch.parent!.hasLiveKeys ||= !draft.disabled;
      branch.hasValues ||= !hasMaps;
    }
    branch.isDescribed ||= draft.description !== "";
    if (draft.type !== "object") branch.parent!.hasValues = true;
    return branch;
  });
  const samples = sampleSections(root);
  return drafts.filter((_, index) => {
    let branch = leaves[index];
    while (branch.parent && !branch.isLive && !samples.has(branch) && !isMadeUp(branch)) {
      branch = branch.parent;
    }
    return !branch.parent || branch.isLive;
  });
}

/** A part of the keys' paths. */
interface Branch {
  name: string | number;
  parent?: Branch;
  children: Map<string | number, Branch>;
  isLive?: boolean;
  hasLiveKeys?: boolean;
  isDescribed?: boolean;
  /** Not all that it holds are maps. */
  hasValues?: boolean;
}

function branchOf(name: string | number, parent?: Branch): Branch {
  return { name, parent, children: new Map() };
}

/**
 * Many disabled sections that each pick from the same few keys, and explain hardly any, show rules
 * that the user names, as dunst's `[ignore]` does.
 */
function sampleSections(root: Branch): Set<Branch> {
  const sections = [...root.children.values()].filter(({ isLive, children }) =>
    !isLive && children.size && [...children.values()].every((key) => !key.children.size)
  );
  const keys = sections.flatMap(({ children }) => [...children.values()]);
  const areSamples = sections.length >= MIN_SAMPLE_SECTIONS &&
    new Set(keys.map(({ name }) => name)).size <= keys.length / 2 &&
    keys.filter(({ isDescribed }) => isDescribed).length <= keys.length / 4;
  return new Set(areSamples ? sections : []);
}

/** Its name shows it, or its place among the maps that a plural such as `servers` holds, all disabled. */
function isMadeUp({ name, parent, children, isDescribed }: Branch): boolean {
  if (typeof name === "number") return false;
  const holder = `${parent!.name}`;
  const isCollection = !parent!.hasValues && !parent!.hasLiveKeys && PLURAL.test(holder) &&
    !FIXED_PLURAL.test(holder) && !PLURAL.test(name);
  return isStandIn(name) ||
    (children.size ? isCollection : !isDescribed && BEGINS_REMARK.test(name));
}
