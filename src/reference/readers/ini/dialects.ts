// The formats of keys and values that differ only in small ways, each as its program reads it.
import { endsWithBackslash, hasWindowsPath } from "../../../syntax/multiline.ts";
import { indentOf } from "../../../text/indent.ts";
import { anyWord, either } from "../../../text/patterns.ts";
import type { DialectName } from "../../reader_names.ts";
import type { Dialect, Statement, Value } from "./dialect.ts";
import { bareValue, keyAndRest, quotedValue, type Quoting } from "./values.ts";

const COMMENT = /^\s*[#;]/;
const BARE_KEY = /^[\w.-]+$/;
const IN_SECTIONS = {
  syntax: "ini",
  sections: "keys",
  expects: '"key = value" or "[section]"',
} as const;

function statement(
  [key, rest]: [string, string?],
  valueOf: (written: string) => Value,
  extraLines = 0,
): Statement | undefined {
  if (rest === undefined ? !BARE_KEY.test(key) : !key) return undefined;
  return { key: key.replace(/\s+/g, " "), extraLines, ...rest !== undefined && valueOf(rest) };
}

function addsIf(keys: RegExp): Dialect["whenRepeated"] {
  return (key) => keys.test(key) ? "adds" : undefined;
}

/** The lines after `index` that `continues` takes, with the blank ones between them but no comments. */
function continuation(
  lines: readonly string[],
  index: number,
  continues: (line: string, isAfterGap: boolean) => boolean,
): { texts: string[]; count: number } {
  let last = index;
  for (let at = index + 1; at < lines.length; at++) {
    if (!lines[at].trim() || COMMENT.test(lines[at])) continue;
    if (indentOf(lines[at]) <= indentOf(lines[index]) || !continues(lines[at], at > last + 1)) {
      break;
    }
    last = at;
  }
  const texts = lines.slice(index + 1, last + 1).filter((line) => !COMMENT.test(line));
  return { texts, count: last - index };
}

function continuedBy(first: Value, texts: readonly string[]): Value {
  if (!texts.length) return first;
  const rest = texts.map((text) => bareValue(text).defaultValue);
  const defaultValue = [first.defaultValue, ...rest].join("\n").replace(/^\n+/, "");
  return { ...first, defaultValue, type: "string" };
}

/** A section, or a setting that happens to be indented. */
const BEGINS_ANEW = /^\s*(?:\[|[\w.-][\w .-]*=(?!=))/;
const WHOLLY_QUOTED = /^\s*(?:"([^"]*)"|'([^']*)')(?:\s*[#;]+\s*(.*))?$/;

/** What most programs agree on. */
const ini: Dialect = {
  ...IN_SECTIONS,
  statementAt(lines, index) {
    let [line, last] = [lines[index].trim(), index];
    let joined = "";
    const mayContinue = !hasWindowsPath(line);
    while (mayContinue && endsWithBackslash(line) && lines[last + 1]?.trim()) {
      joined += line.slice(0, -1);
      line = lines[++last].trim();
    }
    line = joined + line;
    // A colon parts key and value only where no `=` does: Samba has colons in its keys.
    const pair = keyAndRest(line, line.includes("=") ? /=/ : /:/);
    const { texts, count } = continuation(
      lines,
      last,
      (next, isAfterGap) =>
        pair[1] !== undefined && !BEGINS_ANEW.test(next) && !(isAfterGap && pair[1].trim()),
    );
    return statement(pair, (written) => {
      const quoted = WHOLLY_QUOTED.exec(written);
      const value = quoted
        ? { defaultValue: quoted[1] ?? quoted[2], type: "string", trailing: quoted[3] }
        : bareValue(written.trim(), /(?:^|\s)[#;](?=\s|~)|\s;/);
      return continuedBy(value, texts);
    }, last - index + count);
  },
};

/** `configparser`, which has neither quotes nor remarks. */
const python: Dialect = {
  ...IN_SECTIONS,
  statementAt(lines, index) {
    const { texts, count } = continuation(lines, index, () => true);
    const valueOf = (written: string): Value => continuedBy(bareValue(written), texts);
    return statement(keyAndRest(lines[index], /[=:]/), valueOf, count);
  },
};

const SYSTEMD_LISTS = anyWord(
  `After Before Wants Requires Requisite BindsTo PartOf Upholds Conflicts OnFailure OnSuccess
  Documentation RequiresMountsFor WantedBy RequiredBy UpheldBy Alias Also Condition\\w+ Assert\\w+
  Exec(?:Condition|Start|Stop|Reload)(?:Pre|Post)? (?:Pass|Unset)?Environment(?:File)? \\w+Paths
  (?:Runtime|State|Cache|Logs|Configuration)Directory CapabilityBoundingSet AmbientCapabilities
  SystemCall(?:Filter|Architectures) RestrictAddressFamilies DeviceAllow IPAddress(?:Allow|Deny)
  SupplementaryGroups (?:Load|Set|Import)Credential\\w* \\w+ExitStatus Sockets Listen\\w+ OnCalendar
  On\\w+Sec Path\\w+ DirectoryNotEmpty Address Gateway (?:Fallback)?(?:DNS|NTP) Domains`,
);

/** Units, and desktop entries, in which quotes and `#` belong to the value too. */
const systemd: Dialect = {
  ...IN_SECTIONS,
  statementAt(lines, index) {
    const pieces = [lines[index].trim()];
    let last = index;
    while (endsWithBackslash(pieces[pieces.length - 1])) {
      pieces.push(pieces.pop()!.slice(0, -1).trimEnd());
      while (COMMENT.test(lines[++last] ?? ""));
      pieces.push(lines[last]?.trim() ?? "");
    }
    return statement(keyAndRest(pieces.filter(Boolean).join(" "), /=/), bareValue, last - index);
  },
  whenRepeated: addsIf(new RegExp(`(?:^|\\.)${SYSTEMD_LISTS}$`)),
};

const PHP_QUOTING: Quoting = {
  pieces: /"[^"\\]*(?:\\.[^"\\]*){0,500}"|"[^"]*"|'[^']*'|(?:;+|(?<=\s)#(?=~))(.*)/g,
  unquote: (piece) =>
    piece[0] === '"' ? piece.slice(1, -1).replace(/\\(["\\])/g, "$1") : piece.slice(1, -1),
};

const php: Dialect = {
  ...IN_SECTIONS,
  sections: "groups",
  condition: /^\[(?:PATH|HOST)=/i,
  statementAt: (lines, index) =>
    statement(keyAndRest(lines[index], /=/), (written) => quotedValue(written, PHP_QUOTING)),
  whenRepeated: addsIf(/^(?:zend_)?extension$|\[\]$/),
};

const GIT_ESCAPES: Record<string, string> = { n: "\n", t: "\t", b: "\b", "\n": "" };
const GIT_QUOTING: Quoting = {
  pieces: /"[^"\\]*(?:\\[^][^"\\]*)*"|\\[^]|[#;]+(.*)/g,
  unquote: (piece) =>
    piece.replace(/\\([^])|"/g, (_, escaped = "") => GIT_ESCAPES[escaped] ?? escaped),
};

const GIT_LISTS = either([
  /^remote\..*\.(?:fetch|push|url|pushurl)$|^branch\..*\.merge$/,
  /^include(?:if\..*)?\.path$|^credential\.(?:.*\.)?helper$|^safe\.directory$|^maintenance\.repo$/,
  /\.(?:(?:push)?insteadof|extraheader|hiderefs|pushoption|excludedecoration)$/,
], "i");

const git: Dialect = {
  ...IN_SECTIONS,
  syntax: "gitconfig",
  statementAt(lines, index) {
    let last = index;
    while (endsWithBackslash(lines[last]) && last + 1 < lines.length) last++;
    const text = lines.slice(index, last + 1).join("\n");
    const [, key, rest] = /^\s*([\w.-]+)\s*(=[^]*|[#;].*|$)/.exec(text) ?? [];
    // A key alone is switched on.
    const written = rest?.[0] === "=" ? rest.slice(1) : `true ${rest}`;
    return key
      ? { key, extraLines: last - index, ...quotedValue(written, GIT_QUOTING) }
      : undefined;
  },
  whenRepeated: addsIf(GIT_LISTS),
};

const ONE_STRING = /^(?:'((?:[^'\\]|''|\\.)*)'|"((?:[^"\\]|\\.)*)")(?:\s*#+(.*))?$/;
/** `#fff` is a colour. */
const CONF_QUOTING: Quoting = {
  pieces: /"[^"]*"|(?<!\w)'[^']*'|(?<!\S)#+(?![\da-f]{3}(?:[\da-f]{3})?$)(.*)/gi,
  unquote: (piece) => piece,
};

/** `key = value` and `key value`. Quotes are taken off only where they hold the whole value. */
const conf: Dialect = {
  syntax: "plain",
  expects: '"key = value" or "key value"',
  statementAt(lines, index) {
    const pair = keyAndRest(lines[index].trim(), /\s*=\s*|:?\s+/);
    if (!/^-?[A-Za-z_$][\w./*:-]*$/.test(pair[0])) return undefined;
    return statement(pair, (written) => {
      const [, single, double, trailing] = ONE_STRING.exec(written) ?? [];
      const text = single?.replace(/''|\\(['\\])/g, (_, escaped = "'") => escaped) ??
        double?.replace(/\\(["\\])/g, "$1");
      if (text !== undefined) {
        return { defaultValue: text, type: "string", trailing: trailing?.trim() };
      }
      return quotedValue(written, CONF_QUOTING);
    });
  },
  // Nothing tells whether an unknown program adds, but a list loses no value.
  whenRepeated: (_, line) => /^\s*[^\s=]+\s*=/.test(line) ? undefined : "adds",
};

const redis: Dialect = {
  ...conf,
  whenRepeated: addsIf(
    /^(?:save|include|loadmodule|user|rename-command|client-output-buffer-limit|sentinel)$/i,
  ),
};

const SSH_LISTS =
  /^(?:Port|ListenAddress|Host(?:Key|Certificate)|(?:Accept|Send)Env|Subsystem|(?:Allow|Deny)(?:Users|Groups)|Include|(?:Identity|Certificate)File|\w+Forward)$/i;

const sshd: Dialect = {
  ...conf,
  syntax: "sshd",
  condition: /^(?:Match|Host)\s/i,
  whenRepeated: (key) => SSH_LISTS.test(key) ? "adds" : "is ignored",
};

export const DIALECTS: Record<DialectName, Dialect> = {
  ini,
  "python-ini": python,
  systemd,
  "php-ini": php,
  gitconfig: git,
  conf,
  redis,
  sshd,
};
