package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Promise;
import org.espalier.actions.Setting;
import org.espalier.actions.Settings;
import org.espalier.actions.Snapshot;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Result;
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
        CommandSpec spec = Syntax.command(action.title(), action.help(), examples());
        spec.addOption(Syntax.outputOption("The yEd GraphML file to write. It may be IN."));
        if (protects()) {
            spec.addOption(EdgeChoice.option());
        } else {
            Input.addOptions(spec, action.keeps());
        }
        action.settings().forEach(setting -> spec.addOption(Syntax.optionFor(setting)));
        if (!action.promise().allowsCrossings()) {
            spec.addOption(Syntax.option(
                            Input.EMBEDDING, "FILE", "Realise the embedding of this other drawing of the same graph.")
                    .build());
        }
        return spec.addOption(Syntax.reportOption());
    }

    private boolean protects() {
        return action.promise() == Promise.PROTECTED_EDGES;
    }

    private List<String> examples() {
        String plain = name() + " in.graphml -o out.graphml";
        if (protects()) {
            return List.of(plain, plain + " --edges 'color=#FF0000'", plain + " --edges kind=power --keep-nodes");
        }
        List<String> examples = new ArrayList<>(List.of(plain, plain + " --from tuned.graphml"));
        if (action.keeps() == LayoutAction.Keeps.FIXED_PART) {
            examples.add(plain + " --free 'Cache,Queue'");
            examples.add(plain + " --fixed 'color=#FFCC00'");
        }
        examples.add(name() + " - -o - --quiet < in.graphml > out.graphml");
        return examples;
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Settings settings = arguments.settings(action.settings());
        OutputFile output = arguments.output(Syntax.OUTPUT).orElseThrow();
        Optional<OutputFile> reportFile = arguments.output(Syntax.REPORT);
        Input input = Input.read(arguments, action.keeps(), settings.options());
        Snapshot problem = input.snapshot()
                .withDiagram(action.keeps().mark(input.snapshot().diagram(), settings));
        Settings all = protects()
                ? settings.withProtected(EdgeChoice.read(arguments, input.snapshot(), settings.options()))
                : Input.embedding(arguments, problem)
                        .map(settings::withEmbedding)
                        .orElse(settings);

        Outcome outcome = Outcome.of(action, problem, all, arguments.input().toString(), terminal);

        List<String> warnings = new ArrayList<>(input.warnings());
        List<OutputFile.Content> drawings = new ArrayList<>();
        Optional<String> summary = Optional.empty();
        if (outcome.result() instanceof Result.Drawn drawn) {
            if (drawn.exact().isPresent() && input.document().hasLongNumbers(problem.diagram())) {
                warnings.add(LONG_NUMBERS);
            }
            drawings.add(output.holding(bytesOf(drawn, input.document(), output.toString())));
            summary = Optional.of(output + ": " + Summary.drawn(action.promise(), problem.diagram(), drawn));
        }
        Report report = Report.of(outcome.result(), warnings, action.promise(), settings.chosen(Setting.METHOD));
        outcome.write(report, reportFile, drawings, terminal);
        return outcome.tell(report, summary, terminal);
    }

    private static byte[] bytesOf(Result.Drawn drawn, GraphmlDocument document, String targetName) {
        return drawn.exact()
                .map(exact -> document.write(drawn.diagram(), exact, targetName))
                .orElseGet(() -> document.write(drawn.diagram(), targetName));
    }
}
