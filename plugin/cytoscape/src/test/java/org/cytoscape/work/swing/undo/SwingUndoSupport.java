package org.cytoscape.work.swing.undo;

import javax.swing.undo.UndoableEditSupport;

/** Stands in for the service behind the Edit menu. */
public interface SwingUndoSupport {
    UndoableEditSupport getUndoableEditSupport();
}
