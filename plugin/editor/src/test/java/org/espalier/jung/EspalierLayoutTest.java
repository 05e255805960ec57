package org.espalier.jung;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edu.uci.ics.jung.graph.Graph;
import edu.uci.ics.jung.graph.SparseMultigraph;
import edu.uci.ics.jung.visualization.DefaultVisualizationModel;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.espalier.Espalier;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Method;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.junit.jupiter.api.Test;

class EspalierLayoutTest {
    private final Graph<Integer, Integer> graph = new SparseMultigraph<>();

    @Test
    void keepsLockedVerticesAndShowsADrawingWithoutCrossings() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            List.copyOf(graph.getVertices()).forEach(graph::removeVertex);
            for (int v = 1; v < 14; v++) {
                int parent = random.nextInt(v);
                join(v, parent);
                join(v, random.nextBoolean() ? v : parent);
            }
            EspalierLayout<Integer, Integer> layout = layout(Options.DEFAULT);
            layout.setInitializer(v -> new Point2D.Double(0.1 + 70.7 * v, 0.3 + 39.1 * v * v));
            layout.lockOnly(v -> v < 3);
            assertThat(layout.extend()).isInstanceOf(Result.Drawn.class);
            assertThat(layout.apply(2)).isEqualTo(new Point2D.Double(0.1 + 70.7 * 2, 0.3 + 39.1 * 2 * 2));
            Counts counts = Espalier.inspect(shown(layout)).counts();
            assertThat(List.of(counts.crossings(), counts.hits(), counts.overlaps()))
                    .containsOnly(0);
        }
    }

    @Test
    void aViewerRunsItOnceAndSeesAllOfIt() {
        complete(4);
        join(0, 0);
        EspalierLayout<Integer, Integer> layout = layout(Options.DEFAULT);
        assertThat(layout.result()).isEmpty();
        new DefaultVisualizationModel<>(layout).getGraphLayout().setSize(new Dimension(50, 50));
        Result.Drawn drawn = (Result.Drawn) layout.result().orElseThrow();
        layout.setSize(new Dimension(900, 900));
        assertThat(layout.result()).containsSame(drawn);
        for (int e = 0; e < graph.getEdgeCount(); e++) {
            assertThat(shown(layout).shownPoints(e))
                    .isEqualTo(drawn.diagram().shownPoints(e))
                    .allMatch(point -> point.x() >= 20 && point.y() >= 20);
        }
    }

    @Test
    void pinRoutesWhatExtendKeepsAndBendsSurviveLaterRuns() {
        complete(4);
        EspalierLayout<Integer, Integer> layout = layout(Options.DEFAULT);
        layout.setInitializer(v -> new Point2D.Double(v % 2 * 200, v < 2 ? 0 : 200));
        layout.lockOnly(v -> true);
        layout.initialize();
        assertThat(Espalier.inspect(shown(layout)).counts().crossings()).isOne();
        layout.pin();
        Diagram pinned = shown(layout);
        assertThat(Espalier.inspect(pinned).counts().crossings()).isZero();
        join(4, 0);
        layout.reset();
        assertThat(shown(layout).nodes()).containsAll(pinned.nodes());
        assertThat(shown(layout).edges()).containsAll(pinned.edges());
        assertThat(Espalier.inspect(shown(layout)).counts().overlaps()).isZero();
    }

    @Test
    void bendsFollowOnlyWhenBothEndsMove() {
        join(0, 1);
        join(0, 1);
        EspalierLayout<Integer, Integer> layout = layout(Options.DEFAULT);
        layout.setInitializer(v -> new Point2D.Double(100 * v, 0));
        layout.pin();
        int bent = layout.bends(0).isEmpty() ? 1 : 0;
        Point2D bend = layout.bends(bent).get(0);
        layout.setLocation(0, new Point2D.Double(0, 64));
        assertThat(layout.bends(bent).get(0)).isEqualTo(bend);
        layout.setLocation(1, new Point2D.Double(100, 64));
        assertThat(layout.bends(bent).get(0)).isEqualTo(new Point2D.Double(bend.getX(), bend.getY() + 64));
    }

    @Test
    void aRefusalOrACancelMovesNothing() {
        complete(5);
        EspalierLayout<Integer, Integer> strict = layout(Options.DEFAULT.withStrict(true));
        EspalierLayout<Integer, Integer> cancelled = layout(Options.DEFAULT.withMonitor(() -> true));
        strict.setInitializer(v -> new Point2D.Double(v, v));
        cancelled.setInitializer(strict);
        Diagram before = shown(strict);
        assertThat(strict.extend()).isInstanceOf(Result.Impossible.class);
        assertThatThrownBy(cancelled::extend).isInstanceOf(CancellationException.class);
        assertThat(List.of(shown(strict), shown(cancelled))).containsOnly(before);
    }

    @Test
    void anotherGraphKeepsTheLockedLocations() {
        EspalierLayout<Integer, Integer> layout =
                new EspalierLayout<>(new SparseMultigraph<>(), v -> new Dimension(20, 20), Options.DEFAULT);
        layout.setSize(new Dimension(100, 100));
        layout.setLocation(0, new Point2D.Double(-500, 7));
        layout.lock(0, true);
        complete(3);
        layout.setGraph(graph);
        assertThat(layout.apply(0)).isEqualTo(new Point2D.Double(-500, 7));
        assertThat(Espalier.inspect(shown(layout)).counts().overlaps()).isZero();
    }

    @Test
    void aConstructionThatDoublesCannotHoldMovesNothing() {
        complete(4);
        EspalierLayout<Integer, Integer> layout =
                new EspalierLayout<>(graph, v -> new Dimension(0, 0), Options.DEFAULT.withMethod(Method.THEOREM));
        // This far out, doubles have no fractions.
        layout.setInitializer(v -> new Point2D.Double(5e15 + v, 5e15));
        layout.lockOnly(v -> v < 2);
        assertThatThrownBy(layout::extend)
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("more digits");
        assertThat(graph.getEdges()).allMatch(edge -> layout.bends(edge).isEmpty());
    }

    private EspalierLayout<Integer, Integer> layout(Options options) {
        return new EspalierLayout<>(graph, v -> new Dimension(20, 20), options);
    }

    private void join(int a, int b) {
        graph.addEdge(graph.getEdgeCount(), a, b);
    }

    private void complete(int count) {
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                join(a, b);
            }
        }
    }

    /** Returns what a JUNG program sees. */
    private Diagram shown(EspalierLayout<Integer, Integer> layout) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < graph.getVertexCount(); v++) {
            nodes.add(Node.fixed("" + v, Box.around(point(layout.apply(v)), 20, 20)));
        }
        List<Edge> edges = new ArrayList<>();
        for (int e = 0; e < graph.getEdgeCount(); e++) {
            Route route = Route.through(
                    layout.bends(e).stream().map(EspalierLayoutTest::point).toList());
            edges.add(Edge.fixed(
                    graph.getEndpoints(e).getFirst(), graph.getEndpoints(e).getSecond(), route));
        }
        return Diagram.of(nodes, edges);
    }

    private static Point point(Point2D point) {
        return new Point(point.getX(), point.getY());
    }
}
