package org.espalier.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.junit.jupiter.api.Test;

class ObstructionsTest {
    private static final Pace PACE = Pace.unhurried();

    @Test
    void namesTheFixedEdgesThatSeparateTwoEnds() {
        Figure figure = Figure.polygon(3);
        figure.freeEdge(figure.fixedNode(0, 0), figure.fixedNode(100, 0));
        figure.freeEdge(0, figure.freeNode());
        Obstruction obstruction = explain(figure.diagram());
        assertThat(obstruction.nodes()).containsExactly(0, 1, 2, 3, 4);
        assertThat(obstruction.edges()).containsExactly(0, 1, 2, 3);
        assertThat(obstruction.reason()).contains("edge from 'D' to 'E'", "'A', 'B' and 'C' separate");
    }

    @Test
    void namesThePartsThatCompeteForAFace() {
        Figure figure = Figure.polygon(4);
        figure.freeEdge(0, figure.fixedNode(0, 0));
        figure.freeEdge(4, 2);
        figure.freeEdge(1, figure.fixedNode(5, 5));
        figure.freeEdge(5, 3);
        assertThat(explain(figure.diagram()).reason()).contains("compete for the same area", "from 'A' to 'E'");
    }

    @Test
    void namesTheNodeWhoseOrderIsAtFault() {
        Figure figure = new Figure();
        int hub = figure.fixedNode(0, 0);
        for (int[] place : new int[][] {{10, 0}, {0, 10}, {-10, 0}, {0, -10}}) {
            figure.fixedEdge(hub, figure.fixedNode(place[0], place[1]));
        }
        figure.freeEdge(1, 3);
        figure.freeEdge(2, 4);
        assertThat(explain(figure.diagram()).reason()).contains("order in which the fixed edges leave 'A'");
    }

    @Test
    void namesTheBranchNodesOfAGraphThatIsNotPlanar() {
        Figure complete = new Figure();
        Figure bipartite = new Figure();
        for (int i = 0; i < 6; i++) {
            complete.freeNode();
            bipartite.freeNode();
        }
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < i; j++) {
                complete.freeEdge(i, i < 5 ? j : i);
                if (j < 3 && i >= 3) {
                    int between = bipartite.freeNode();
                    bipartite.freeEdge(i, between);
                    bipartite.freeEdge(between, j);
                }
            }
        }
        assertThat(explain(complete.diagram()).reason()).contains("whatever is fixed", "'A', 'B', 'C', 'D' and 'E'");
        assertThat(explain(bipartite.diagram()).reason())
                .contains("'A', 'B' and 'C' is linked to each of 'D', 'E' and 'F'");
    }

    @Test
    void theVerdictHoldsEveryFailureAndTheObstructionOne() {
        Figure figure = Figure.mesh(60, 1, 1);
        List<Integer> faults = List.of(figure.freeEdge(1830, 1840), figure.freeEdge(500, 3000));
        Diagram diagram = figure.diagram();
        assertThat(((Verdict.Blocked) ExtensionTest.run(diagram, PACE)).edges()).isEqualTo(faults);
        assertThat(explain(diagram).edges()).hasSizeLessThan(20).containsAnyElementsOf(faults);
    }

    @Test
    void withNoTimeLeftTheSetIsLargerButStillBlocked() {
        Figure figure = Figure.mesh(10, 0.5, 1);
        figure.freeEdge(22, 77);
        Diagram diagram = figure.diagram();
        Pace late = new Pace(Options.DEFAULT.withTimeLimit(Duration.ofNanos(1)));
        Obstruction obstruction =
                Obstructions.explain(diagram, (Verdict.Blocked) ExtensionTest.run(diagram, late), late);
        assertThat(obstruction.edges())
                .hasSizeGreaterThan(explain(diagram).edges().size());
        Diagram part = Diagram.of(
                diagram.nodes(), obstruction.edges().stream().map(diagram::edge).toList());
        assertThat(ExtensionTest.run(part, PACE)).isInstanceOf(Verdict.Blocked.class);
        assertThat(obstruction.reason()).hasSizeLessThan(400);
    }

    @Test
    void aLargeFreeMeshShrinksToAFewPaths() {
        Figure figure = Figure.mesh(100, 0, 1);
        int shortcut = figure.freeEdge(2525, 7550);
        Obstruction obstruction = explain(figure.diagram());
        assertThat(obstruction.edges()).contains(shortcut).hasSizeLessThan(500);
        assertThat(obstruction.reason()).contains("is linked to");
    }

    @Test
    void aFaultThatSpansAHalfFixedMeshShrinksToAFewPathsThatStillFail() {
        Figure figure = Figure.mesh(80, 0.5, 1);
        int shortcut = figure.freeEdge(1620, 4860);
        Diagram diagram = figure.diagram();
        Obstruction obstruction = explain(diagram);
        assertThat(obstruction.edges()).contains(shortcut).hasSizeLessThan(500);
        Diagram part = Diagram.of(
                diagram.nodes(), obstruction.edges().stream().map(diagram::edge).toList());
        assertThat(ExtensionTest.run(part, PACE)).isInstanceOf(Verdict.Blocked.class);
    }

    @Test
    void aBackdropIsNotBlamedAsIfItWereSolid() {
        Figure figure = Figure.polygon(4);
        int backdrop = figure.add(Node.fixed("backdrop", new Box(-100, -100, 200, 200)));
        int inner = figure.fixedNode(5, 5);
        figure.fixedEdge(backdrop, inner);
        int toBackdrop = figure.freeEdge(backdrop, 0);
        figure.freeEdge(inner, figure.fixedNode(300, 0));
        Obstruction obstruction = explain(figure.diagram());
        assertThat(obstruction.nodes()).doesNotContain(backdrop);
        assertThat(obstruction.edges()).hasSize(5).doesNotContain(toBackdrop);
    }

    private static Obstruction explain(Diagram diagram) {
        return Obstructions.explain(diagram, (Verdict.Blocked) ExtensionTest.run(diagram, PACE), PACE);
    }
}
