package org.espalier.cli;

import static org.espalier.cli.Syntax.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.EarlierDrawing;
import org.espalier.actions.FixedPart;
import org.espalier.actions.LayoutAction.Keeps;
import org.espalier.actions.OtherDrawing;
import org.espalier.actions.Selection;
import org.espalier.actions.Selectors;
import org.espalier.actions.Snapshot;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The input file, with its fixed part settled by the options. */
record Input(GraphmlDocument document, Snapshot snapshot, List<String> warnings) {
    static final String FROM = "--from";
    static final String EMBEDDING = "--embedding";
    static final String MATCH = "--match";
    private static final String FIXED = "--fixed";
    private static final String FREE = "--free";

    static void addOptions(CommandSpec spec, Keeps keeps) {
        if (keeps == Keeps.FIXED_PART) {
            String selectors = "Fix only these: ids or labels with commas, @file, key=value, color=#RRGGBB, or"
                    + " gremlin:TRAVERSAL. Default: all that has a position, unless its property 'fixed' is false.";
            spec.addOption(Syntax.selector(FIXED, selectors));
            spec.addOption(Syntax.selector(FREE, "Fix all but these."));
        }
        spec.addOption(option(FROM, "OLD", "Keep whatever this file also has, as it draws it.")
                .build());
        spec.addOption(matchOption());
    }

    static OptionSpec matchOption() {
        return option(MATCH, "label|id|KEY", "How to find a node in another file. Default: unique labels, else ids.")
                .completionCandidates(List.of("label", "id"))
                .build();
    }

    static Input read(Arguments arguments, Keeps keeps, Options options) throws BadInputException {
        InputFile file = arguments.input();
        Optional<InputFile> oldFile = arguments.input(arguments.text(FROM));
        if (oldFile.isEmpty()
                && arguments.text(EMBEDDING).isEmpty()
                && arguments.text(MATCH).isPresent()) {
            throw new BadInputException(MATCH + " needs " + FROM + ", or a layout's " + EMBEDDING);
        }
        GraphmlDocument document = file.read();
        Snapshot snapshot = document.snapshot();
        List<String> warnings = new ArrayList<>(document.warnings());
        if (oldFile.isPresent()) {
            Snapshot old = oldFile.get().read().snapshot();
            try {
                snapshot = take(EarlierDrawing.apply(snapshot, old, arguments.text(MATCH)), warnings);
            } catch (BadInputException e) {
                throw new BadInputException(file + ": " + FROM + " " + oldFile.get() + ": " + e.getMessage(), e);
            }
        }
        try {
            Selection fixed = select(FIXED, arguments, snapshot, options);
            Selection free = select(FREE, arguments, snapshot, options);
            if (!fixed.isEmpty() && holdsAll(free.nodes(), fixed.nodes()) && holdsAll(free.edges(), fixed.edges())) {
                throw new BadInputException(
                        FIXED + " and " + FREE + " contradict each other: all that one fixes, the other frees");
            }
            if (oldFile.isPresent() || !fixed.isEmpty() || !free.isEmpty()) {
                snapshot = take(FixedPart.bySelection(snapshot, fixed, free), warnings);
            } else if (keeps == Keeps.FIXED_PART) {
                snapshot = take(FixedPart.byProperty(snapshot), warnings);
            }
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
        return new Input(document, snapshot, List.copyOf(warnings));
    }

    /** Returns the drawing whose embedding is asked for, if one is, with the nodes and edges of the problem. */
    static Optional<Diagram> embedding(Arguments arguments, Snapshot problem) throws BadInputException {
        Optional<InputFile> file = arguments.input(arguments.text(EMBEDDING));
        if (file.isEmpty()) {
            return Optional.empty();
        }
        Snapshot other = file.get().read().snapshot();
        try {
            return Optional.of(OtherDrawing.inOrderOf(problem, other, arguments.text(MATCH)));
        } catch (BadInputException e) {
            throw new BadInputException(
                    arguments.input() + ": " + EMBEDDING + " " + file.get() + ": " + e.getMessage(), e);
        }
    }

    private static boolean holdsAll(List<Integer> items, List<Integer> others) {
        return new HashSet<>(items).containsAll(others);
    }

    private static Snapshot take(FixedPart part, List<String> warnings) {
        warnings.addAll(part.warnings());
        return part.snapshot();
    }

    private static Selection select(String option, Arguments arguments, Snapshot snapshot, Options options)
            throws BadInputException {
        if (arguments.texts(option).isEmpty()) {
            return Selection.NONE;
        }
        Selectors selectors = new Selectors(snapshot, options.timeLimit());
        List<Selection> parts = new ArrayList<>();
        for (String selector : arguments.texts(option)) {
            try {
                parts.add(selectors.select(selector));
            } catch (BadInputException e) {
                throw new BadInputException(option + ": " + e.getMessage(), e);
            }
        }
        return Selection.union(parts);
    }
}
