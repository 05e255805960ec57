package org.espalier.editor;

import static org.espalier.editor.Menu.bare;
import static org.espalier.editor.Menu.command;
import static org.espalier.editor.Menu.shiftCommand;

import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.espalier.actions.Selection;
import org.espalier.actions.swing.PlainText;
import org.espalier.host.HostAction;
import org.espalier.host.Reply;
import org.espalier.model.Layer;
import org.jspecify.annotations.Nullable;

/** Puts the window together: viewer, menus and status bar. Only the UI thread may touch it. */
final class EditorWindow {
    private static final double ZOOM_STEP = 1.25;
    private static final int NUMBER_KEYS = 9;

    private final JFrame frame = new JFrame();
    private final Menu fileMenu = new Menu("File");
    private final Menu editMenu = new Menu("Edit");
    private final Menu viewMenu = new Menu("View");
    private final Menu layoutMenu = new Menu("Layout");
    private final List<Menu> menus = List.of(fileMenu, editMenu, viewMenu, layoutMenu);
    private final Dialogs dialogs = new Dialogs(frame);
    private final Session session;
    private final Runnable whenClosed;
    private final Viewer viewer;
    private final Runner runner;
    private final FileCommands files;
    private Map<String, String> options = Map.of();
    private @Nullable HostAction lastStarted;

