package org.espalier.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.host.Reply;
import org.espalier.model.Check;
import org.espalier.model.Monitor;
import org.espalier.model.Obstruction;
import org.espalier.render.Picture;

/** The File menu. Nothing here loses work without asking. */
final class FileCommands {
    private static final FileNameExtensionFilter GRAPHML =
            new FileNameExtensionFilter("GraphML", "graphml", "graphmlz", "xml", "gz");
    private static final List<FileNameExtensionFilter> PICTURES = List.of(
            new FileNameExtensionFilter("PNG picture", "png"), new FileNameExtensionFilter("SVG picture", "svg"));

    private final Session session;
    private final Viewer viewer;
    private final Dialogs dialogs;
    private final StatusBar status;
    private final Runner runner;
    private Optional<Path> opened;

    FileCommands(Session session, Viewer viewer, Dialogs dialogs, StatusBar status, Runner runner) {
        this.session = session;
        this.viewer = viewer;
        this.dialogs = dialogs;
        this.status = status;
        this.runner = runner;
        opened = session.file();
    }

    void startAfresh() {
        if (mayDiscard()) {
            load(GraphmlDocument.empty(), Optional.empty());
        }
    }

    void open() {
        if (mayDiscard()) {
            dialogs.chooseToOpen("Open", path(), GRAPHML)
                    .ifPresent(file -> dialogs.attempt(() -> load(GraphmlDocument.read(file), Optional.of(file))));
        }
    }

    /** Asks for a second file, again if it cannot be read, until the user gives up. */
    Optional<GraphmlDocument> askForSecond() {
        while (true) {
            Optional<Path> file = dialogs.chooseToOpen("Second graph", path(), GRAPHML);
            List<GraphmlDocument> read = new ArrayList<>();
            if (file.isEmpty() || dialogs.attempt(() -> read.add(GraphmlDocument.read(file.get())))) {
                return read.stream().findFirst();
            }
        }
    }

    boolean save() {
        return session.file()
                .filter(file -> !session.isMerged())
                .map(this::saveTo)
                .orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return dialogs.chooseToWrite("Save as", path(), List.of(GRAPHML))
                .map(this::saveTo)
                .orElse(false);
    }

    void exportPicture() {
        Path proposal = path().resolveSibling(session.name().replaceFirst("(?<=.)\\..*", ""));
        dialogs.chooseToWrite("Export picture", proposal, PICTURES).ifPresent(file -> {
            Draft draft = session.draft();
            Selection obstruction = session.obstruction();
            runner.start("Painting the picture", monitor -> export(draft, obstruction, file, monitor));
        });
    }

    /** Returns whether the work is saved, or the user has given it up. */
    boolean mayDiscard() {
        // A layout that ended after the question would be work that nobody was asked about.
        runner.cancel();
        if (!session.isUnsaved()) {
            return true;
        }
        int answer = dialogs.ask("Save the changes to " + session.name() + "?", "Save", "Discard", "Cancel");
        return answer == 0 ? save() : answer == 1;
    }

    private static Reply export(Draft draft, Selection atFault, Path file, Monitor monitor) throws BadInputException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".png")) {
            throw new BadInputException(file + ": the name of a picture must end in .svg or .png");
        }
        OutputFile output = OutputFile.at(file);
        Optional<Obstruction> obstruction = atFault.isEmpty()
                ? Optional.empty()
                : Optional.of(new Obstruction(atFault.nodes(), atFault.edges(), ""));
        Check check = new Check(Espalier.inspect(Picture.withoutPiles(draft.diagram())), obstruction);
        Picture picture = Picture.of(draft.layering().shownIn(draft.snapshot()), check);
        byte[] bytes = name.endsWith(".svg") ? picture.svg() : picture.png();
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
        OutputFile.write(List.of(output.holding(bytes)));
        return new Reply(Reply.Kind.CHECKED, "Exported " + file.getFileName() + ".", List.of());
    }

    private boolean saveTo(Path file) {
        return dialogs.attempt(() -> {
            Draft draft = session.draft();
            // The file that was opened stays gzipped or not, whatever that name is.
            byte[] bytes = opened.equals(Optional.of(file))
                    ? draft.document().write(draft.diagram())
                    : draft.document().write(draft.diagram(), file.toString());
            OutputFile.write(List.of(OutputFile.at(file).holding(bytes)));
            session.savedAs(file);
            status.say("Saved " + session.name() + ".", List.of());
        });
    }

    private void load(GraphmlDocument document, Optional<Path> file) {
        session.load(document, file);
        opened = file;
        status.warn(document.warnings());
        viewer.fit();
    }

    private Path path() {
        return session.file().orElse(Path.of(session.name() + ".graphml")).toAbsolutePath();
    }
}
