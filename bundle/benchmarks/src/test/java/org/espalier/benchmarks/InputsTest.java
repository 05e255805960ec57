package org.espalier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.espalier.Espalier;
import org.espalier.model.Box;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    @Test
    void aMeshHasACleanDrawing() {
        Diagram mesh = Meshes.halfFree(900);
        Counts counts = Espalier.inspect(mesh).counts();

        assertThat(counts.crossings() + counts.hits() + counts.overlaps()).isZero();
        assertThat(mesh.nodes()).hasSize(900).filteredOn(Node::isFixed).hasSize(450);
        assertThat(mesh.edges()).hasSizeBetween(1650, 1900);
    }

    @Test
    void theFileKeepsTheFixedPartAndDoesNotGiveAwayTheRest(@TempDir Path folder) throws Exception {
        Diagram mesh = Meshes.of(100, 10);
        for (boolean piled : new boolean[] {true, false}) {
            Meshes.write(mesh, piled, folder.resolve("mesh.graphml"));
            Diagram read = Meshes.read(folder.resolve("mesh.graphml"));

            assertThat(read.edges()).isEqualTo(mesh.edges());
            for (int v = 0; v < 100; v++) {
                assertThat(read.node(v).isFixed()).isEqualTo(mesh.node(v).isFixed());
                assertThat(read.node(v).box().equals(mesh.node(v).box()))
                        .isEqualTo(mesh.node(v).isFixed());
            }
        }
    }

    @Test
    void aPeerGetsThePinsAndItsDrawingIsShiftedBackToThem() {
        Diagram problem = Diagram.of(
                List.of(Node.fixed("a", Box.around(new Point(-72, 144), 36, 36)), Node.free("b", 36, 36)),
                List.of(Edge.free(0, 1)));

        Diagram placed = Peers.placed(problem, "graph 1 9 9\nnode 0 1 1 0.5 0.5\nnode 1 3 2 0.5 0.5\nstop\n");

        assertThat(Peers.dot(problem)).containsOnlyOnce("pos=").contains("\"-1.000000,2.000000!\"", "0 -- 1");
        assertThat(placed.node(1).box().centre()).isEqualTo(new Point(72, 216));
        assertThat(Peers.routed(placed, List.of("5 6")).edge(0).route().bends()).containsExactly(new Point(5, 6));
        assertThat(Peers.routed(placed, List.of("")).edge(0).route().bends()).isEmpty();
    }
}
