package org.espalier.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction.Keeps;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.actions.Tally;
import org.espalier.model.Check;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import picocli.CommandLine.Model.CommandSpec;

/** Measures a drawing, and says whether its fixed part extends. */
final class CheckCommand implements Command {
    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Arguments.command(
                "Count crossings, hits, overlaps and bends; say whether the fixed part extends",
                "Measures all that has a position. Exits with 1 if the free part cannot be added without a crossing.",
                List.of("check in.graphml", "check in.graphml --free 'Cache,Queue' --report check.json"));
        Input.addOptions(spec, Keeps.FIXED_PART);
        return spec.addOption(Arguments.optionFor(Setting.TIME_LIMIT)).addOption(Arguments.reportOption());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Options options = arguments.settings(List.of(Setting.TIME_LIMIT)).options();
        Optional<OutputFile> reportFile = arguments.report();
        Input input = Input.read(arguments, Keeps.FIXED_PART, options);
        Check check = Espalier.check(input.snapshot().diagram(), options);
        if (reportFile.isPresent()) {
            OutputFile.write(
                    List.of(reportFile.get().holding(Report.of(check, input).json(input.snapshot()))));
        }
        terminal.warn(input.warnings());
        print(input.snapshot().diagram(), check.inspection().counts(), terminal.out());
        terminal.out().println("extends: " + (check.obstruction().isEmpty() ? "yes" : "no"));
        check.obstruction()
                .ifPresent(found -> Summary.why(found, input.snapshot()).forEach(terminal.out()::println));
        return check.obstruction().isEmpty() ? Exit.DONE : Exit.IMPOSSIBLE;
    }

    private static void print(Diagram diagram, Counts counts, PrintWriter out) {
        out.println("nodes: " + diagram.nodes().size() + " (" + Tally.freeNodes(diagram) + " free)");
        out.println("edges: " + diagram.edges().size() + " (" + Tally.freeEdges(diagram) + " free)");
        out.println("crossings: " + counts.crossings());
        out.println("hits: " + counts.hits());
        out.println("overlaps: " + counts.overlaps());
        out.println("strays: " + counts.strays());
        out.println("bends: " + counts.bends() + " (at most " + counts.maxBends() + " on one edge)");
        out.println("length: " + String.format(Locale.ROOT, "%.1f", counts.length()));
    }
}
