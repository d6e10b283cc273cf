// Credentials whose value stands on the lines below their name.
import { indentOf } from "../text/indent.ts";
import { type Suspicion, suspicionOf, suspicionOfList } from "./names.ts";
import { unbounded } from "./unbounded.ts";
import { isSecretValue, MASK } from "./values.ts";

/** Takes the lines of a secret's body one by one: the masked line, or nothing once past its end. */
export type BodyMasker = (line: string) => string | undefined;

const KEY_BEGINS =
  /-----\s?BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?\s?-----|-----BEGIN OpenVPN [\w -]{0,30}key(?: V\d)?-----|^Private-Lines: \d+/;
const KEY_ENDS = /-----\s?END |$/;
const KEY_LINE = /^[\s#;!"'/*>+-]*(?:[A-Za-z\d+/=]*(?:\\r)?(?:\\n)?|[\w-]+: .*)[\s"',+\\]*$/;
const BASE64 = unbounded(/(?<![A-Za-z\d+=\\])(?!\/\/\s)[A-Za-z\d+/=]{4,}|(?<=\\n)[A-Za-z\d+/=]+/g);

/** Masks the private keys that begin on `line`, and gives the masker for one that goes on below. */
export function maskPrivateKey(line: string): { line: string; body?: BodyMasker } {
  let masked = "";
  for (let begin = KEY_BEGINS.exec(line); begin; begin = KEY_BEGINS.exec(line)) {
    const start = begin.index + begin[0].length;
    const end = start + line.slice(start).search(KEY_ENDS);
    const material = line.slice(start, end);
    masked += line.slice(0, start) +
      (/[A-Za-z\d+/]{20}/.test(material) ? material.replace(BASE64, MASK) : material);
    line = line.slice(end);
    if (!line) return { line: masked, body: keyBody() };
  }
  return { line: masked + line };
}

function keyBody(): BodyMasker {
  let ended = false;
  return (line) => {
    const end = line.search(KEY_ENDS);
    const material = line.slice(0, end);
    const isKey = material.length > 500 || KEY_LINE.test(material) ||
      /[A-Za-z\d+/]{40}/.test(material);
    if (ended || !isKey) return undefined;
    ended = end < line.length;
    return (material.includes(": ") ? material : material.replace(BASE64, MASK)) + line.slice(end);
  };
}

const OPENS_VALUE = /([\w.-]{1,100})["']?\s*[:=]\s*([|>][-+\d]*|"""|'''|\\)\s*$/;
const ENDS_AT_NAME = /^\s*(?:<([\w.-]+)>|([\w.-]+):)\s*$/;
/** `api_key =`, `"--api-key",`, `"token":`, `(setq my-token` */
const AWAITS_STRING =
  /(?<![\w.-])([\w.-]{1,100})["']?\]?\s*=\s*$|["'](--[\w-]{1,100})["'],?\s*$|"([\w.-]{1,100})":\s*$|(?:\((?:set|def)\S* | :|^\s+(?=\w+-))([\w-]{1,100})\s*$|^\s*- (--[\w-]{1,100})$/;
/** WeeChat's store when it has no passphrase, and ERC's list of accounts. */
const OPENS_STORE = /^__passphrase__ = off|-passwords\s*$/;
const OPENS_MAP = /(?<![\w.-])([\w.-]{1,100})["']?\s*[:=]\s*\{\s*$/;
const CONTINUES_MASK = new RegExp(String.raw`${MASK}\\$`);
const NAMES_NEXT_VALUE =
  /(?:\bname:\s*["']?|<(?:key|name|param-name)>)([\w.-]+)["']?(?:<\/[\w-]+>)?\s*$/;

/** The masker for what follows `line`, if that line names a secret and leaves its value for later. */
export function valueBelow(line: string): BodyMasker | undefined {
  if (line.length > 500) return undefined;
  if (CONTINUES_MASK.test(line)) return continuedValue();
  if (OPENS_STORE.test(line)) return storedValues();
  if (/^<(?:auth|http-proxy)-user-pass>/.test(line)) return secondLine();
  if (/^kind: Secret\s*$/.test(line)) return secretData();
  const map = OPENS_MAP.exec(line)?.[1];
  if (map && suspicionOfList(map) !== "none") return mappedValues();
  const awaited = AWAITS_STRING.exec(line)?.slice(1).find(Boolean);
  if (awaited && suspicionOf(awaited) !== "none") return stringBelow(suspicionOf(awaited));
  const key = ENDS_AT_NAME.exec(line)?.slice(1).find(Boolean);
  if (key && suspicionOf(key) === "secret") {
    const [lone, listed] = [loneValue(indentOf(line)), listedValues("secret", indentOf(line))];
    return (next) => lone(next) ?? listed?.(next);
  }
  if (key) {
    // Compose and Kubernetes list the names of secrets, not their values.
    return listedValues(/secrets$/i.test(key) ? "suspect" : suspicionOfList(key), indentOf(line));
  }
  const [, name = "", opening] = OPENS_VALUE.exec(line) ?? NAMES_NEXT_VALUE.exec(line) ?? [];
  if (suspicionOf(name) !== "secret") return undefined;
  if (!opening) return pairedValue();
  if (opening === "\\") return continuedValue();
  if (opening.length === 3 && /["']/.test(opening)) return quotedValue(opening);
  const depth = line.indexOf(name);
  return (next) => !next.trim() || indentOf(next) > depth ? maskContent(next) : undefined;
}

function maskContent(line: string): string {
  const content = line.trim().replace(/ ?\\$/, "");
  const keep = content.startsWith("-----") || !isSecretValue(content, "secret", false);
  return keep ? line : line.replace(content, MASK);
}

/** A string, or an item of a list of arguments, that begins the next line. */
function stringBelow(suspicion: Suspicion): BodyMasker {
  let used = false;
  return (line) => {
    const [, lead, , quoted, item] =
      /^(\s*(?:- )?(["'])(?!\2)|\s*- (?!-))(?:(?<=["'])(.+?)(?=\2(?!\s*[:=]))|(\S+$))/.exec(
        line.slice(0, 2000),
      ) ?? [];
    const value = quoted ?? item;
    if (used || !value || value.startsWith("--") || !isSecretValue(value, suspicion, false)) {
      return undefined;
    }
    used = true;
    return lead + MASK + line.slice(lead.length + value.length);
  };
}

/** The second string of each pair, for as long as pairs follow. */
function storedValues(): BodyMasker {
  return (line) => {
    const masked = line.replace(/(?<=^[\w.-]+ = "|" \. ")[^"]+(?=")/g, MASK);
    return masked === line ? undefined : masked;
  };
}

/** The random values of a map with a secret name, such as the tokens of several hosts. */
function mappedValues(): BodyMasker {
  return (line) => {
    const [, lead, value] = /^(\s*\S{1,200}\s*[:=]\s*["'])([^"']*)["'][,;]?\s*$/.exec(line) ?? [];
    if (!lead) return undefined;
    const isSecret = !/id["']?\s*[:=]/i.test(lead) && isSecretValue(value, "suspect", false);
    return isSecret ? lead + MASK + line.slice(lead.length + value.length) : line;
  };
}

/** What a Secret of Kubernetes holds, up to the end of its document. */
function secretData(): BodyMasker {
  let isData = false;
  return (line) => {
    if (line.startsWith("---")) return undefined;
    if (/^\w/.test(line)) isData = /^(?:data|stringData):/.test(line);
    const lead = isData && /^ +[\w.-]+: +(?![|>])/.exec(line)?.[0];
    return lead ? lead + maskContent(line.slice(lead.length)) : line;
  };
}

/** OpenVPN's inline login: a name, then a password. */
function secondLine(): BodyMasker {
  let seen = 0;
  return (line) => ++seen === 1 ? line : seen === 2 ? maskContent(line) : undefined;
}

/** One word on the next line, which unlike a nested key, element or recipe can only be the value. */
function loneValue(depth: number): BodyMasker {
  let used = false;
  return (line) => {
    if (used || indentOf(line) <= depth || !/^ +[^\s<#-]\S*(?<!:)\s*$/.test(line)) return undefined;
    used = true;
    return maskContent(line);
  };
}

/** The items of a YAML list that are one word each. */
function listedValues(suspicion: Suspicion, depth: number): BodyMasker | undefined {
  if (suspicion === "none") return undefined;
  return (line) => {
    const item = /^( *- +["']?)([^\s"']*[^\s"':])(["']?\s*(?:#.*)?)$/.exec(line.slice(0, 2000));
    if (!item || indentOf(line) < depth || !isSecretValue(item[2], suspicion, false)) return;
    return item[1] + MASK + line.slice(item[1].length + item[2].length);
  };
}

function continuedValue(): BodyMasker {
  let goesOn = true;
  return (line) => {
    // After `TOKEN=x \` in a shell come more variables and the command, not more of the value.
    if (!goesOn || /\s\S|=./.test(line.trim().replace(/ ?\\$/, "")) || /^\s*-/.test(line)) return;
    goesOn = line.endsWith("\\");
    return maskContent(line);
  };
}

function quotedValue(quote: string): BodyMasker {
  let ended = false;
  return (line) => {
    if (ended) return undefined;
    const end = line.indexOf(quote);
    ended = end >= 0;
    return ended ? maskContent(line.slice(0, end)) + line.slice(end) : maskContent(line);
  };
}

/** The second half of a pair: Kubernetes' `value:`, or a property list's `<string>`. */
function pairedValue(): BodyMasker {
  let used = false;
  return (line) => {
    const pair = /^(\s*(?:value:\s*["']?|<(?:string|value|param-value)>))(.*?)(["']?|<\/[\w-]+>)$/
      .exec(line.trimEnd());
    if (used || !pair) return undefined;
    used = true;
    return pair[1] + maskContent(pair[2]) + pair[3];
  };
}
