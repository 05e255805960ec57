package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes completion scripts from the declared commands. Whatever has no list of choices completes as a file. */
record CompletionScripts(CommandSpec program) {
    String bash() {
        StringBuilder values = new StringBuilder();
        StringBuilder options = new StringBuilder();
        for (CommandSpec command : commands()) {
            for (OptionSpec option : command.options()) {
                if (!choices(option).isEmpty()) {
                    values.append(bashCase(command.name() + ":" + option.longestName(), choices(option)));
                }
            }
            if (!operands(command).isEmpty()) {
                values.append(bashCase(command.name() + ":" + command.name(), operands(command)));
            }
            options.append(bashCase(command.name(), names(command)));
        }
        return """
                _espalier() {
                  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} words=
                  # Bash splits --style=grid into three words.
                  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
                  if ((COMP_CWORD == 1)); then
                    words='%s %s'
                  elif [[ $word == -* ]]; then
                    case ${COMP_WORDS[1]} in
                %s    esac
                  else
                    case ${COMP_WORDS[1]}:$before in
                %s    esac
                  fi
                  COMPREPLY=($(compgen -W "$words" -- "$word"))
                }
                complete -o default -F _espalier espalier
                """.formatted(String.join(" ", program.subcommands().keySet()), names(program), options, values);
    }

    private static String bashCase(String pattern, String words) {
        return "      " + pattern + ") words='" + words + "' ;;\n";
    }

    String zsh() {
        StringBuilder titles = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (CommandSpec command : commands()) {
            titles.append("    ")
                    .append(quoted(command.name() + ":" + title(command)))
                    .append('\n');
            cases.append("    ").append(command.name()).append(") _arguments");
            for (OptionSpec option : command.options()) {
                for (String name : option.names()) {
                    cases.append(" \\\n      ").append(quoted(zshOption(name, option)));
                }
            }
            cases.append(" \\\n      ")
                    .append(quoted("*" + zshValue(operands(command))))
                    .append(" ;;\n");
        }
        return """
                #compdef espalier
                _espalier() {
                  local -a titles=(
                %s  )
                  if ((CURRENT == 2)); then
                    _describe command titles || compadd -- %s
                    return
                  fi
                  shift words
                  ((CURRENT--))
                  case $words[1] in
                %s  esac
                }
                if [[ $funcstack[1] == _espalier ]]; then _espalier "$@"; else compdef _espalier espalier; fi
                """.formatted(titles, names(program), cases);
    }

    private static String zshOption(String name, OptionSpec option) {
        String help = "[" + help(option).replaceAll("[\\[\\]:]", "\\\\$0") + "]";
        if (isFlag(option)) {
            return name + help;
        }
        return (option.isMultiValue() ? "*" : "") + name + "=" + help + zshValue(choices(option));
    }

    private static String zshValue(String choices) {
        return choices.isEmpty() ? ":file:_files" : ":value:(" + choices + ")";
    }

    String fish() {
        StringBuilder script = new StringBuilder();
        for (CommandSpec command : commands()) {
            script.append("complete -c espalier -n __fish_use_subcommand -f -a ")
                    .append(command.name());
            script.append(" -d ").append(quoted(title(command))).append('\n');
            String start = "complete -c espalier -n '__fish_seen_subcommand_from " + command.name() + "'";
            if (!operands(command).isEmpty()) {
                script.append(start)
                        .append(" -f -a ")
                        .append(quoted(operands(command)))
                        .append('\n');
            }
            for (OptionSpec option : command.options()) {
                script.append(start);
                for (String name : option.names()) {
                    script.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
                }
                if (!isFlag(option)) {
                    script.append(choices(option).isEmpty() ? " -r" : " -x -a " + quoted(choices(option)));
                }
                script.append(" -d ").append(quoted(help(option))).append('\n');
            }
        }
        return script.toString();
    }

    private List<CommandSpec> commands() {
        return program.subcommands().values().stream()
                .map(CommandLine::getCommandSpec)
                .toList();
    }

    private static String names(CommandSpec command) {
        return String.join(
                " ", command.options().stream().map(OptionSpec::longestName).toList());
    }

    private static String operands(CommandSpec command) {
        List<String> words = new ArrayList<>();
        command.positionalParameters().forEach(operand -> words.addAll(Syntax.choicesOf(operand)));
        return String.join(" ", words);
    }

    private static String choices(ArgSpec argument) {
        return String.join(" ", Syntax.choicesOf(argument));
    }

    private static boolean isFlag(OptionSpec option) {
        return option.arity().max() == 0;
    }

    private static String title(CommandSpec command) {
        return command.usageMessage().header()[0].replaceFirst("\\.$", "");
    }

    /** Returns the first sentence. */
    private static String help(OptionSpec option) {
        return option.description()[0].replaceFirst("\\.( .*)?$", "");
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