    EditorWindow(Session session, Runnable whenClosed) {
        this.session = session;
        this.whenClosed = whenClosed;
        viewer = new Viewer(session);
        StatusBar status = new StatusBar(session);
        runner = new Runner(status, dialogs, viewer::refit, this::refresh);
        files = new FileCommands(session, viewer, dialogs, status, runner);
        EditCommands edits = new EditCommands(session, dialogs);
        Gestures gestures = new Gestures(session, viewer, edits);

        fillFileMenu();
        fillEditMenu(edits);
        fillViewMenu();
        setActions(List.of());
        JMenuBar bar = new JMenuBar();
        bar.setBackground(Colors.PANEL);
        bar.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Colors.RULE));
        menus.forEach(bar::add);
        bind(bare(KeyEvent.VK_ESCAPE), () -> escape(gestures));
        bind(shiftCommand(KeyEvent.VK_Z), session::redo);
        session.onChange(this::refresh);
        refresh();

        frame.setJMenuBar(bar);
        frame.add(viewer, BorderLayout.CENTER);
        frame.add(status, BorderLayout.SOUTH);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                closeIfAllowed();
            }
        });
    }

    void show() {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(1000, screen.width), Math.min(680, screen.height));
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
        viewer.fit();
        viewer.requestFocusInWindow();
    }

    /** Closes without asking. */
    void close() {
        runner.stop();
        for (Window dialog : frame.getOwnedWindows()) {
            dialog.dispose();
        }
        frame.dispose();
        whenClosed.run();
    }

    Runner runner() {
        return runner;
    }

    Session session() {
        return session;
    }

    Viewer viewer() {
        return viewer;
    }

    void setActions(List<HostAction> actions) {
        if (lastStarted != null && !actions.contains(lastStarted)) {
            runner.cancel();
            lastStarted = null;
        }
        layoutMenu.removeAll();
        for (int i = 0; i < actions.size(); i++) {
            HostAction action = actions.get(i);
            KeyStroke key = i < NUMBER_KEYS ? command(KeyEvent.VK_1 + i) : null;
            layoutMenu
                    .item(action::title, key, () -> !runner.isBusy(), () -> run(action))
                    .setToolTipText(PlainText.line(action.help()));
        }
        if (!actions.isEmpty()) {
            layoutMenu.addSeparator();
        }
        layoutMenu.item(
                () -> "Options\u2026",
                command(KeyEvent.VK_COMMA),
                () -> actions.stream().anyMatch(action -> !action.options().isEmpty()),
                () -> options = dialogs.askOptions(actions, options));
    }

    private void run(HostAction action) {
        Map<String, String> values = Map.copyOf(options);
        lastStarted = action;
        runner.start(action.title(), monitor -> {
            SessionHost host = new SessionHost(session, files::askForSecond);
            Reply reply = action.run(host, values, monitor);
            List<String> notes = Stream.concat(reply.notes().stream(), host.notes().stream())
                    .distinct()
                    .toList();
            return new Reply(reply.kind(), reply.summary(), notes);
        });
    }

    private void fillFileMenu() {
        fileMenu.item("New", command(KeyEvent.VK_N), files::startAfresh);
        fileMenu.item("Open\u2026", command(KeyEvent.VK_O), files::open);
        fileMenu.addSeparator();
        fileMenu.item("Save", command(KeyEvent.VK_S), files::save);
        fileMenu.item("Save as\u2026", shiftCommand(KeyEvent.VK_S), files::saveAs);
        fileMenu.item(
                () -> "Export picture\u2026", command(KeyEvent.VK_E), () -> !runner.isBusy(), files::exportPicture);
        fileMenu.addSeparator();
        fileMenu.item("Close", command(KeyEvent.VK_W), this::closeIfAllowed);
    }

    private void fillEditMenu(EditCommands edits) {
        editMenu.item(
                () -> "Undo" + session.undoTitle().map(title -> ": " + title).orElse(""),
                command(KeyEvent.VK_Z),
                () -> session.undoTitle().isPresent(),
                session::undo);
        editMenu.item(
                () -> "Redo" + session.redoTitle().map(title -> ": " + title).orElse(""),
                command(KeyEvent.VK_Y),
                () -> session.redoTitle().isPresent(),
                session::redo);
        editMenu.addSeparator();
        editMenu.item("Add node", bare(KeyEvent.VK_INSERT), () -> edits.addNode(viewer.toDrawing(viewer.getCenter())));
        editMenu.item(
                () -> "Add edge between two nodes",
                command(KeyEvent.VK_J),
                () -> session.selection().nodes().size() == 2,
                edits::connectSelection);
        editMenu.item(
                () -> "Edit label\u2026",
                bare(KeyEvent.VK_F2),
                () -> session.selection().nodes().size() == 1,
                edits::editLabel);
        editMenu.item(
                () -> "Delete",
                bare(KeyEvent.VK_DELETE),
                () -> !session.selection().isEmpty(),
                edits::delete);
        editMenu.addSeparator();
        editMenu.item("Select all", command(KeyEvent.VK_A), session::selectAll);
        editMenu.item("Invert selection", command(KeyEvent.VK_I), session::invertSelection);
    }

    private void fillViewMenu() {
        viewMenu.item("Zoom in", command(KeyEvent.VK_EQUALS), () -> viewer.zoom(ZOOM_STEP, viewer.getCenter()));
        viewMenu.item("Zoom out", command(KeyEvent.VK_MINUS), () -> viewer.zoom(1 / ZOOM_STEP, viewer.getCenter()));
        viewMenu.item("Actual size", shiftCommand(KeyEvent.VK_0), viewer::zoomToActualSize);
        viewMenu.item("Fit", command(KeyEvent.VK_0), viewer::fit);
        viewMenu.addSeparator();
        addLayerItem("Red graph", KeyEvent.VK_R, Layer.RED);
        addLayerItem("Blue graph", KeyEvent.VK_B, Layer.BLUE);
        addLayerItem("Both graphs", KeyEvent.VK_G, Layer.BOTH);
        bind(command(KeyEvent.VK_PLUS), () -> viewer.zoom(ZOOM_STEP, viewer.getCenter()));
    }

    private void addLayerItem(String text, int key, Layer layer) {
        viewMenu.alternative(
                text,
                command(key),
                () -> session.draft().layering().isPair(),
                () -> session.inView() == layer,
                () -> session.show(layer));
    }

    private void bind(KeyStroke key, Runnable command) {
        viewer.registerKeyboardAction(event -> command.run(), key, JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    private void escape(Gestures gestures) {
        if (gestures.abort()) {
            return;
        }
        if (runner.isBusy()) {
            runner.cancel();
        } else {
            session.select(Selection.NONE);
        }
    }

    private void closeIfAllowed() {
        if (files.mayDiscard()) {
            close();
        }
    }

    private void refresh() {
        frame.setTitle((session.isUnsaved() ? "*" : "") + session.name() + " - Espalier");
        menus.forEach(Menu::refresh);
    }
}
