package org.espalier.cytoscape;

import java.util.List;
import java.util.function.Function;
import javax.swing.undo.AbstractUndoableEdit;

/** One step of Cytoscape's Edit menu. Doing, undoing and redoing it each write all its changes or none. */
final class DrawingEdit extends AbstractUndoableEdit {
    private static final long serialVersionUID = 1;

    private final transient List<NetworkView> views;
    private final transient Services services;
    private final String title;
    private final transient List<Change> changes;

    private DrawingEdit(List<NetworkView> views, String title, List<Change> changes) {
        this.views = views;
        this.services = views.get(0).services();
        this.title = title;
        this.changes = changes;
    }

    /** Makes the changes, which are to these views, and posts them as one step. */
    static void perform(List<NetworkView> views, String title, List<Change> changes) {
        DrawingEdit edit = new DrawingEdit(views, title, changes);
        edit.write(Change::after, Change::before, () -> edit.services.post(edit));
    }

    @Override
    public void undo() {
        if (canUndo()) {
            write(Change::before, Change::after, () -> {});
        }
        super.undo();
    }

    @Override
    public void redo() {
        if (canRedo()) {
            write(Change::after, Change::before, () -> {});
        }
        super.redo();
    }

    private void write(Function<Change, Change.State> to, Function<Change, Change.State> back, Runnable finish) {
        services.flushEvents();
        int begun = 0;
        try {
            for (Change change : changes) {
                begun++;
                change.write(to.apply(change), services);
            }
            views.forEach(NetworkView::repaint);
            finish.run();
        } catch (RuntimeException | Error failure) {
            for (Change change : changes.subList(0, begun)) {
                despite(failure, () -> change.write(back.apply(change), services));
            }
            views.forEach(view -> despite(failure, view::repaint));
            throw failure;
        }
    }

    /** Takes one step of a rollback. If it fails as well, the others are still taken. */
    @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
    private static void despite(Throwable failure, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException another) {
            if (another != failure) {
                failure.addSuppressed(another);
            }
        }
    }

    @Override
    public String getPresentationName() {
        return title;
    }

    @Override
    public String getUndoPresentationName() {
        return "Undo: " + title;
    }

    @Override
    public String getRedoPresentationName() {
        return "Redo: " + title;
    }
}
