// The names that a sample makes up, as `my-server` in `servers.my-server.port`. They are no settings.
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
  // `<name>`, `${name}`, a path, an address or a domain
  /[<{/@]|^\$|^\d+\.\d+\.|\w\.(?:com|org|net|io)\b/,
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
/** What a template fills in or takes out: `${extra}`, `{{ end }}`, `<% if tls %>`. */
const TEMPLATE_TAG = /^(?:\$\{[^}]*\}?$|\{[{%]-?$|\{\{.*\}\}$|<%)/;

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
  return drafts.filter((_, index) => {
    let branch = leaves[index];
    while (branch.parent && !branch.isLive && !isMadeUp(branch)) branch = branch.parent;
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

/** Its name shows it, or its place among the maps that a plural such as `servers` holds, all disabled. */
function isMadeUp({ name, parent, children, isDescribed }: Branch): boolean {
  if (typeof name === "number") return false;
  const holder = `${parent!.name}`;
  const isCollection = !parent!.hasValues && !parent!.hasLiveKeys && PLURAL.test(holder) &&
    !FIXED_PLURAL.test(holder) && !PLURAL.test(name);
  return isStandIn(name) ||
    (children.size ? isCollection : !isDescribed && BEGINS_REMARK.test(name));
}
