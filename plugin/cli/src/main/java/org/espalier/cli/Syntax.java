package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.actions.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares the program, and the arguments that its commands share. */
final class Syntax {
    static final String OUTPUT = "--output";
    static final String REPORT = "--report";
    static final String QUIET = "--quiet";

    private Syntax() {}

    /** Returns the spec of a command that reads one file. */
    static CommandSpec command(String title, String help, List<String> examples) {
        return command(title, help, examples, true);
    }

    static CommandSpec command(String title, String help, List<String> examples, boolean needsInput) {
        return described(title, help, examples)
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("IN")
                        .index("0")
                        .arity(needsInput ? "1" : "0..1")
                        .required(needsInput)
                        .type(String.class)
                        .description(
                                needsInput
                                        ? "The GraphML file to read, or - for standard input."
                                        : "The GraphML file to open.")
                        .build());
    }

    static CommandSpec described(String title, String help, List<String> examples) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage()
                .header(title + ".")
                .description(help)
                .footerHeading("%nExamples:%n")
                .footer(examples.stream().map(line -> "  espalier " + line).toArray(String[]::new));
        return spec;
    }

    static OptionSpec.Builder option(String name, String label, String help) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help);
    }

    static OptionSpec outputOption(String help) {
        return option(OUTPUT, "OUT", help + " Give - for standard output.")
                .names("-o", OUTPUT)
                .required(true)
                .build();
    }

    static OptionSpec reportOption() {
        return option(
                        REPORT,
                        "FILE",
                        "Write the answer, the counts and the warnings as JSON. Give - for standard output.")
                .build();
    }

    static OptionSpec optionFor(Setting setting) {
        String name = "--" + setting.name();
        if (setting instanceof Setting.Quantity quantity) {
            return option(name, quantity.unit(), setting.help()).build();
        }
        if (setting instanceof Setting.Choice choice) {
            String help = setting.help() + " Default: " + choice.values().get(0) + ".";
            return choice(name, choice.values(), help);
        }
        return flag(name, setting.help());
    }

    static OptionSpec flag(String name, String help) {
        return OptionSpec.builder(name).type(boolean.class).description(help).build();
    }

    static OptionSpec choice(String name, List<String> values, String help) {
        return option(name, String.join("|", values), help)
                .completionCandidates(values)
                .build();
    }

    /** Returns an option that takes a selector, and may be repeated. */
    static OptionSpec selector(String name, String help) {
        return option(name, "SEL", help).type(String[].class).arity("1").build();
    }

    /** Returns the words that an argument takes, or none if it takes other text. */
    static List<String> choicesOf(ArgSpec argument) {
        List<String> choices = new ArrayList<>();
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(choices::add);
        }
        return choices;
    }

    /** Returns the whole program, with these commands. */
    static CommandLine program(List<Command> commands) {
        CommandSpec root = withHelp(CommandSpec.create().name("espalier"));
        root.usageMessage()
                .description("Keeps the arranged part of a GraphML diagram and draws the rest round it, without"
                        + " crossings whenever that is possible.")
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "",
                        "Examples:",
                        "  espalier extend in.graphml -o out.graphml",
                        "  espalier render out.graphml -o out.svg",
                        "  espalier extend - -o - < in.graphml | espalier render - -o out.svg",
                        "  espalier extend --help",
                        "",
                        "Exit codes: 0 done, 1 impossible, 2 bad input, 3 undecided, 70 our fault.");
        CommandLine program = new CommandLine(root);
        for (Command command : commands) {
            CommandSpec spec = command.spec()
                    .addOption(OptionSpec.builder("-q", QUIET)
                            .type(boolean.class)
                            .description("Show no progress, summary or warning; only results and failures.")
                            .build());
            program.addSubcommand(command.name(), withHelp(spec));
        }
        // Here @file is a selector, not a file of arguments.
        return program.setExpandAtFiles(false);
    }

    private static CommandSpec withHelp(CommandSpec spec) {
        String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
        spec.usageMessage().sortOptions(false).longOptionsMaxWidth(24).abbreviateSynopsis(true);
        return spec.version("espalier " + version)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
    }
}
