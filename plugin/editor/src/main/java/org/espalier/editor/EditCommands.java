package org.espalier.editor;

import java.util.List;
import org.espalier.actions.Selection;
import org.espalier.model.Point;

/** The user's own edits. Each is one undo step, and one that fails changes nothing. */
final class EditCommands {
    private final Session session;
    private final Dialogs dialogs;

    EditCommands(Session session, Dialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
    }

    void addNode(Point centre) {
        Draft draft = session.draft();
        dialogs.attempt(() -> session.edit(
                "Add node",
                draft.withNode(centre),
                Selections.node(draft.boxes().size())));
    }

    void addEdge(int source, int target) {
        Draft draft = session.draft();
        Selection added = Selections.edge(draft.diagram().edges().size());
        dialogs.attempt(() -> session.edit("Add edge", draft.withEdge(source, target), added));
    }

    void connectSelection() {
        List<Integer> ends = session.selection().nodes();
        addEdge(ends.get(0), ends.get(1));
    }

    void move(Draft moved) {
        dialogs.attempt(() -> session.edit("Move", moved.withExactCurves(), session.selection()));
    }

    void delete() {
        dialogs.attempt(() -> session.edit("Delete", session.draft().without(session.selection()), Selection.NONE));
    }

    void editLabel() {
        int node = session.selection().nodes().get(0);
        String old = session.draft().snapshot().nodes().get(node).label();
        dialogs.askText("Label", old)
                .filter(label -> !label.equals(old))
                .ifPresent(label -> dialogs.attempt(
                        () -> session.edit("Edit label", session.draft().withLabel(node, label), session.selection())));
    }
}
