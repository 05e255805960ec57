package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.SwingUtilities;

/** Sees the editor as its user does, by the windows on the screen, whichever class loader made them. */
final class Windows {
    static final String NO_DISPLAY = "org.espalier.bundle.Windows#noDisplay";

    private Windows() {}

    static boolean noDisplay() {
        return GraphicsEnvironment.isHeadless();
    }

    static <T> T onScreen(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        return task.get();
    }

    static List<JFrame> showing() throws Exception {
        return onScreen(() -> Stream.of(Frame.getFrames())
                .filter(frame -> frame instanceof JFrame && frame.isShowing())
                .map(JFrame.class::cast)
                .toList());
    }

    static JFrame awaitEditor() throws Exception {
        Patience.eventually(() -> assertThat(showing()).hasSize(1));
        return showing().get(0);
    }

    static List<JMenuItem> items(JFrame frame, String menuTitle) throws Exception {
        return onScreen(() -> {
            JMenu menu = IntStream.range(0, frame.getJMenuBar().getMenuCount())
                    .mapToObj(frame.getJMenuBar()::getMenu)
                    .filter(found -> found != null && found.getText().equals(menuTitle))
                    .findFirst()
                    .orElseThrow();
            List<JMenuItem> items = new ArrayList<>();
            for (var part : menu.getMenuComponents()) {
                if (part instanceof JMenuItem item) {
                    items.add(item);
                }
            }
            return items;
        });
    }

    static List<String> layoutMenu(JFrame frame) throws Exception {
        return items(frame, "Layout").stream().map(JMenuItem::getText).toList();
    }

    static JMenuItem item(JFrame frame, String menuTitle, String start) throws Exception {
        return items(frame, menuTitle).stream()
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    static void click(JMenuItem item) {
        SwingUtilities.invokeLater(() -> item.doClick(0));
    }

    static void close(JFrame frame) {
        SwingUtilities.invokeLater(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
    }
}
