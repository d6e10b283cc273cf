import { either } from "../../text/patterns.ts";
import type { Line } from "../line.ts";
import type { Run } from "./runs.ts";

const DIRECTIVE = either([
  /^\s*(?:vim?|ex):\s*(?:set?\s|\w+[=:]|(?:no)?\w{2}(?:\s|$))/,
  /\svim?:\s*(?:set\s.*:|\w+=\S+)$|-\*-.*-\*-$/,
  /^\s*(?:shellcheck\s+\w+=|yamllint\s+(?:dis|en)able|hadolint\s+\w+|yaml-language-server:)/,
  /^\s*(?:pylint|mypy|pyright|ruff|flake8|luacheck|stylua|selene|rubocop|taplo|fmt|isort):\s*\S/,
  /^\s*(?:noqa\b|type:\s*ignore|(?:prettier|biome|stylelint|eslint)-(?:ignore|disable|enable))/,
  /^\s*(?:(?:en)?coding[:=]\s*[\w-]+$|frozen_string_literal:|(?:syntax|escape)=\S+$|renovate:)/,
  /^(?:compdef\s|autoload$|[Rr]equires\s+-|include(?:dir)?\s+[/"<]|:schema\s|cloud-config$)/,
  /^\s*\$\w+: .* \$$/,
  /^; (?:\S+\.el (?:ends here$|-{2,3} )|(?:Commentary|Code):$)/,
  /^\s*(?:@(?:ts-\w+|refresh|jsx\w*)\b|deno-(?:lint|fmt)-ignore|clang-format o|NOLINT|qmllint\s)|^(?:go:\w+|@ pragma|\/ <reference) /,
  // Lua's block comment, opened up again with a third dash.
  /^(?:-\[=*\[|\]=*\])$/,
  /^(?:-@\w+|#+autoload$|;?###autoload$)/,
]);

const MAX_DIRECTIVE = 200;
const SENTENCE = /^ [A-Z][^:*]*$/;

/** Comments that are addressed to a tool, not to the reader, stay code. */
export function markDirectives({ comments }: Run): void {
  let inLocalVariables = false;
  for (const { line } of comments) {
    inLocalVariables ||= line.body === " Local Variables:";
    if ((inLocalVariables && !line.block) || isDirective(line)) {
      Object.assign(line, { kind: "aside", marker: "", body: "", block: 0, isDirective: true });
    }
  }
}

export function isDirective({ kind, text, marker, body, block }: Line): boolean {
  if ((kind !== "comment" && kind !== "aside") || body.length > MAX_DIRECTIVE) return false;
  // Taking one line out of a longer block comment would show it without its marker.
  return !SENTENCE.test(body) && DIRECTIVE.test(body) &&
    (!block || /(?:\*\/|-->|\]\]|#>)$/.test(marker && text));
}
