// What a run of commands is about, in the words that a reader would look for. `bindsym`, `nnoremap`
// and `bind-key -n` tell a stranger little, and "Key bindings" finds them all.
import { anyWord } from "../text/patterns.ts";
import type { CodeSection } from "./runs.ts";

const begins = (commands: string): RegExp =>
  new RegExp(String.raw`^${anyWord(commands)}(?![\w.-])`);
/** tmux's `set -g`, before the name of an option. */
const SET = String.raw`set[\w-]*(?:\s+-\w+)+\s+`;

/** The first that matches a statement gives its topic. */
const TOPICS: readonly (readonly [string, RegExp])[] = [
  ["Copy mode", /^(?:un)?bind(?:-key)? +-T +copy-mode/],
  [
    "Key bindings",
    begins(
      String.raw`(?:un)?bind(?:-?key|sym|code|[a-z]{1,3})? [nvxsoictp]?(?:nore|un)?map macro keybind
      (?:vim\.)?keymap(?:\.set)? vim\.api\.nvim_set_keymap riverctl\smap(?:-pointer)? (?:config|hl)\.bind
      \((?:global-set-key|define-key|keymap-(?:global-)?set|map!)`,
    ),
  ],
  ["Aliases", begins("alias Set-Alias")],
  ["Abbreviations", begins("abbr [ic]?(?:nore)?abbrev")],
  ["Plugins", begins(String.raw`Plug Plugin (?:Neo)?Bundle zinit zplug antigen ${SET}@plugin`)],
  ["Plugin options", new RegExp(`^${SET}@`)],
  ["Status bar", new RegExp(`^${SET}(?:window-)?status`)],
  ["Environment", begins(String.raw`export env setenv set\s-[gU]?x[gU]? fish_add_path`)],
  ["Autostart", begins(String.raw`exec(?:-once|_always)? spawn-at-startup`)],
  [
    "Window rules",
    begins(
      String.raw`windowrule(?:v2)? hl\.window_rule for_window assign (?:bspc|yabai\s-m)\srule`,
    ),
  ],
  ["Completion", /^(?:zstyle +["']?:(?:completion|fzf-tab)|compdef |complete -)/],
  ["Autocommands", begins("au(?:tocmd)?!?")],
  ["Colours", begins(String.raw`hi(?:ghlight)?!? colou?r\d* client\.\w+ palette @define-color`)],
  ["Variables", /^set +\$|^\$\w+ *= /],
  [
    "Options",
    begins(
      String.raw`set(?!\s[-+][euxo])(?:w|l|local|-option|-window-option)? (?:un)?setopt shopt`,
    ),
  ],
  ["Options", /^(?:vim\.)?(?:opt|o)\.\w+/],
];

/** So many statements of other kinds may stand between two of one run. */
const MAX_STRAYS = 2;
const MIN_RUN = 3;

export function topicOf(head: string): string | undefined {
  return TOPICS.find(([, pattern]) => pattern.test(head))?.[0];
}

/** The runs among neighbouring statements, each of which is named by its topic, or by nothing. */
export function topicRuns(statements: readonly CodeSection[]): CodeSection[] {
  const runs: CodeSection[] = [];
  for (let start = 0; start < statements.length; start++) {
    const { name, first } = statements[start];
    let [end, count] = [start, 1];
    for (let at = start + 1; name && at <= end + MAX_STRAYS + 1; at++) {
      if (statements[at]?.name === name) [end, count] = [at, count + 1];
    }
    if (count < MIN_RUN) continue;
    runs.push({ name, first, last: statements[end].last });
    start = end;
  }
  return runs;
}
