package org.espalier.theorem.protect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.UnsuitableInputException;
import org.espalier.protect.ProtectedEmbedding;
import org.espalier.protect.RandomProtected;
import org.espalier.rule.CrossingRule;
import org.espalier.theorem.Construction;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class ProtectedConstructionTest {
    private static final Pace PACE = Pace.unhurried();
    private static final List<Node> TWO = List.of(Node.free("a", 30, 30), Node.free("b", 30, 30));
    private static final ProtectedEmbedding ONE_EDGE =
            new ProtectedEmbedding(new PlaneGraph(List.of(new int[] {0}, new int[] {1})), List.of(0));

    @Test
    void keepsTheBoundsOfTheCorollary() {
        for (int seed = 0; seed < 150; seed++) {
            int nodes = 3 + seed % 13;
            RandomProtected sample = RandomProtected.of(seed, nodes, seed % (2 * nodes), seed % 2 == 0 ? seed % 5 : 30);
            Set<Integer> straight = sample.protectedEdges();
            Construction construction = drawn(sample.diagram(), straight, sample.embedding());
            int bound = Math.max(0, sample.diagram().edges().size() - straight.size() - 1);
            assertThat(construction.mostBends()).isEqualTo(bound);
            construction
                    .drawing()
                    .routes()
                    .forEach((edge, route) ->
                            assertThat(route.bends()).hasSizeLessThanOrEqualTo(straight.contains(edge) ? 0 : bound));
        }
    }

    @Test
    void aLoopOrAParallelEdgeRaisesTheBoundToWhatItNeeds() {
        for (int target = 0; target < 2; target++) {
            Diagram diagram = Diagram.of(TWO, List.of(Edge.free(0, 1), Edge.free(0, target)));
            Construction construction = drawn(diagram, Set.of(0), ONE_EDGE);
            assertThat(construction.mostBends()).isEqualTo(2 - target);
            assertThat(construction.guarantee()).contains("except");
            assertThat(construction.drawing().routes().values())
                    .extracting(route -> route.bends().size())
                    .containsExactly(0, 2 - target);
        }
    }

    @Test
    void refusesProtectedEdgesThatCannotBeStraight() {
        Diagram diagram = Diagram.of(TWO, List.of(Edge.free(0, 1), Edge.free(1, 0), Edge.free(1, 1)));
        assertThatThrownBy(() -> drawn(diagram, Set.of(0, 1), ONE_EDGE))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("join 'b' and 'a'");
        assertThatThrownBy(() -> drawn(diagram, Set.of(2), ONE_EDGE))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("'b' is a loop");
    }

    private static Construction drawn(Diagram diagram, Set<Integer> straight, ProtectedEmbedding embedding) {
        CrossingRule rule = CrossingRule.protecting(straight, 1);
        Construction construction = ProtectedConstruction.draw(diagram, straight, embedding, drawing -> true, PACE);
        assertThat(Verifier.obeys(diagram, construction.drawing(), rule, PACE)).isTrue();
        return construction;
    }
}
