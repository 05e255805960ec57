package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.model.Style;
import org.espalier.model.UnsuitableInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diagrams that nobody would draw, but that programs export. */
class OddDiagramsTest {
    @ParameterizedTest
    @CsvSource({"0, 30", "0, 0", "1e99, 30", "1e99, 1e98", "1e-9, 1e-10", "1e-300, 1e-301", "1e-320, 0"})
    void aSquareOfAnySizeExtendsAndIsNeverCalledImpossible(double side, double boxSize) {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < 4; v++) {
            nodes.add(Node.fixed("n" + v, new Box(v % 3 == 0 ? 0 : side, v < 2 ? 0 : side, boxSize, boxSize)));
            edges.add(Edge.fixed(v, (v + 1) % 4, Route.STRAIGHT));
        }
        nodes.add(Node.free("new", 30, 30));
        edges.addAll(List.of(Edge.free(0, 2), Edge.free(1, 3), Edge.free(4, 0), Edge.free(4, 1), Edge.free(4, 2)));
        Diagram square = Diagram.of(nodes, edges);
        List<Layer> layers = IntStream.range(0, edges.size())
                .mapToObj(e -> Layer.values()[e % 3])
                .toList();

        for (Result result : List.of(Espalier.extend(square, Options.DEFAULT), Espalier.pin(square, Options.DEFAULT))) {
            assertThat(result)
                    .isInstanceOfSatisfying(
                            Result.Drawn.class,
                            drawn -> assertThat(drawn.diagram().nodes().subList(0, 4))
                                    .isEqualTo(nodes.subList(0, 4)));
        }
        assertThat(List.of(
                        Espalier.onePlanar(square, Options.DEFAULT),
                        Espalier.protect(square, Set.of(0, 2), Options.DEFAULT),
                        Espalier.simultaneous(square, layers, Options.DEFAULT)))
                .noneMatch(Result.Impossible.class::isInstance);
    }

    @Test
    void pointsThatAreAlmostOneCanBeJoinedOrthogonally() {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>(List.of(Edge.free(0, 2), Edge.free(1, 3)));
        for (int v = 0; v < 4; v++) {
            nodes.add(Node.fixed("n" + v, new Box(v % 3 == 0 ? 0 : 1e-320, v < 2 ? 0 : 1e-320, 0, 0)));
            edges.add(Edge.free(v, (v + 1) % 4));
        }

        assertThat(Espalier.pin(Diagram.of(nodes, edges), Options.DEFAULT.withStyle(Style.ORTHOGONAL)))
                .isInstanceOf(Result.Drawn.class);
    }

    @Test
    void freeGroupsNestUpToALimitAndTheirFramesStaySmall() {
        Result result = Espalier.extend(nested(100), Options.DEFAULT);

        assertThat(((Result.Drawn) result).diagram().node(0).box().width()).isLessThan(20_000);
        assertThatThrownBy(() -> Espalier.extend(nested(5000), Options.DEFAULT))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("nested deeper than the limit of 100");
    }

    private static Diagram nested(int depth) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v <= depth; v++) {
            Node node = Node.free("n" + v, 30, 30);
            nodes.add((v < depth ? node.asGroup() : node).inGroup(v == 0 ? Node.NO_PARENT : v - 1));
        }
        return Diagram.of(nodes, List.of());
    }
}
