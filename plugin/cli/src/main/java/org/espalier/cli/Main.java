package org.espalier.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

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
        PrintWriter out = new PrintWriter(System.out, true, charset);
        PrintWriter err = new PrintWriter(System.err, true, charset);
        Terminal terminal =
                terminal(out, err, () -> !"dumb".equals(System.getenv("TERM")) && Descriptor.ERR.isTerminal());
        Exit exit = run(commands(), terminal, arguments);
        if (System.out.checkError() && Descriptor.OUT.isFile()) {
            terminal.fail("standard output: cannot write");
            exit = Exit.BAD_INPUT;
        }
        System.exit(exit.code());
    }

    /** Runs one command line, and returns its exit code. The file {@code -} is still the process's own stream. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(commands(), terminal(out, err, () -> false), arguments).code();
    }

    private static Terminal terminal(PrintWriter out, PrintWriter err, BooleanSupplier showsProgress) {
        // System.out would hide a failure to write.
        OutputStream bytesOut = new FileOutputStream(FileDescriptor.out);
        return new Terminal(System.in, bytesOut, out, err, new ProgressBar(err, showsProgress, Duration.ofSeconds(1)));
    }

    static List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (LayoutAction action : LayoutAction.ALL) {
            boolean ofTwoGraphs = action.name().equals(LayoutAction.SIMULTANEOUS.name());
            commands.add(ofTwoGraphs ? new SimultaneousCommand() : new LayoutCommand(action));
        }
        commands.add(new CheckCommand());
        commands.add(new RenderCommand());
        commands.add(new EditorCommand());
        commands.add(new CompletionCommand());
        return commands;
    }

    static Exit run(List<Command> commands, Terminal terminal, String... arguments) {
        try {
            return dispatch(commands, terminal, arguments);
        } catch (ParameterException e) {
            terminal.fail(UsageFault.describe(e, commands));
            return Exit.BAD_INPUT;
        } catch (BadInputException e) {
            terminal.fail(String.valueOf(e.getMessage()));
            return Exit.BAD_INPUT;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            String more = "-Xmx" + (megabytes / 512 + 1) + "g";
            terminal.fail("out of memory with a heap of " + megabytes + " MB; give it more, as in JAVA_OPTS=" + more
                    + ", or java " + more + " -jar");
            return Exit.OUR_FAULT;
        } catch (RuntimeException | Error e) {
            // Uncaught, these would end the JVM with exit 1, which means "impossible".
            terminal.fail("internal error; please report it with the input file and these lines");
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(terminal::insist);
            return Exit.OUR_FAULT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Exit dispatch(List<Command> commands, Terminal terminal, String[] arguments)
            throws BadInputException {
        CommandLine program = Syntax.program(needed(commands, arguments));
        ParseResult parsed = program.parseArgs(arguments);
        if (asksForHelp(parsed)) {
            program.setOut(terminal.out());
            CommandLine.printHelpIfRequested(parsed);
            return Exit.DONE;
        }
        for (Command command : commands) {
            if (parsed.hasSubcommand()
                    && parsed.subcommand().commandSpec().name().equals(command.name())) {
                Arguments given = new Arguments(parsed.subcommand(), terminal);
                if (given.isOn(Syntax.QUIET)) {
                    terminal.beQuiet();
                }
                given.checkFiles();
                return command.run(given, terminal);
            }
        }
        program.usage(terminal.err());
        return Exit.BAD_INPUT;
    }

    private static boolean asksForHelp(ParseResult parsed) {
        return parsed.isUsageHelpRequested()
                || parsed.isVersionHelpRequested()
                || (parsed.hasSubcommand() && asksForHelp(parsed.subcommand()));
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
}
