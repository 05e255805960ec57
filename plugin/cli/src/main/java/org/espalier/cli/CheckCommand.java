package org.espalier.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction.Keeps;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Setting;
import org.espalier.model.Check;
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
        CommandSpec spec = Syntax.command(
                "Count crossings, hits, overlaps and bends; say whether the fixed part extends",
                "Measures all that has a position. Exits with 1 if the free part cannot be added without a crossing.",
                List.of(
                        "check in.graphml",
                        "check in.graphml --free 'Cache,Queue' --report check.json",
                        "check in.graphml --quiet --report -"));
        Input.addOptions(spec, Keeps.FIXED_PART);
        return spec.addOption(Syntax.optionFor(Setting.TIME_LIMIT)).addOption(Syntax.reportOption());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        Options options = arguments.settings(List.of(Setting.TIME_LIMIT)).options();
        Optional<OutputFile> reportFile = arguments.output(Syntax.REPORT);
        Input input = Input.read(arguments, Keeps.FIXED_PART, options);
        terminal.progress("Checking", 0.3);
        Check check = Espalier.check(input.snapshot().diagram(), options);
        if (reportFile.isPresent()) {
            terminal.write(
                    List.of(reportFile.get().holding(Report.of(check, input).json(input.snapshot()))));
        }
        terminal.warn(input.warnings());
        // A report on standard output has that to itself.
        Consumer<String> out = Arguments.isDash(arguments.text(Syntax.REPORT)) ? terminal::say : terminal::print;
        Summary.checked(check, input.snapshot()).forEach(out);
        return check.obstruction().isEmpty() ? Exit.DONE : Exit.IMPOSSIBLE;
    }
}
