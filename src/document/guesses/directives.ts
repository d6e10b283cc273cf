import { either } from "../../text/patterns.ts";
import type { Line } from "../line.ts";

const DIRECTIVE = either([
  /^\s*(?:vim?|ex):\s*(?:set?\s|\w+[=:]|(?:no)?\w{2}(?:\s|$))/,
  /\svim?:\s*(?:set\s.*:|\w+=\S+)$|-\*-.*-\*-$/,
  /^\s*(?:shellcheck\s+\w+=|yamllint\s+(?:dis|en)able|hadolint\s+\w+|yaml-language-server:)/,
  /^\s*(?:pylint|mypy|pyright|ruff|flake8|luacheck|stylua|selene|rubocop|taplo|fmt|isort):\s*\S/,
  /^\s*(?:noqa\b|type:\s*ignore|(?:prettier|biome|stylelint|eslint)-(?:ignore|disable|enable))/,
  /^\s*(?:(?:en)?coding[:=]\s*[\w-]+$|frozen_string_literal:|(?:syntax|escape)=\S+$|renovate:)/,
  /^(?:compdef\s|autoload$|[Rr]equires\s+-|include(?:dir)?\s+[/"<]|:schema\s|cloud-config$)/,
  /^\s*\$\w+: .* \$$/,
  /^; \S+\.el ends here$/,
  // Lua's block comment, opened up again with a third dash.
  /^(?:-\[=*\[|\]=*\])$/,
  /^(?:-@\w+|#+autoload$|;?###autoload$)/,
]);

const SENTENCE = /^ [A-Z][^:*]*$/;

/** Comments that are addressed to a tool, not to the reader, stay code. */
export function markDirectives(lines: readonly Line[]): void {
  let inLocalVariables = false;
  lines.forEach((line) => {
    if (line.kind !== "comment") inLocalVariables = false;
    if (line.kind !== "comment" || line.body.length > 200) return;
    inLocalVariables ||= line.body === " Local Variables:";
    if (!inLocalVariables && (SENTENCE.test(line.body) || !DIRECTIVE.test(line.body))) return;
    // Taking one line out of a longer block comment would show it without its marker.
    if (line.block && !/(?:\*\/|-->|\]\]|#>)$/.test(line.marker && line.text)) return;
    Object.assign(line, { kind: "aside", marker: "", body: "" });
  });
}
