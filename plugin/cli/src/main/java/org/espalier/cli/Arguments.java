package org.espalier.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.actions.Settings;
import org.espalier.actions.Spelling;
import org.espalier.actions.Words;
import picocli.CommandLine.ParseResult;

/** What the user gave for a command's arguments. As a file, {@code -} is standard input or output. */
final class Arguments {
    private static final String DASH = "-";
    private static final List<String> OUTPUTS =
            List.of(Syntax.OUTPUT, SimultaneousCommand.RED_OUTPUT, SimultaneousCommand.BLUE_OUTPUT, Syntax.REPORT);

    private final ParseResult parsed;
    private final Terminal terminal;

    Arguments(ParseResult parsed, Terminal terminal) {
        this.parsed = parsed;
        this.terminal = terminal;
    }

    Optional<String> positional(int index) {
        return parsed.hasMatchedPositional(index)
                ? Optional.of(parsed.matchedPositionalValue(index, ""))
                : Optional.empty();
    }

    InputFile input() throws BadInputException {
        return input(positional(0)).orElseThrow();
    }

    Optional<InputFile> input(Optional<String> name) throws BadInputException {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new InputFile(isDash(name) ? Optional.empty() : Optional.of(toPath(name.get())), terminal));
    }

    Optional<OutputFile> output(String option) throws BadInputException {
        Optional<String> name = text(option);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(isDash(name) ? terminal.output() : OutputFile.at(toPath(name.get())));
    }

    static boolean isDash(Optional<String> name) {
        return name.isPresent() && name.get().equals(DASH);
    }

    boolean isOn(String flag) {
        return parsed.matchedOptionValue(flag, false);
    }

    Optional<String> text(String option) {
        return texts(option).stream().findFirst();
    }

    List<String> texts(String option) {
        return parsed.hasMatchedOption(option) ? parsed.matchedOption(option).stringValues() : List.of();
    }

    static void requireOneOf(List<String> choices, String word, String argument) throws BadInputException {
        if (!choices.contains(word)) {
            throw new BadInputException(argument + ": " + Spelling.notAmong(choices, word));
        }
    }

    Settings settings(List<Setting> declared) throws BadInputException {
        Settings settings = Settings.DEFAULT;
        for (Setting setting : declared) {
            String option = "--" + setting.name();
            for (String text : texts(option)) {
                try {
                    settings = settings.with(setting, text);
                } catch (BadInputException e) {
                    throw new BadInputException(option + ": " + e.getMessage(), e);
                }
            }
        }
        return settings;
    }

    /** Checks, before any work, that each output can be written and that no two arguments fight over a file or stream. */
    void checkFiles() throws BadInputException {
        Map<String, String> inputs = given(List.of(Input.FROM, Input.EMBEDDING));
        positional(0).ifPresent(name -> inputs.put("IN", name));
        positional(1).ifPresent(name -> inputs.put("IN2", name));
        Map<String, String> outputs = given(OUTPUTS);
        requireOneUse("standard input", inputs, List.of(DASH, "/dev/stdin", "/dev/fd/0"));
        requireOneUse("standard output", outputs, List.of(DASH, "/dev/stdout", "/dev/fd/1"));
        List<String> taken = new ArrayList<>();
        for (Map.Entry<String, String> entry : outputs.entrySet()) {
            OutputFile output = output(entry.getKey()).orElseThrow();
            // A drawing may take the place of an input, but the report, which comes last, may not.
            if (entry.getKey().equals(Syntax.REPORT)) {
                taken.addAll(inputs.values());
            }
            for (String other : taken) {
                if (!other.equals(DASH) && output.replaces(toPath(other))) {
                    throw new BadInputException(output + ": " + entry.getKey() + " needs a file of its own");
                }
            }
            taken.add(entry.getValue());
        }
    }

    private Map<String, String> given(List<String> options) {
        Map<String, String> names = new LinkedHashMap<>();
        for (String option : options) {
            text(option).ifPresent(name -> names.put(option, name));
        }
        return names;
    }

    private static void requireOneUse(String stream, Map<String, String> names, List<String> aliases)
            throws BadInputException {
        if (names.containsValue(DASH)) {
            List<String> users = names.keySet().stream()
                    .filter(user -> aliases.contains(names.get(user)))
                    .toList();
            if (users.size() > 1) {
                throw new BadInputException(String.join(" and ", users) + " cannot share " + stream);
            }
        }
    }

    private static Path toPath(String text) throws BadInputException {
        if (text.isEmpty()) {
            throw new BadInputException("a file name is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            // Java leaves this character for each byte of an argument that the locale has no letter for.
            String cause = text.indexOf('\uFFFD') >= 0
                    ? " has letters that this locale lacks; use an installed UTF-8 one, as in LC_ALL=C.UTF-8"
                    : " is no file name: " + e.getReason();
            throw new BadInputException(Words.quote(text) + cause, e);
        }
    }
}
