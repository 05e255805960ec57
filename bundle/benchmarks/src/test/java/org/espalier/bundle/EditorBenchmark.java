package org.espalier.bundle;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.RepaintManager;
import org.espalier.cli.Main;

/**
 * Times the menu actions in the real editor, inside Felix, from the click until the result is painted. It needs a
 * display, and the built jar on the class path. The argument is the file to open.
 */
public final class EditorBenchmark {
    private static final int WARM_UPS = 2;
    private static final int RUNS = 5;

    private final JFrame window;
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();
    private final Map<String, String> replies = new LinkedHashMap<>();

    private EditorBenchmark(JFrame window) {
        this.window = window;
    }

    public static void main(String[] arguments) throws Exception {
        new Thread(() -> Main.main(new String[] {"editor", arguments[0]})).start();
        while (Windows.showing().isEmpty()
                || Windows.layoutMenu(Windows.showing().get(0)).size() < 5) {
            Thread.sleep(50);
        }
        EditorBenchmark benchmark = new EditorBenchmark(Windows.showing().get(0));
        for (int round = 0; round < WARM_UPS + RUNS; round++) {
            benchmark.round();
        }
        benchmark.print();
        Windows.close(benchmark.window);
    }

    private void round() throws Exception {
        time("Lay out a random half, keep the rest", "Lay out selection");
        time("Check drawing", "Check drawing");
        time("Route all edges", "Route edges");
        pick(Windows.item(window, "Edit", "Select all"));
        time("Lay out all nodes", "Lay out selection");
        pick(Windows.item(window, "Edit", "Select all"));
        pick(Windows.item(window, "Edit", "Invert selection"));
        JMenuItem undo = Windows.item(window, "Edit", "Undo");
        while (Windows.onScreen(undo::isEnabled)) {
            pick(undo);
        }
    }

    private void time(String task, String title) throws Exception {
        JMenuItem item = Windows.item(window, "Layout", title);
        paint();
        long start = System.nanoTime();
        pick(item);
        // The Layout menu is disabled while an action runs.
        while (!Windows.onScreen(item::isEnabled)) {
            Thread.sleep(5);
        }
        paint();
        seconds.computeIfAbsent(task, key -> new ArrayList<>()).add((System.nanoTime() - start) / 1e9);
        replies.put(task, Windows.onScreen(this::message));
    }

    private static void pick(JMenuItem item) throws Exception {
        Windows.onScreen(() -> {
            item.doClick(0);
            return item;
        });
    }

    private void paint() throws Exception {
        Windows.onScreen(() -> {
            RepaintManager.currentManager(window).paintDirtyRegions();
            window.getToolkit().sync();
            return window;
        });
    }

    private String message() {
        return within(window)
                .filter(part -> "message".equals(part.getName()))
                .map(label -> ((JLabel) label).getText())
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Component> within(Component part) {
        Component[] children = part instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(part), Stream.of(children).flatMap(EditorBenchmark::within));
    }

    private void print() {
        System.out.println("| Action | Seconds, first run | Seconds, warm median of " + RUNS + " | Reply |");
        System.out.println("|---|---|---|---|");
        seconds.forEach((task, times) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %s |%n",
                task,
                times.get(0),
                times.stream().skip(WARM_UPS).sorted().toList().get(RUNS / 2),
                replies.get(task)));
    }
}
