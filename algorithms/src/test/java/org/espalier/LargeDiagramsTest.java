package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Monitor;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.readable.Vicinity;
import org.junit.jupiter.api.Test;

class LargeDiagramsTest {
    private static final int SIDE = 72;
    private static final double STEP = 100;

    /** A triangulated grid in which the chosen nodes are free, with further free edges. */
    private static Diagram grid(IntPredicate free, Edge... more) {
        List<Node> nodes = IntStream.range(0, SIDE * SIDE)
                .mapToObj(v -> free.test(v)
                        ? Node.free("n" + v, 20, 20)
                        : Node.fixed("n" + v, new Box(STEP * (v % SIDE), STEP * Math.floorDiv(v, SIDE), 20, 20)))
                .toList();
        List<Edge> edges = new ArrayList<>(
                Graphs.meshVersions(SIDE, 0, new Random(1)).diagram().edges());
        edges.replaceAll(edge -> edge.withFixed(true));
        edges.addAll(List.of(more));
        return Diagram.of(nodes, edges);
    }

    private static Diagram halfFree() {
        Random random = new Random(2);
        return grid(v -> random.nextBoolean());
    }

    private static Result.Drawn withThreads(int threads, Diagram input)
            throws InterruptedException, ExecutionException {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return (Result.Drawn)
                    pool.submit(() -> Espalier.extend(input, Options.DEFAULT)).get();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void tilesGiveTheSameCleanDrawingOnAnyNumberOfThreads() throws InterruptedException, ExecutionException {
        Result.Drawn alone = withThreads(1, halfFree());
        assertThat(alone.inspection().crossedEdges()).isEmpty();
        assertThat(alone.inspection().crowdedNodes()).isEmpty();
        assertThat(withThreads(4, halfFree()).diagram().equals(alone.diagram())).isTrue();
    }

    @Test
    void aFaultInALargeDrawingIsMendedWhereItIs() {
        Diagram input = halfFree();
        Diagram clean = ((Result.Drawn) Espalier.extend(input, Options.DEFAULT)).diagram();
        int moved = IntStream.range(SIDE * SIDE / 2 + 9, SIDE * SIDE)
                .filter(v -> !input.node(v).isFixed())
                .findFirst()
                .orElseThrow();
        List<Node> nodes = new ArrayList<>(clean.nodes());
        nodes.set(moved, nodes.get(moved).at(nodes.get(moved + 2).box()));
        Job job = new Job(input, Options.DEFAULT, false);
        Seams.Inspected faulty = Seams.Inspected.of(Diagram.of(nodes, clean.edges()), job.pace);
        Seams.Inspected mended = Seams.mended(job, faulty);
        assertThat(faulty.faults()).isPositive();
        assertThat(mended.faults()).isZero();
        assertThat(mended.drawing()
                        .nodes()
                        .subList(0, 20 * SIDE)
                        .equals(clean.nodes().subList(0, 20 * SIDE)))
                .isTrue();
    }

    @Test
    void onlyTheCallersThreadAsksTheMonitor() {
        Thread caller = Thread.currentThread();
        AtomicInteger strangers = new AtomicInteger();
        Monitor monitor = new Monitor() {
            private double done;

            @Override
            public boolean isCancelled() {
                strangers.addAndGet(Thread.currentThread().equals(caller) ? 0 : 1);
                return done > 0.3;
            }

            @Override
            public void progress(String stage, double fraction) {
                done = fraction;
            }
        };
        assertThatThrownBy(() -> Espalier.extend(halfFree(), Options.DEFAULT.withMonitor(monitor)))
                .isInstanceOf(CancellationException.class);
        assertThat(strangers).hasValue(0);
    }

    @Test
    void aFewNewNodesAreDrawnInAWindow() {
        Diagram input = grid(v -> v % 1700 == 500);
        assertThat(Vicinity.of(input).orElseThrow().diagram().nodes().size()).isLessThan(SIDE * SIDE / 4);
        Result.Drawn drawn = (Result.Drawn) Espalier.extend(input, Options.DEFAULT);
        assertThat(drawn.inspection().crossedEdges()).isEmpty();
        assertThat(drawn.inspection().counts().bends()).isZero();
    }

    @Test
    void anObstructionInAWindowIsNamedByTheIndicesOfTheWhole() {
        int middle = SIDE * SIDE / 2 + SIDE / 2;
        Diagram input = grid(v -> false, Edge.free(middle, middle + 3));
        Obstruction obstruction =
                ((Result.Impossible) Espalier.extend(input, Options.DEFAULT.withStrict(true))).obstruction();
        assertThat(obstruction.edges()).contains(input.edges().size() - 1);
        assertThat(obstruction.nodes()).contains(middle, middle + 3);
        assertThat(((Result.Drawn) Espalier.extend(input, Options.DEFAULT)).obstruction())
                .contains(obstruction);
    }

    @Test
    void anEdgeThatMustLeaveItsWindowIsDrawnInTheWhole() {
        List<Node> nodes = new ArrayList<>(grid(v -> false).nodes());
        // A cycle in the window would decide the matter, so only one long fixed path runs between the ends.
        List<Edge> edges = new ArrayList<>();
        int row = SIDE * (SIDE / 2);
        IntStream.range(row, row + SIDE - 1).forEach(v -> edges.add(Edge.fixed(v, v + 1, Route.STRAIGHT)));
        edges.add(Edge.free(row - SIDE + SIDE / 2, row + SIDE + SIDE / 2));
        assertThat(((Result.Drawn) Espalier.extend(Diagram.of(nodes, edges), Options.DEFAULT))
                        .inspection()
                        .crossedEdges())
                .isEmpty();
    }
}
