package org.espalier.benchmarks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.espalier.actions.BadInputException;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;
import org.jgrapht.Graph;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.Statistics;

/** The extension test beside JGraphT's plain planarity test of the same graph, in JMH. Neither builds its input. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 7, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xms2g", Bench.HEAP})
public class ExtensionTestBenchmark {
    @Param("mesh.graphml")
    public String file;

    private Diagram diagram;

    @Setup
    public void read() throws BadInputException {
        diagram = Meshes.read(Path.of(file));
    }

    @Benchmark
    public Skeleton skeleton() {
        return Skeleton.of(diagram, Pace.unhurried());
    }

    /** The cast fails the run if the answer is wrong, since a "no" may come early. */
    @Benchmark
    public Verdict.Extends skeletonAndTest() {
        return (Verdict.Extends) ExtensionTest.run(diagram, Pace.unhurried());
    }

    @Benchmark
    public boolean planarity(Plain plain) {
        return new BoyerMyrvoldPlanarityInspector<>(plain.graph).isPlanar();
    }

    static void print(Bench bench, List<Integer> sizes) throws Exception {
        Table.head("Work", "Nodes", "Milliseconds", "Standard deviation", "Times JGraphT's");
        for (int size : sizes) {
            Path mesh = bench.mesh(size);
            int nodes = Meshes.read(mesh).nodes().size();
            Map<String, Statistics> times = new HashMap<>();
            new Runner(new OptionsBuilder()
                            .include(ExtensionTestBenchmark.class.getName())
                            .param("file", mesh.toString())
                            .output(bench.file("jmh.log").toString())
                            .shouldFailOnError(true)
                            .build())
                    .run()
                    .forEach(run -> times.put(
                            run.getPrimaryResult().getLabel(),
                            run.getPrimaryResult().getStatistics()));
            double peer = times.get("planarity").getMean();
            BiConsumer<String, Statistics> row = (work, time) -> Table.row(
                    work,
                    nodes,
                    Math.round(time.getMean()),
                    Math.round(time.getStandardDeviation()),
                    time.getMean() / peer);
            row.accept("JGraphT's `BoyerMyrvoldPlanarityInspector.isPlanar`", times.get("planarity"));
            row.accept("`ExtensionTest.run`, skeleton included", times.get("skeletonAndTest"));
            row.accept("`Skeleton.of` alone", times.get("skeleton"));
        }
    }

    /** The graph without its drawing. */
    @State(Scope.Benchmark)
    public static class Plain {
        private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);

        @Setup
        public void build(ExtensionTestBenchmark of) {
            IntStream.range(0, of.diagram.nodes().size()).forEach(graph::addVertex);
            of.diagram.edges().forEach(edge -> graph.addEdge(edge.source(), edge.target()));
        }
    }
}
