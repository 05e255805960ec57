package org.espalier.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Monitor;
import org.espalier.model.Options;
import org.espalier.model.Result;

/** Times the stages of one {@code extend} from file to file, in a fresh JVM, by the progress that it reports. */
final class Stopwatch implements Monitor {
    private static final String READING = "Reading";
    private static final String WRITING = "Writing";
    private static final String COUNTS = "counts";
    private static final int NEW_NODES = 10;

    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private String stage = READING;
    private long since = System.nanoTime();

    /** Takes the input and the output file. Prints a line NAME=SECONDS for each stage, and then the counts. */
    public static void main(String[] arguments) throws Exception {
        Stopwatch watch = new Stopwatch();
        GraphmlDocument document = GraphmlDocument.read(Path.of(arguments[0]));
        Diagram problem = Meshes.problemOf(document).diagram();
        watch.progress("Preparing", 0);
        Result.Drawn drawn = (Result.Drawn) Espalier.extend(problem, Options.DEFAULT.withMonitor(watch));
        watch.progress(WRITING, 1);
        Files.write(Path.of(arguments[1]), document.write(drawn.diagram()));
        watch.progress("Done", 1);
        watch.seconds.forEach((name, time) -> System.out.println(name + "=" + time));
        Counts counts = drawn.inspection().counts();
        System.out.println(COUNTS + "="
                + IntStream.of(problem.nodes().size(), counts.crossings(), counts.hits(), counts.overlaps())
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")));
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void progress(String next, double fraction) {
        long now = System.nanoTime();
        seconds.merge(stage, (now - since) / 1e9, Double::sum);
        stage = next;
        since = now;
    }

    static void printTenNewNodes(Bench bench, List<Integer> sizes) throws Exception {
        Table.head(
                "Nodes", "Reading, s", "Writing, s", "Layout, s", "Layout / reading and writing", "Crossings", "Hits");
        for (int size : sizes) {
            Path file = bench.file("ten.graphml");
            Meshes.write(Meshes.of(size, NEW_NODES), false, file);
            Times times = Times.of(bench.median(command(bench, Bench.HEAP, file)));
            double reading = times.stages().get(READING);
            double writing = times.stages().get(WRITING);
            double layout = times.total() - reading - writing;
            List<Integer> counts = times.counts();
            Table.row(
                    counts.get(0),
                    reading,
                    writing,
                    layout,
                    layout / (reading + writing),
                    counts.get(1),
                    counts.get(2));
        }
    }

    static void printStages(Bench bench, List<Integer> sizes) throws Exception {
        for (int size : sizes) {
            Bench.Run run = bench.run(command(bench, "-XX:MaxRAMPercentage=60", bench.mesh(size)));
            Times times = Times.of(run);
            List<Integer> counts = times.counts();
            Table.head("Nodes", "Seconds", "Peak memory, MB", "Crossings", "Hits", "Overlaps");
            Table.row(counts.get(0), run.seconds(), run.peak(), counts.get(1), counts.get(2), counts.get(3));
            System.out.println();
            Table.head("Stage", "Seconds", "Share");
            times.stages().forEach((name, time) -> Table.row(name, time, Math.round(100 * time / times.total()) + "%"));
            System.out.println();
        }
    }

    private static List<String> command(Bench bench, String heap, Path input) {
        return Bench.java(heap, Stopwatch.class, List.of(input, bench.file("drawn.graphml")));
    }

    /** What {@link #main} printed. The counts are of nodes, crossings, hits and overlaps. */
    private record Times(Map<String, Double> stages, List<Integer> counts) {
        static Times of(Bench.Run run) {
            Map<String, Double> stages = new LinkedHashMap<>();
            List<Integer> counts = new ArrayList<>();
            run.output().lines().map(line -> line.split("=")).forEach(pair -> {
                if (pair[0].equals(COUNTS)) {
                    Stream.of(pair[1].split(" ")).map(Integer::valueOf).forEach(counts::add);
                } else {
                    stages.put(pair[0], Double.valueOf(pair[1]));
                }
            });
            return new Times(stages, counts);
        }

        double total() {
            return stages.values().stream().mapToDouble(time -> time).sum();
        }
    }
}
