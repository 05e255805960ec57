package org.espalier.editor;

import static org.assertj.core.api.Assertions.fail;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Works an editor with real mouse and key events. It waits for conditions, so a slow machine only takes longer. */
final class User {
    static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;
    static final int RIGHT = InputEvent.BUTTON3_DOWN_MASK;

    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private final Robot robot = new Robot();
    private final Session session;
    private final Viewer viewer;

    User(Editor editor) throws AWTException {
        session = editor.window().session();
        viewer = editor.window().viewer();
        await("the window", () -> viewer.isShowing() && viewer.getWidth() > 0);
        reach(viewer);
    }

    Draft draft() {
        return UiThread.ask(session::draft);
    }

    /** The condition is tested on the UI thread. */
    void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!UiThread.ask(condition::getAsBoolean)) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                fail("waited in vain for " + what);
            }
            robot.delay(10);
        }
    }

    /** Waits until a label or a text area that is showing holds these words. */
    void awaitText(String words) {
        await(
                words,
                () -> showing(
                                        JLabel.class,
                                        label -> String.valueOf(label.getText()).contains(words))
                                .isPresent()
                        || showing(JTextComponent.class, text -> text.getText().contains(words))
                                .isPresent());
    }

    /** Returns the middle of a node, in the viewer's pixels. */
    Point at(String name) {
        // A note in the status bar shrinks the view, which is fitted again a few events later.
        if (!EventQueue.isDispatchThread()) {
            robot.waitForIdle();
        }
        Rectangle2D frame = UiThread.ask(() -> viewer.figures().frame(Samples.index(session.draft(), name)));
        return new Point((int) frame.getCenterX(), (int) frame.getCenterY());
    }

    void click(Point pixel) {
        moveTo(viewer, pixel);
        clickHere();
    }

    void drag(int button, Point from, Point to) {
        moveTo(viewer, from);
        robot.mousePress(button);
        moveTo(viewer, new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(viewer, to);
        robot.mouseRelease(button);
        robot.waitForIdle();
    }

    void wheel(Point pixel, int notches) {
        moveTo(viewer, pixel);
        robot.mouseWheel(notches);
        robot.waitForIdle();
    }

    void holding(int key, Runnable gesture) {
        robot.keyPress(key);
        try {
            gesture.run();
        } finally {
            robot.keyRelease(key);
        }
    }

    void key(int key) {
        robot.keyPress(key);
        robot.keyRelease(key);
    }

    /** Presses a key, with Ctrl or without, once the main window has the keyboard. */
    void shortcut(boolean control, int key) {
        awaitKeyboard();
        if (control) {
            holding(KeyEvent.VK_CONTROL, () -> key(key));
        } else {
            key(key);
        }
    }

    void choose(String menu, String item) {
        // Swing shuts a menu when the focus comes back from a dialog, so that must be over first.
        awaitKeyboard();
        press(menu);
        press(item);
    }

    /** Clicks the button or menu item whose text starts so. */
    void press(String text) {
        AbstractButton button = awaitFound(
                text,
                () -> showing(
                        AbstractButton.class,
                        candidate -> candidate.isEnabled()
                                && String.valueOf(candidate.getText()).startsWith(text)));
        clickOn(button);
    }

    /** Puts a text into the first field of the open dialog that has this name, or any name if it is empty. */
    void fill(String name, String text) {
        JTextComponent field = awaitFound(
                "a field " + name,
                () -> showing(
                        JTextComponent.class,
                        candidate -> candidate.isEditable()
                                && SwingUtilities.getWindowAncestor(candidate) instanceof JDialog
                                && (name.isEmpty() || name.equals(candidate.getName()))));
        clickOn(field);
        await(
                "the keyboard",
                () -> field.equals(
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()));
        // Which keys give which letters depends on the keyboard's layout.
        UiThread.ask(() -> {
            field.setText(text);
            return field;
        });
    }

    private void awaitKeyboard() {
        await("the keyboard", () -> {
            viewer.requestFocus();
            return viewer.isFocusOwner();
        });
        robot.waitForIdle();
    }

    private <T> T awaitFound(String what, Supplier<Optional<T>> search) {
        await(what, () -> search.get().isPresent());
        robot.waitForIdle();
        return UiThread.ask(search).orElseThrow();
    }

    private void clickOn(Component component) {
        reach(component);
        clickHere();
    }

    /**
     * Waits until the mouse is really over a component. With no window manager, Java can be wrong about where a new
     * window is until that window moves.
     */
    private void reach(Component component) {
        long start = System.nanoTime();
        for (int nudge = 1; ; nudge = -nudge) {
            moveTo(component, UiThread.ask(() -> new Point(component.getWidth() / 2, component.getHeight() / 2)));
            robot.waitForIdle();
            if (UiThread.ask(() -> component.getMousePosition() != null)) {
                return;
            }
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                fail("the mouse cannot reach " + component);
            }
            int offset = nudge;
            UiThread.ask(() -> {
                Window window = SwingUtilities.getWindowAncestor(component);
                window.setLocation(window.getX() + offset, window.getY());
                window.toFront();
                return window;
            });
            robot.waitForIdle();
        }
    }

    private void clickHere() {
        robot.mousePress(LEFT);
        robot.mouseRelease(LEFT);
        robot.waitForIdle();
    }

    /** The four events go out together, so that no slowness makes two clicks of them. */
    void doubleClick(Point pixel) {
        moveTo(viewer, pixel);
        robot.mousePress(LEFT);
        robot.mouseRelease(LEFT);
        clickHere();
    }

    private void moveTo(Component component, Point pixel) {
        Point corner = UiThread.ask(component::getLocationOnScreen);
        robot.mouseMove(corner.x + pixel.x, corner.y + pixel.y);
    }

    /** Searches the newest window first. */
    private static <T extends Component> Optional<T> showing(Class<T> type, Predicate<T> wanted) {
        Window[] windows = Window.getWindows();
        return Stream.iterate(windows.length - 1, i -> i >= 0, i -> i - 1)
                .flatMap(i -> withDescendants(windows[i]))
                .filter(component -> type.isInstance(component) && component.isShowing())
                .map(type::cast)
                .filter(wanted)
                .findFirst();
    }

    private static Stream<Component> withDescendants(Component component) {
        Component[] children = component instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(component), Arrays.stream(children).flatMap(User::withDescendants));
    }
}
