package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Method;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.espalier.topology.Prescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrescribedEmbeddingTest {
    private static final List<Edge> TRIANGLE = List.of(fixed(0, 1), fixed(1, 2), fixed(2, 0));

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void aMeshIsExtendedAsItWasDrawn(@ForAll long seed) {
        Random random = new Random(seed);
        Diagram reference = RandomDiagrams.planted(random, random.nextInt(2, 6), 0, random.nextBoolean() ? 0 : 20);
        Diagram input = Diagram.of(
                reference.nodes().stream()
                        .map(node -> random.nextBoolean()
                                ? node
                                : Node.free(
                                        node.name(),
                                        node.box().width(),
                                        node.box().height()))
                        .toList(),
                reference.edges().stream()
                        .map(edge -> edge.withFixed(random.nextBoolean()))
                        .toList());

        assertRealised(Espalier.extend(input, Options.DEFAULT.withEmbedding(reference)), reference);
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void shuffledPinsGetTheEmbeddingOfTheUnshuffledDrawing(@ForAll long seed) {
        Random random = new Random(seed);
        Diagram reference = RandomDiagrams.planted(random, random.nextInt(2, 5), 0, 0);
        Diagram places =
                RandomDiagrams.scattered(random, Math.max(3, reference.nodes().size()), 0, 0, 0);
        Diagram input = Diagram.of(places.nodes(), reference.edges());
        Options options = Options.DEFAULT.withEmbedding(reference).withTimeLimit(Duration.ZERO);

        assertRealised(Espalier.pin(input, options), reference);
        assertRealised(Espalier.pin(input, options.withMethod(Method.THEOREM)), reference);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void nestingAndTheOuterFaceAreKept(Method method) {
        Diagram input = triangleWith(Node.free("d", 0, 0));
        for (Diagram reference : List.of(triangleWith(at("d", 150, 100)), triangleWith(at("d", 150, -100)))) {
            Options options = Options.DEFAULT.withMethod(method).withEmbedding(reference);

            assertRealised(Espalier.extend(input, options), reference);
            assertRealised(Espalier.pin(triangleWith(at("d", 900, 0)), options), reference);
        }
        assertThat(Prescription.sameEmbedding(
                        triangleWith(at("d", 150, 100)), triangleWith(at("d", 150, -100)), Pace.unhurried()))
                .isFalse();
    }

    @Test
    void aReferenceThatContradictsTheFixedPartIsRefused() {
        Diagram inside = triangleWith(at("d", 150, 100));
        Diagram outside = triangleWith(at("d", 150, -100));
        List<Edge> star = List.of(fixed(3, 0), fixed(3, 1), fixed(3, 2));
        Diagram mirrored = Diagram.of(List.of(inside.node(1), inside.node(0), inside.node(2), inside.node(3)), star);

        assertRefused(inside, outside, "contradicts the fixed part");
        assertRefused(Diagram.of(inside.nodes(), star), mirrored, "leave 'd' in another order");
    }

    @Test
    void aReferenceThatIsNoPlaneDrawingOfTheGraphIsRefused() {
        List<Node> square = List.of(at("a", 0, 0), at("b", 100, 0), at("c", 100, 100), at("d", 0, 100));
        Diagram crossed = Diagram.of(square, List.of(Edge.free(0, 2), Edge.free(1, 3)));

        assertRefused(crossed, crossed, "no plane drawing: the edge from 'a' to 'c'");
        assertRefused(crossed, Diagram.of(square, TRIANGLE), "another graph");
        assertRefused(triangleWith(Node.free("d", 0, 0)), triangleWith(Node.free("d", 0, 0)), "no position for 'd'");
    }

    private static void assertRefused(Diagram input, Diagram reference, String cause) {
        assertThatThrownBy(() -> Espalier.extend(input, Options.DEFAULT.withEmbedding(reference)))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining(cause);
    }

    private static void assertRealised(Result result, Diagram reference) {
        Result.Drawn drawn = (Result.Drawn) result;
        assertThat(drawn.inspection().counts().crossings()).isZero();
        assertThat(drawn.holdsInDoubles()).isTrue();
        assertThat(Prescription.sameEmbedding(drawn.diagram(), reference, Pace.unhurried()))
                .isTrue();
    }

    private static Diagram triangleWith(Node fourth) {
        return Diagram.of(List.of(at("a", 0, 0), at("b", 300, 0), at("c", 150, 300), fourth), TRIANGLE);
    }

    private static Node at(String name, double x, double y) {
        return Node.fixed(name, new Box(x, y, 0, 0));
    }

    private static Edge fixed(int source, int target) {
        return Edge.fixed(source, target, Route.STRAIGHT);
    }
}
