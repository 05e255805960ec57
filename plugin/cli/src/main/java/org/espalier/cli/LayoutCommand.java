package org.espalier.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.actions.Settings;
import org.espalier.actions.Snapshot;
import org.espalier.actions.Words;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Diagram;
import org.espalier.model.Monitor;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import picocli.CommandLine.Model.CommandSpec;

/** Runs a declared layout action from file to file. */
record LayoutCommand(LayoutAction action) implements Command {
    private static final String LONG_NUMBERS =
            "The fixed part has coordinates with more digits than doubles have. They are"
                    + " kept, but the drawing was made and verified with them rounded.";

    @Override
    public String name() {
        return action.name();
    }

    @Override
    public CommandSpec spec() {
        String plain = name() + " in.graphml -o out.graphml";
        List<String> examples = new ArrayList<>(List.of(plain, plain + " --from tuned.graphml"));
        if (action.keeps() == LayoutAction.Keeps.FIXED_PART) {
            examples.add(plain + " --free 'Cache,Queue'");
            examples.add(plain + " --fixed 'color=#FFCC00'");
        }
        CommandSpec spec = Arguments.command(action.title(), action.help(), examples);
        spec.addOption(Arguments.outputOption("The yEd GraphML file to write. It may be IN."));
        Input.addOptions(spec, action.keeps());
        action.settings().forEach(setting -> spec.addOption(Arguments.optionFor(setting)));
        spec.addOption(Arguments.option(
                        Input.EMBEDDING, "FILE", "Realise the embedding of this other drawing of the same graph.")
                .build());
        return spec.addOption(Arguments.reportOption());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Settings settings = arguments.settings(action.settings());
        Path outputPath = arguments.path(Arguments.OUTPUT).orElseThrow();
        OutputFile output = OutputFile.at(outputPath);
        Optional<OutputFile> reportFile = arguments.report();
        Input input = Input.read(arguments, action.keeps(), settings.options());
        Snapshot problem = input.snapshot().withDiagram(freed(input.snapshot().diagram()));

        Result result = layOut(arguments, problem, settings);

        if (result instanceof Result.Drawn drawn
                && drawn.exact().isPresent()
                && input.document().hasLongNumbers(problem.diagram())) {
            input = input.withWarning(LONG_NUMBERS);
        }
        Report report = Report.of(result, input, settings.chosen(Setting.METHOD));
        List<OutputFile.Content> contents = new ArrayList<>();
        reportFile.ifPresent(file -> contents.add(file.holding(report.json(problem))));
        if (result instanceof Result.Drawn drawn) {
            contents.add(output.holding(bytesOf(drawn, input.document(), outputPath.toString())));
        }
        OutputFile.write(contents);

        terminal.warn(report.warnings());
        Exit exit = sumUp(result, problem.diagram(), outputPath, terminal);
        report.obstruction().ifPresent(found -> Summary.why(found, problem).forEach(terminal::say));
        return exit;
    }

    private Result layOut(Arguments arguments, Snapshot problem, Settings settings) throws BadInputException {
        Settings all =
                Input.embedding(arguments, problem).map(settings::withEmbedding).orElse(settings);
        try {
            return action.layout().run(problem.diagram(), all, Monitor.NONE);
        } catch (UnsuitableInputException e) {
            throw new BadInputException(arguments.input() + ": " + Words.oneLine(String.valueOf(e.getMessage())), e);
        }
    }

    private static byte[] bytesOf(Result.Drawn drawn, GraphmlDocument document, String targetName) {
        return drawn.exact()
                .map(exact -> document.write(drawn.diagram(), exact, targetName))
                .orElseGet(() -> document.write(drawn.diagram(), targetName));
    }

    /** Marks as free all that the action will lay out, so that the summary and the report say what really stayed. */
    private Diagram freed(Diagram diagram) {
        if (action.keeps() == LayoutAction.Keeps.FIXED_PART) {
            return diagram;
        }
        return Diagram.of(
                diagram.nodes().stream()
                        .map(node -> node.withFixed(node.isPlaced()))
                        .toList(),
                diagram.edges().stream().map(edge -> edge.withFixed(false)).toList());
    }

    private static Exit sumUp(Result result, Diagram problem, Path output, Terminal terminal) {
        if (result instanceof Result.Drawn drawn) {
            terminal.say(
                    output + ": " + Summary.drawn(problem, drawn.inspection().counts()));
            return Exit.DONE;
        }
        if (result instanceof Result.Undecided undecided) {
            terminal.say("undecided, so no drawing was written: " + undecided.reason());
            return Exit.UNDECIDED;
        }
        terminal.say("impossible: the drawing that was asked for does not exist, so none was written");
        return Exit.IMPOSSIBLE;
    }
}
