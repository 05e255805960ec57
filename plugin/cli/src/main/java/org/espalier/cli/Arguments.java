package org.espalier.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.actions.Settings;
import org.espalier.actions.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares the arguments that commands share, and reads what the user gave for them. */
final class Arguments {
    static final String OUTPUT = "--output";
    static final String REPORT = "--report";

    private final ParseResult parsed;

    Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    /** Returns the spec of a command that reads one file. */
    static CommandSpec command(String title, String help, List<String> examples) {
        return command(title, help, examples, true);
    }

    static CommandSpec command(String title, String help, List<String> examples, boolean needsInput) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .header(title + ".")
                .description(help)
                .footerHeading("%nExamples:%n")
                .footer(examples.stream().map(line -> "  espalier " + line).toArray(String[]::new));
        return spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("IN")
                .index("0")
                .arity(needsInput ? "1" : "0..1")
                .required(needsInput)
                .type(String.class)
                .description("The GraphML file to read.")
                .build());
    }

    static OptionSpec.Builder option(String name, String label, String help) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help);
    }

    static OptionSpec outputOption(String help) {
        return option(OUTPUT, "OUT", help).names("-o", OUTPUT).required(true).build();
    }

    static OptionSpec reportOption() {
        return option(REPORT, "FILE", "Write the answer, the counts and the warnings as JSON.")
                .build();
    }

    static OptionSpec optionFor(Setting setting) {
        String name = "--" + setting.name();
        if (setting instanceof Setting.Quantity quantity) {
            return option(name, quantity.unit(), setting.help()).build();
        }
        if (setting instanceof Setting.Choice choice) {
            String help = setting.help() + " Default: " + choice.values().get(0) + ".";
            return option(name, String.join("|", choice.values()), help).build();
        }
        return OptionSpec.builder(name)
                .type(boolean.class)
                .description(setting.help())
                .build();
    }

    Path input() throws BadInputException {
        return toPath(parsed.matchedPositionalValue(0, ""));
    }

    Optional<Path> optionalInput() throws BadInputException {
        return parsed.hasMatchedPositional(0) ? Optional.of(input()) : Optional.empty();
    }

    Optional<Path> secondInput() throws BadInputException {
        return parsed.hasMatchedPositional(1)
                ? Optional.of(toPath(parsed.matchedPositionalValue(1, "")))
                : Optional.empty();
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

    Optional<Path> path(String option) throws BadInputException {
        Optional<String> text = text(option);
        return text.isPresent() ? Optional.of(toPath(text.get())) : Optional.empty();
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

    /** Returns where the report goes, if one is asked for. It may not take the place of a drawing. */
    Optional<OutputFile> report() throws BadInputException {
        Optional<Path> path = path(REPORT);
        if (path.isEmpty()) {
            return Optional.empty();
        }
        OutputFile report = OutputFile.at(path.get());
        for (Optional<Path> drawing : List.of(
                Optional.of(input()),
                secondInput(),
                path(OUTPUT),
                path(SimultaneousCommand.RED_OUTPUT),
                path(SimultaneousCommand.BLUE_OUTPUT),
                path(Input.FROM),
                path(Input.EMBEDDING))) {
            if (drawing.isPresent() && report.replaces(drawing.get())) {
                throw new BadInputException(path.get() + ": the report needs a file of its own");
            }
        }
        return Optional.of(report);
    }

    private static Path toPath(String text) throws BadInputException {
        if (text.isEmpty()) {
            throw new BadInputException("a file name is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInputException(Words.quote(text) + " is no file name: " + e.getReason(), e);
        }
    }
}
