package org.espalier.readable.membrane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Spacing;
import org.espalier.theorem.hamilton.RandomPlaneGraphs;
import org.espalier.topology.Rotation;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class PlaneSketchTest {
    private static Diagram sketchOf(PlaneGraph graph) {
        Diagram diagram = Diagram.of(
                IntStream.range(0, graph.vertexCount())
                        .mapToObj(v -> Node.free("n" + v, 30, 20))
                        .toList(),
                IntStream.range(0, graph.edgeCount())
                        .mapToObj(e -> Edge.free(graph.origin(2 * e), graph.target(2 * e)))
                        .toList());
        Spacing spacing = Spacing.of(diagram, new Adjacency(diagram), OptionalDouble.empty());
        return new PlaneSketch(diagram, graph, spacing)
                .draw(graph.longestFaces(1).get(0), List.of(), Pace.unhurried());
    }

    @Test
    void aSketchHasNoCrossingAndTheGivenRotations() {
        for (int seed = 0; seed < 40; seed++) {
            PlaneGraph graph = RandomPlaneGraphs.any(new Random(seed), 1 + seed);
            Diagram drawn = sketchOf(graph);
            assertThat(Verifier.isPlane(drawn, Pace.unhurried()))
                    .as("seed %d", seed)
                    .isTrue();
            List<List<Integer>> rotations = Rotation.of(drawn);
            for (List<Integer> darts : rotations) {
                for (int i = 0; i < darts.size(); i++) {
                    assertThat(graph.nextAround(darts.get(i))).isEqualTo(darts.get((i + 1) % darts.size()));
                }
            }
        }
    }

    @Test
    void aTriangulationIsStraightAndItsBoxesAreApart() {
        Counts counts = Verifier.inspect(
                        sketchOf(RandomPlaneGraphs.triangulation(new Random(1), 80, 200, 1)), Pace.unhurried())
                .counts();
        assertThat(counts.bends() + counts.overlaps() + counts.crossings()).isZero();
    }
}
