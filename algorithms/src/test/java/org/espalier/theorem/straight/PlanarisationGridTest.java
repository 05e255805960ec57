package org.espalier.theorem.straight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.planarise.Planarisation;
import org.espalier.theorem.hamilton.RandomPlaneGraphs;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class PlanarisationGridTest {
    private static final Pace PACE = Pace.unhurried();

    @Test
    void drawsMultigraphsWithoutCrossingsOrOverlaps() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            PlaneGraph graph = RandomPlaneGraphs.any(random, 1 + seed % 12);
            List<Integer> darts = IntStream.range(0, graph.edgeCount())
                    .mapToObj(edge -> 2 * edge + random.nextInt(2))
                    .toList();
            Diagram diagram = Diagram.of(
                    nodes(graph.vertexCount(), seed % 2 * 20.5),
                    darts.stream()
                            .map(dart -> Edge.free(graph.origin(dart), graph.target(dart)))
                            .toList());
            ExactDrawing drawing = new PlanarisationGrid(new Planarisation(
                            graph, darts.stream().map(List::of).toList()))
                    .draw(diagram, edge -> false, random.nextInt(2 * darts.size() + 1) - 1, PACE);
            assertThat(Verifier.isPlane(diagram, drawing, PACE)).isTrue();
            Inspection inspection = Verifier.inspect(diagram, drawing, PACE);
            assertThat(inspection.counts().overlaps()).isZero();
            assertThat(inspection.counts().maxBends()).isLessThanOrEqualTo(2);
        }
    }

    @Test
    void theChosenOneOfTwoParallelEdgesStaysStraight() {
        Diagram diagram = Diagram.of(nodes(2, 0), List.of(Edge.free(0, 1), Edge.free(0, 1)));
        Planarisation twins = new Planarisation(
                new PlaneGraph(List.of(new int[] {0, 2}, new int[] {1, 3})), List.of(List.of(0), List.of(2)));
        assertThat(new PlanarisationGrid(twins)
                        .draw(diagram, edge -> edge == 1, -1, PACE)
                        .routes()
                        .values())
                .extracting(route -> route.bends().size())
                .containsExactly(1, 0);
    }

    private static List<Node> nodes(int count, double side) {
        return IntStream.range(0, count)
                .mapToObj(v -> Node.free("n" + v, side, side))
                .toList();
    }
}
