package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import org.espalier.actions.Spelling;
import org.espalier.actions.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a command line that cannot be parsed into one line, with a guess at what was meant. */
final class UsageFault {
    private UsageFault() {}

    static String describe(ParameterException fault, List<Command> commands) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        // A mistyped option also leaves a required one missing, and the slip is the better news.
        List<String> strays = fault instanceof UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched()
                : fault.getCommandLine().getUnmatchedArguments();
        String cause = strays.isEmpty() ? String.valueOf(fault.getMessage()) : stray(strays.get(0), command, commands);
        return cause + "; see '" + command.qualifiedName() + " --help'";
    }

    private static String stray(String word, CommandSpec command, List<Command> commands) {
        if (word.startsWith("-") && word.length() > 1) {
            String option = word.split("=", 2)[0];
            return "unknown option " + Words.quote(option) + optionHint(option, command, commands);
        }
        if (command.parent() != null) {
            return "unexpected argument " + Words.quote(word);
        }
        List<String> known = new ArrayList<>(command.subcommands().keySet());
        known.addAll(command.optionsMap().keySet());
        return "unknown command " + Words.quote(word) + Spelling.hint(word, known);
    }

    private static String optionHint(String option, CommandSpec command, List<Command> commands) {
        List<String> owners = Syntax.program(commands).getSubcommands().values().stream()
                .filter(other -> other.getCommandSpec().optionsMap().containsKey(option))
                .map(other -> other.getCommandName())
                .toList();
        if (owners.isEmpty()) {
            return Spelling.hint(option, command.optionsMap().keySet());
        }
        return command.parent() == null
                ? " (it goes after the command)"
                : " (it is for " + String.join(", ", owners) + ")";
    }
}
