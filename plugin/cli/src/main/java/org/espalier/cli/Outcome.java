package org.espalier.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.espalier.actions.BadInputException;
import org.espalier.actions.LayoutAction;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Settings;
import org.espalier.actions.Snapshot;
import org.espalier.actions.Words;
import org.espalier.model.Monitor;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;

/** The answer to a problem, which every layout command hands to the user in the same way. */
record Outcome(Snapshot problem, Result result) {
    /** Runs a layout. The name is that of the input, for a refusal. */
    static Outcome of(LayoutAction action, Snapshot problem, Settings settings, String name, Monitor monitor)
            throws BadInputException {
        try {
            return new Outcome(problem, action.layout().run(problem.diagram(), settings, monitor));
        } catch (UnsuitableInputException e) {
            throw new BadInputException(name + ": " + Words.oneLine(String.valueOf(e.getMessage())), e);
        }
    }

    /** Writes the report and the drawings, all or none. */
    void write(Report report, Optional<OutputFile> reportFile, List<OutputFile.Content> drawings, Terminal terminal)
            throws BadInputException {
        List<OutputFile.Content> contents = new ArrayList<>();
        reportFile.ifPresent(file -> contents.add(file.holding(report.json(problem))));
        contents.addAll(drawings);
        terminal.write(contents);
    }

    /** Says what came of it. The summary is of the drawing, if there is one. */
    Exit tell(Report report, Optional<String> summary, Terminal terminal) {
        terminal.warn(report.warnings());
        summary.ifPresent(terminal::say);
        Exit exit = Exit.DONE;
        if (result instanceof Result.Undecided undecided) {
            terminal.insist("undecided, so no drawing was written: " + undecided.reason());
            exit = Exit.UNDECIDED;
        } else if (result instanceof Result.Impossible) {
            terminal.insist("impossible: the drawing that was asked for does not exist, so none was written");
            exit = Exit.IMPOSSIBLE;
        }
        Consumer<String> err = exit == Exit.DONE ? terminal::say : terminal::insist;
        report.obstruction().ifPresent(found -> Summary.why(found, problem).forEach(err));
        return exit;
    }
}
