# shellcheck shell=bash
# Completion for dsdrill. The words come from the program's own help, so they cannot fall behind it.

_dsdrill_kinds() { dsdrill list --lang en | awk '/^presets/ { exit } /^  / { print $1 }'; }
_dsdrill_presets() { dsdrill list --lang en | awk 'found && /^  / { print $1 } /^presets/ { found = 1 }'; }
_dsdrill_topics() { dsdrill list --lang en | awk '/^presets/ { exit } /^[a-z]/ { print $1 }'; }

_dsdrill() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]} words=
  if ((COMP_CWORD == 1)); then
    words="$(dsdrill --help --lang en | awk '/^  [a-z]/ { print $1 }') --help --version"
  elif [[ $current == -* ]]; then
    words=$(dsdrill "$command" --help --lang en 2>/dev/null | grep '^  -' | cut -c1-24 | grep -oE -- '--[a-z-]+')
  else
    case $command:$previous in
      *:--lang) words="zh en" ;;
      *:--to) words="docx moodle chaoxing" ;;
      grade:--format) words="text json gradescope" ;;
      *:--format) words="text json" ;;
      *:--kind | list:list | solve:solve) words=$(_dsdrill_kinds) ;;
      *:-o | *:--output | *:--roster | *:--history) ;;
      generate:generate) words="$(_dsdrill_presets) $(compgen -f -- "$current")" ;;
      quiz:*) words="$(_dsdrill_kinds) $(_dsdrill_topics) $(_dsdrill_presets)" ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _dsdrill dsdrill
