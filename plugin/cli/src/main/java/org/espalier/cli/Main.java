package org.espalier.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction;
import org.espalier.actions.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code espalier} program: picks the command, and turns every failure into a message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals(EditorCommand.NAME)) {
            System.setProperty("java.awt.headless", "true");
        }
        // Left alone, picocli loads the classes of java.sql and java.time for converters that we do not use.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Charset charset = Charset.defaultCharset();
        System.exit(
                run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), arguments));
    }

    /** Runs one command line, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        List<Command> commands = new ArrayList<>();
        for (LayoutAction action : LayoutAction.ALL) {
            boolean ofTwoGraphs = action.name().equals(LayoutAction.SIMULTANEOUS.name());
            commands.add(ofTwoGraphs ? new SimultaneousCommand() : new LayoutCommand(action));
        }
        commands.add(new CheckCommand());
        commands.add(new RenderCommand());
        commands.add(new EditorCommand());
        return run(commands, new Terminal(out, err), arguments).code();
    }

    static Exit run(List<Command> commands, Terminal terminal, String... arguments) {
        try {
            return dispatch(commands, terminal, arguments);
        } catch (ParameterException e) {
            terminal.fail(usageFault(e));
            return Exit.BAD_INPUT;
        } catch (BadInputException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return Exit.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.fail("out of memory with a heap of " + megabytes + " MB; give it more, as in JAVA_OPTS=-Xmx"
                    + (megabytes / 512 + 1) + "g");
            return Exit.OUR_FAULT;
        } catch (RuntimeException | Error e) {
            // Uncaught, these would end the JVM with exit 1, which means "impossible".
            terminal.fail("internal error; please report it with the input file and these lines");
            e.printStackTrace(terminal.err());
            return Exit.OUR_FAULT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Exit dispatch(List<Command> commands, Terminal terminal, String[] arguments)
            throws BadInputException {
        CommandLine program = new CommandLine(rootSpec());
        for (Command command : needed(commands, arguments)) {
            program.addSubcommand(command.name(), withHelp(command.spec()));
        }
        // Here @file is a selector, not a file of arguments.
        program.setExpandAtFiles(false).setOut(terminal.out()).setErr(terminal.err());
        ParseResult parsed = program.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Exit.DONE;
        }
        for (Command command : commands) {
            if (parsed.hasSubcommand()
                    && parsed.subcommand().commandSpec().name().equals(command.name())) {
                return command.run(new Arguments(parsed.subcommand()), terminal);
            }
        }
        program.usage(terminal.err());
        return Exit.BAD_INPUT;
    }

    /** Declaring a command takes time, and a line that starts with one has no use for the others. */
    private static List<Command> needed(List<Command> commands, String[] arguments) {
        for (Command command : commands) {
            if (arguments.length > 0 && arguments[0].equals(command.name())) {
                return List.of(command);
            }
        }
        return commands;
    }

    private static CommandSpec rootSpec() {
        CommandSpec spec = withHelp(CommandSpec.create().name("espalier"));
        spec.usageMessage()
                .description("Keeps the arranged part of a GraphML diagram and draws the rest round it, without"
                        + " crossings whenever that is possible.")
                .synopsisSubcommandLabel("COMMAND")
                .footer(
                        "",
                        "Examples:",
                        "  espalier extend in.graphml -o out.graphml",
                        "  espalier render out.graphml -o out.svg",
                        "  espalier extend --help",
                        "",
                        "Exit codes: 0 done, 1 impossible, 2 bad input, 3 undecided, 70 our fault.");
        return spec;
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

    private static String usageFault(ParameterException fault) {
        CommandSpec command = fault.getCommandLine().getCommandSpec();
        String message = String.valueOf(fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String kind = command.parent() == null ? "unknown command " : "unexpected argument ";
            message = (unmatched.isUnknownOption() ? "unknown option " : kind)
                    + Words.quote(unmatched.getUnmatched().get(0));
            if (!unmatched.getSuggestions().isEmpty()) {
                message += " (did you mean " + unmatched.getSuggestions().get(0) + "?)";
            }
        }
        return message + "; see '" + command.qualifiedName() + " --help'";
    }
}
