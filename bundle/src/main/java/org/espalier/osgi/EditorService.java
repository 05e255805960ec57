package org.espalier.osgi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.actions.BadInputException;
import org.espalier.editor.Editor;
import org.osgi.framework.BundleContext;

/**
 * Opens an editor on a file and waits until it is closed. The answer is why it could not be opened, or else empty. The
 * service has only JDK types, since its caller stands outside the framework and shares no class with the bundle.
 */
final class EditorService implements Function<Optional<Path>, Optional<String>>, AutoCloseable {
    private final BundleContext context;
    private final List<Session> sessions = new ArrayList<>();
    private boolean closed;

    EditorService(BundleContext context) {
        this.context = context;
    }

    @Override
    public Optional<String> apply(Optional<Path> file) {
        try {
            Editor editor = Editor.open(file);
            Session session = new Session(editor, new ActionTracker(context, editor::setActions));
            try {
                if (admit(session)) {
                    editor.awaitClosed();
                }
            } finally {
                session.close();
                forget(session);
            }
        } catch (BadInputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** Returns false if the bundle was stopped while the file was being read. */
    private synchronized boolean admit(Session session) {
        if (!closed) {
            sessions.add(session);
            session.actions().open();
        }
        return !closed;
    }

    private synchronized void forget(Session session) {
        sessions.remove(session);
    }

    @Override
    public synchronized void close() {
        closed = true;
        sessions.forEach(Session::close);
    }

    private record Session(Editor editor, ActionTracker actions) {
        void close() {
            actions.close();
            editor.close();
        }
    }
}
