package org.espalier.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Layer;

/** The work in one window: its state, history, selection and file. Only the UI thread may touch it. */
final class Session {
    private static final int MOST_STEPS = 100;

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Draft draft;
    private Draft saved;
    private Optional<Path> file;
    private Selection selection = Selection.NONE;
    private Selection obstruction = Selection.NONE;
    private Layer inView = Layer.BOTH;
    private boolean merged;
    private long revision;

    /** The state on the other side of an edit. */
    private record Step(String title, Draft draft, Selection selection) {}

    Session(GraphmlDocument document, Optional<Path> file) {
        this.file = file;
        draft = Draft.of(document);
        saved = draft;
    }

    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    Draft draft() {
        return draft;
    }

    Selection selection() {
        return selection;
    }

    /** Returns what the last action found at fault; nothing once the graph has been edited. */
    Selection obstruction() {
        return obstruction;
    }

    /** Returns which of two graphs is shown. */
    Layer inView() {
        return inView;
    }

    /** Shows one graph or both. What is hidden cannot be selected, so no edit reaches it unseen. */
    void show(Layer layer) {
        inView = draft.layering().isPair() ? layer : Layer.BOTH;
        select(selection);
    }

    Optional<Path> file() {
        return file;
    }

    String name() {
        return file.map(Path::getFileName).map(Path::toString).orElse("Untitled");
    }

    /** Returns a number that grows with every change of the graph or its geometry. */
    long revision() {
        return revision;
    }

    @SuppressWarnings("ReferenceEquality") // Undo brings back the very object, and comparing by value is slow.
    boolean isUnsaved() {
        return draft != saved;
    }

    void load(GraphmlDocument document, Optional<Path> newFile) {
        saved = Draft.of(document);
        file = newFile;
        merged = false;
        past.clear();
        future.clear();
        inView = Layer.BOTH;
        become(saved, Selection.NONE);
    }

    void savedAs(Path newFile) {
        file = Optional.of(newFile);
        merged = false;
        saved = draft;
        announce();
    }

    void edit(String title, Draft edited, Selection newSelection) {
        past.push(new Step(title, draft, selection));
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        become(edited, newSelection);
    }

    /** Takes the union with a second file, as an edit. */
    void merge(String title, Draft union) {
        merged = true;
        edit(title, union, Selection.NONE);
    }

    /** Returns whether a second file was merged in since the last save, so that the work may need a name of its own. */
    boolean isMerged() {
        return merged;
    }

    Optional<String> undoTitle() {
        return Optional.ofNullable(past.peek()).map(Step::title);
    }

    Optional<String> redoTitle() {
        return Optional.ofNullable(future.peek()).map(Step::title);
    }

    void undo() {
        travel(past, future);
    }

    void redo() {
        travel(future, past);
    }

    void select(Selection newSelection) {
        selection = draft.layering().partIn(inView, newSelection);
        announce();
    }

    void selectAll() {
        select(allInView());
    }

    void invertSelection() {
        select(Selections.toggled(allInView(), selection));
    }

    void showObstruction(Selection parts) {
        obstruction = parts;
        inView = Layer.BOTH;
        select(parts);
    }

    Selection allInView() {
        return draft.layering()
                .partIn(
                        inView,
                        new Selection(
                                IntStream.range(0, draft.boxes().size()).boxed().toList(),
                                IntStream.range(0, draft.diagram().edges().size())
                                        .boxed()
                                        .toList()));
    }

    private void travel(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.title(), draft, selection));
            become(step.draft(), step.selection());
        }
    }

    private void become(Draft newDraft, Selection newSelection) {
        draft = newDraft;
        obstruction = Selection.NONE;
        inView = draft.layering().isPair() ? inView : Layer.BOTH;
        revision++;
        select(newSelection);
    }

    private void announce() {
        listeners.forEach(Runnable::run);
    }
}
