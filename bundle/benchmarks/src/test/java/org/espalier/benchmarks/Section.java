package org.espalier.benchmarks;

import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.espalier.RuleBenchmark;
import org.espalier.TheoremBenchmark;
import org.espalier.bundle.EditorBenchmark;

/** The sections of docs/performance.md, with the node counts that each uses unless told otherwise. */
enum Section {
    SMALL("A small file", WholeProcess::alone, 50),
    NEATO("Beside neato", WholeProcess::besideNeato, 4000),
    LIBAVOID("Beside neato and libavoid", WholeProcess::besideLibavoid, 400),
    SCALE("Growth", WholeProcess::alone, 10_000, 100_000),
    TEST("The extension test", ExtensionTestBenchmark::print, 100_000),
    TEN("Ten new nodes", Stopwatch::printTenNewNodes, 100_000),
    RULES("Layouts that allow some crossings", (bench, sizes) -> bench.show(RuleBenchmark.class, List.of())),
    THEOREMS("The constructions", (bench, sizes) -> bench.show(TheoremBenchmark.class, sizes), 50, 100, 200),
    TRAP("The greedy trap", (bench, sizes) -> bench.show(GreedyTrapBenchmark.class, List.of())),
    EDITOR("The editor", Section::printEditor, 1024),
    MILLION("A million nodes", Stopwatch::printStages, 1_000_000),
    PICTURE("The picture", SideBySide::paint, 100);

    final String title;
    final Work work;
    final List<Integer> sizes;

    Section(String title, Work work, Integer... sizes) {
        this.title = title;
        this.work = work;
        this.sizes = List.of(sizes);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static void printEditor(Bench bench, List<Integer> sizes) throws Exception {
        List<String> display = List.of("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x1024x24");
        boolean virtual = bench.works(List.of("xvfb-run", "--help"));
        if (!virtual && GraphicsEnvironment.isHeadless()) {
            System.out.println("Skipped: there is no display, and no xvfb-run.");
            return;
        }
        for (int size : sizes) {
            Path file = bench.file("unplaced.graphml");
            Meshes.write(Meshes.halfFree(size), false, file);
            List<String> command = new ArrayList<>(virtual ? display : List.of());
            command.addAll(Bench.java(Bench.HEAP, EditorBenchmark.class, List.of(file)));
            System.out.print(bench.run(command).output());
        }
    }

    /** Measures, and prints a table. */
    interface Work {
        void print(Bench bench, List<Integer> sizes) throws Exception;
    }
}
