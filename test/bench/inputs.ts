// The benchmark's inputs. They are the same on every run.

const TOPICS = "history prompt completion editor pager locale colours network python docker".split(
  " ",
);

/** One section of a shell dotfile: 38 lines, 13 of them comments. */
function section(n) {
  const topic = TOPICS[n % TOPICS.length];
  const name = `${topic}_${n}`;
  return `#### ${topic[0].toUpperCase()}${topic.slice(1)} ${n} ####

# Set up ${topic} for interactive shells. The defaults are meant for small, slow
# machines, so raise the limits, and keep whatever state there is under \`$XDG_STATE_HOME\`.
export ${name.toUpperCase()}_DIR="\${XDG_STATE_HOME:-$HOME/.local/state}/${topic}"
export ${name.toUpperCase()}_SIZE=${1000 + n * 37}
[ -d "$${name.toUpperCase()}_DIR" ] || mkdir -p "$${name.toUpperCase()}_DIR"
#export ${name.toUpperCase()}_DEBUG=1

# Short names for what I type most. See [the manual](https://example.org/${topic})
# for the flags, or https://example.org/${topic}/faq when one of them misbehaves.
alias ${
    topic[0]
  }s${n}='${topic} status --short --branch --untracked-files=normal --ahead-behind --no-renames'
alias ${
    topic[0]
  }l${n}='${topic} log --oneline --decorate --date=relative --abbrev-commit --max-count=20 | less -FRX'
alias ${
    topic[0]
  }u${n}="${topic} update --quiet --prune --jobs 4 --timeout 30 --retries 2 && echo 'up to date'"

# Finds the entries whose names match an extended regular expression, newest first:
#
# - with no pattern, it lists all of them, numbered from one
# - with \`-q\`, it only sets the exit status, for use in other scripts
find_${name}() {
  local pattern="\${1:-.}" count=0
  # The listing may be long, so read it a line at a time.
  while IFS= read -r entry; do
    if [[ "$entry" =~ $pattern ]]; then
      printf '%4d  %s\\n' "$((++count))" "$entry"
    fi
  done < <(ls -t "$${name.toUpperCase()}_DIR" 2>/dev/null)
  [ "$count" -gt 0 ]
}

# Load the completions only where the program is installed, since sourcing them
# takes longer than all the rest of this file does on an old laptop.
if command -v ${topic} >/dev/null 2>&1; then
  source "/usr/share/bash-completion/completions/${topic}"
  complete -o default -F _${topic} ${topic[0]}s${n} ${topic[0]}l${n} ${topic[0]}u${n}
fi
PATH="$HOME/.local/share/${topic}/bin:$PATH" # ahead of the system's own

`;
}

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join("");

/** About 950 lines and 43 kB for each unit of `scale`. */
export const dotfile = (scale) => `# My shell\n\n${times(25 * scale, (n) => section(n % 25))}`;

/** The file numbered `n` of a site, of 4 kB. */
export function siteFile(n) {
  const text = `# Part ${n}\n\n${times(3, (k) => section(n * 3 + k))}`;
  return text.slice(0, text.lastIndexOf("\n\n", 4200) + 1);
}

/** 30 lines for each unit of `scale`. */
export const tmux = (scale) =>
  times(
    6 * scale,
    (n) =>
      `# Go to window ${n}, with or without the prefix.\nbind F${n + 1} select-window -t :${n}\n` +
      `bind -n M-${n} select-window -t :${n}\nset -g @name-${n} "#{pane_current_path}"\n\n`,
  );

/** `keys` keys, in objects of ten. */
export const hocon = (keys) =>
  times(
    keys / 10,
    (module) =>
      `app.module-${module} {\n${
        times(10, (n) =>
          `  # How much of resource ${n} this module may use, before it must \`wait\`.\n  limit-${n} = ${
            [`${n}s`, n * 100, '"some text"', "[a, b]", `\${app.module-${module}.limit-0}`][n % 5]
          }\n`)
      }}\n`,
  );

/** A script with one short comment above each command, of 43 kB for each unit of `scale`. */
export const commands = (scale) =>
  times(
    413 * scale,
    (n) =>
      `# Turn off the ${TOPICS[n % TOPICS.length]} hints in window ${n % 500}\n` +
      `defaults write org.example.${TOPICS[n % TOPICS.length]} ShowHints${n % 500} -bool false\n\n`,
  );
