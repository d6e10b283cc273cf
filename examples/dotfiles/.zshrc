# Z shell

# An ordinary file with no markup. Its headings and disabled lines are found as they are.

#### History ####

# Share one long history between all terminals.
HISTFILE=~/.zsh_history
HISTSIZE=100000
SAVEHIST=$HISTSIZE
setopt share_history hist_ignore_space
#setopt hist_ignore_all_dups

#### Prompt ####

# The prompt shows two things:
#
# - the last two folders of the path
# - a red mark after a command that failed
PROMPT='%{%B%}%2~%{%b%} %(?..%F{red})%#%f '

#### Keys ####

bindkey -e

# Search the history for what is typed so far.
bindkey '^P' history-beginning-search-backward
bindkey '^N' history-beginning-search-forward

#### Helpers ####

source ~/.aliases

# Starts a project with the files that I always forget:
#
#     fresh garden-planner
fresh() {
  mkdir -p "$1" && cd "$1" || return

  # The body below is part of the code, comment and all.
  cat > .editorconfig <<'END'
# See https://editorconfig.org
root = true

[*]
end_of_line = lf
END
}

# The token stays in the password store, so this line is safe to publish.
export GITHUB_TOKEN="$(pass show github)"
