#compdef dsdrill
# The words come from the program's own help, so they cannot fall behind it.

local -a kinds presets topics
local listing=$(dsdrill list --lang en)
kinds=($(awk '/^presets/ { exit } /^  / { print $1 }' <<<$listing))
topics=($(awk '/^presets/ { exit } /^[a-z]/ { print $1 }' <<<$listing))
presets=($(awk 'found && /^  / { print $1 } /^presets/ { found = 1 }' <<<$listing))

if ((CURRENT == 2)); then
  compadd -- $(dsdrill --help --lang en | awk '/^  [a-z]/ { print $1 }') --help --version
elif [[ $PREFIX == -* ]]; then
  compadd -- $(dsdrill $words[2] --help --lang en 2>/dev/null | grep '^  -' | cut -c1-24 | grep -oE -- '--[a-z-]+')
else
  case $words[2]:$words[CURRENT-1] in
    *:--lang) compadd zh en ;;
    *:--to) compadd docx moodle chaoxing ;;
    grade:--format) compadd text json gradescope ;;
    *:--format) compadd text json ;;
    *:--kind | list:list | solve:solve) compadd -a kinds ;;
    *:-o | *:--output | *:--roster | *:--history) _files ;;
    generate:generate) compadd -a presets; _files ;;
    quiz:*) compadd -a kinds topics presets ;;
    *) _files ;;
  esac
fi
