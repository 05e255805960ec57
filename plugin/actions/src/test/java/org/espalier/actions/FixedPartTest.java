package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.actions.Graphs.fixedEdges;
import static org.espalier.actions.Graphs.fixedNodes;
import static org.espalier.actions.Graphs.placed;

import java.util.List;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.junit.jupiter.api.Test;

class FixedPartTest {
    private final Snapshot triangle = new Graphs()
            .node("a", "fixed=false")
            .node("b")
            .node("c")
            .edge(0, 1)
            .edge(1, 2)
            .edge(2, 0)
            .edge(Edge.free(0, 1), "")
            .build();
    private final Snapshot nested = new Graphs()
            .node(placed("outer").asGroup())
            .node(placed("inner").asGroup().inGroup(0))
            .node(placed("deep").inGroup(1))
            .node(placed("shallow").inGroup(0))
            .node("outside")
            .build();

    @Test
    void thePropertyOverridesTheDefaultInAnySpelling() throws BadInputException {
        FixedPart part = FixedPart.byProperty(new Graphs()
                .node("a", "Fixed= True ")
                .node("b", "fixed=")
                .node("c", "FIXED=0")
                .edge(0, 1)
                .edge(0, 1, "fixed=no")
                .edge(Edge.free(0, 1), "", "fixed=1")
                .edge(Edge.free(0, 1), "")
                .edge(1, 2, "fixed=true")
                .build());

        assertThat(fixedNodes(part)).containsExactly(0, 1);
        assertThat(fixedEdges(part)).containsExactly(0, 2);
        assertThat(part.warnings()).isEmpty();
    }

    @Test
    void aValueThatIsNoBooleanIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> FixedPart.byProperty(
                        new Graphs().node("a", "fixed=maybe").build()))
                .hasMessage("node 'n0': the property 'fixed' must be true or false, not 'maybe'");
    }

    @Test
    void aNodeWithoutAPositionStaysFreeAndIsNamed() throws BadInputException {
        FixedPart part = FixedPart.byProperty(
                new Graphs().node(Node.free("lost", 9, 9), "fixed=true").build());

        assertThat(fixedNodes(part)).isEmpty();
        assertThat(part.warnings()).singleElement().asString().contains("'lost'");
    }

    @Test
    void fixedNodesKeepTheDrawnEdgesBetweenThemWhateverTheProperty() {
        FixedPart part = FixedPart.bySelection(triangle, nodes(0, 1), Selection.NONE);

        assertThat(fixedNodes(part)).containsExactly(0, 1);
        assertThat(fixedEdges(part)).containsExactly(0);
    }

    @Test
    void fixedEdgesBringTheirEndsAndNoOtherEdge() {
        FixedPart part = FixedPart.bySelection(triangle, new Selection(List.of(), List.of(1, 3)), Selection.NONE);

        assertThat(fixedNodes(part)).containsExactly(0, 1, 2);
        assertThat(fixedEdges(part)).containsExactly(1, 3);
    }

    @Test
    void aFreeEdgeLeavesItsEndsFixed() {
        FixedPart part = FixedPart.bySelection(triangle, Selection.NONE, new Selection(List.of(), List.of(1)));

        assertThat(fixedNodes(part)).containsExactly(0, 1, 2);
        assertThat(fixedEdges(part)).containsExactly(0, 2);
    }

    @Test
    void aGroupStandsForItsContentAndFreeWins() {
        assertThat(fixedNodes(FixedPart.bySelection(nested, Selection.NONE, nodes(0))))
                .containsExactly(4);
        assertThat(fixedNodes(FixedPart.bySelection(nested, nodes(0), nodes(1))))
                .containsExactly(0, 3);
    }

    @Test
    void aFixedNodeHoldsItsGroups() {
        assertThat(fixedNodes(FixedPart.bySelection(nested, nodes(2), Selection.NONE)))
                .containsExactly(0, 1, 2);
    }

    private static Selection nodes(Integer... indices) {
        return new Selection(List.of(indices), List.of());
    }
}
