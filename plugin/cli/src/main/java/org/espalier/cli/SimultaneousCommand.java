package org.espalier.cli;

import static org.espalier.cli.Syntax.option;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.actions.Settings;
import org.espalier.actions.Snapshot;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.graphml.GraphmlPair;
import org.espalier.model.Layer;
import org.espalier.model.Result;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Draws two graphs together, from one file with layers or from two files. */
final class SimultaneousCommand implements Command {
    static final String RED_OUTPUT = "--red-output";
    static final String BLUE_OUTPUT = "--blue-output";

    private static final LayoutAction ACTION = LayoutAction.SIMULTANEOUS;

    @Override
    public String name() {
        return ACTION.name();
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Syntax.command(
                ACTION.title(),
                ACTION.help() + " Give two files, or one in which the property 'layer' is red, blue or both.",
                List.of(
                        "simultaneous old.graphml new.graphml -o both.graphml",
                        "simultaneous layers.graphml -o out.graphml --red-output red.graphml"));
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("IN2")
                .index("1")
                .arity("0..1")
                .required(false)
                .type(String.class)
                .description("The blue graph. IN is then the red one.")
                .build());
        spec.addOption(Syntax.outputOption("The yEd GraphML file to write, with both graphs."));
        spec.addOption(option(RED_OUTPUT, "FILE", "Also write the red graph's own file, with the common layout.")
                .build());
        spec.addOption(option(BLUE_OUTPUT, "FILE", "Also write the blue graph's own file, with the common layout.")
                .build());
        spec.addOption(Input.matchOption());
        ACTION.settings().forEach(setting -> spec.addOption(Syntax.optionFor(setting)));
        return spec.addOption(Syntax.reportOption());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Settings asked = arguments.settings(ACTION.settings());
        Map<Layer, OutputFile> files = outputs(arguments);
        Optional<OutputFile> reportFile = arguments.output(Syntax.REPORT);
        String name = arguments.input()
                + arguments
                        .input(arguments.positional(1))
                        .map(second -> " and " + second)
                        .orElse("");
        GraphmlPair pair = read(arguments, name);
        Settings settings = asked.withLayers(pair.layers().edges()).withPorts(pair.allowsPorts());
        Snapshot problem =
                pair.union().withDiagram(ACTION.keeps().mark(pair.union().diagram(), settings));

        Outcome outcome = Outcome.of(ACTION, problem, settings, name, terminal);

        List<String> warnings = new ArrayList<>(pair.warnings(settings.isOn(Setting.KEEP_NODES)));
        List<OutputFile.Content> drawings = new ArrayList<>();
        Optional<String> summary = Optional.empty();
        if (outcome.result() instanceof Result.Drawn drawn) {
            for (Map.Entry<Layer, OutputFile> output : files.entrySet()) {
                OutputFile file = output.getValue();
                drawings.add(file.holding(pair.write(output.getKey(), drawn, file.toString())));
            }
            warnings.addAll(pair.warningsOn(drawn));
            summary =
                    Optional.of(files.get(Layer.BOTH) + ": " + ACTION.promise().summary(problem.diagram(), drawn));
        }
        Report report = Report.of(outcome.result(), warnings, ACTION.promise(), settings.chosen(Setting.METHOD));
        outcome.write(report, reportFile, drawings, terminal);
        return outcome.tell(report, summary, terminal);
    }

    private static Map<Layer, OutputFile> outputs(Arguments arguments) throws BadInputException {
        Map<Layer, OutputFile> files = new EnumMap<>(Layer.class);
        arguments.output(RED_OUTPUT).ifPresent(file -> files.put(Layer.RED, file));
        arguments.output(BLUE_OUTPUT).ifPresent(file -> files.put(Layer.BLUE, file));
        files.put(Layer.BOTH, arguments.output(Syntax.OUTPUT).orElseThrow());
        return files;
    }

    private static GraphmlPair read(Arguments arguments, String name) throws BadInputException {
        Optional<InputFile> secondFile = arguments.input(arguments.positional(1));
        Optional<String> key = arguments.text(Input.MATCH);
        if (secondFile.isEmpty() && key.isPresent()) {
            throw new BadInputException(Input.MATCH + " needs a second file");
        }
        GraphmlDocument first = arguments.input().read();
        Optional<GraphmlDocument> second =
                secondFile.isPresent() ? Optional.of(secondFile.get().read()) : Optional.empty();
        try {
            return second.isPresent() ? GraphmlPair.of(first, second.get(), key) : GraphmlPair.of(first);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }
}
