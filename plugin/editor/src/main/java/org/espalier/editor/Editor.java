package org.espalier.editor;

import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import org.espalier.actions.BadInputException;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.host.HostAction;

/** An open editor window. Any thread may call it. */
public final class Editor implements AutoCloseable {
    private final EditorWindow window;
    private final CountDownLatch closed = new CountDownLatch(1);

    private Editor(Session session) {
        chooseLook();
        window = new EditorWindow(session, closed::countDown);
        window.show();
    }

    /**
     * Opens a window on a file, or on an empty graph.
     *
     * @throws BadInputException if the file cannot be read, or there is no display
     */
    public static Editor open(Optional<Path> file) throws BadInputException {
        GraphmlDocument document = file.isPresent() ? GraphmlDocument.read(file.get()) : GraphmlDocument.empty();
        requireDisplay();
        Session session = new Session(document, file.map(Path::toAbsolutePath));
        return UiThread.ask(() -> new Editor(session));
    }

    /** Fills the Layout menu, in this order. A running action that is no longer among them is cancelled. */
    public void setActions(List<HostAction> actions) {
        List<HostAction> own = List.copyOf(actions);
        if (closed.getCount() > 0) {
            EventQueue.invokeLater(() -> window.setActions(own));
        }
    }

    /** Waits until the window has been closed, by the user or by {@link #close}. */
    public void awaitClosed() throws InterruptedException {
        closed.await();
    }

    /** Closes the window without asking about unsaved work. Off the UI thread, it waits for a running action to stop. */
    @Override
    public void close() {
        if (closed.getCount() > 0) {
            EventQueue.invokeLater(window::close);
        }
        if (EventQueue.isDispatchThread()) {
            return;
        }
        try {
            closed.await();
            Optional<Job> job = window.runner().latest();
            if (job.isPresent()) {
                job.get().awaitEnd();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    EditorWindow window() {
        return window;
    }

    private static void requireDisplay() throws BadInputException {
        String advice = "; the other commands work without one";
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new BadInputException("the editor needs a display, and there is no display" + advice);
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError | LinkageError e) {
            throw new BadInputException("the editor cannot open the display (" + e.getMessage() + ")" + advice, e);
        }
    }

    private static void chooseLook() {
        UIManager.put("swing.boldMetal", false);
        try {
            UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName());
        } catch (ReflectiveOperationException | UnsupportedLookAndFeelException e) {
            // Swing's own look works everywhere.
        }
    }
}
