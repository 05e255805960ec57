package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cytoscape.fake.FakeNetwork;
import org.espalier.Espalier;
import org.espalier.actions.MenuActions;
import org.espalier.model.Inspection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Protected edges, and one crossing on each edge, through the real actions. */
class BeyondPlanarTest extends DesktopCase {
    private static final String PROTECT = "Protect selected edges from crossings";
    private static final String KEEP = "Keep selection, cross each edge at most once";
    private static final String LAY_OUT = "Lay out selection, cross each edge at most once";
    private static final String FIVE = "ab bc cd de ea ac ce eb bd da";

    @BeforeEach
    void start() throws Exception {
        cytoscape.startServices();
        install(MenuActions.all());
    }

    @Test
    void theSelectedEdgesAreNotCrossedAndOneUndoTakesItBack() throws Exception {
        // The loop is not laid out, so the other edges have other numbers in the problem.
        FakeNetwork network = PairTest.network("aa " + FIVE).select("ac", "ce", "eb", "bd", "da");
        var before = network.state();

        assertThat(click(PROTECT, network)).contains("no protected edge is crossed", "5 of 11 edges");

        cytoscape.undoList().undo();
        assertThat(network.state()).isEqualTo(before);
        cytoscape.undoList().redo();
        network.deleteEdge("aa");
        assertThat(inspect(network).crossedEdges()).isNotEmpty().allMatch(e -> e < 5);
    }

    @Test
    void rowsAreReadOnlyIfNothingIsSelected() throws Exception {
        FakeNetwork network = PairTest.network(FIVE).fill("protected", true, "ab", "bc");

        assertThat(click(PROTECT, network.select("a", "b", "c"))).contains("3 of 10 edges");
        assertThat(network.wholeRowsRead()).isZero();

        assertThat(click(PROTECT, network.select())).contains("2 of 10 edges");
        assertThat(network.wholeRowsRead()).isPositive();
    }

    @Test
    void withNothingToProtectItSaysWhatToSelect() throws Exception {
        assertThat(click(PROTECT, corner())).contains("Select the edges to protect");
        assertThat(click(PROTECT, corner().fill("protected", "by law", "ab"))).contains("true or false", "by law");
        assertThat(click(KEEP, corner())).contains(LAY_OUT);
        assertThat(cytoscape.undoList().canUndo()).isFalse();
    }

    @Test
    void edgesThatCannotAllBeProtectedAreSelected() throws Exception {
        FakeNetwork network = PairTest.network("aa az " + FIVE).select("a", "b", "c", "d", "e", "z");
        var before = network.state();

        assertThat(click(PROTECT, network)).contains("cannot all be kept free of crossings");

        assertThat(network.selection()).contains("a", "e").doesNotContain("z", "az", "aa");
        assertThat(network.state()).isEqualTo(before);
    }

    @Test
    void whatIsKeptStaysAndNoEdgeIsCrossedTwice() throws Exception {
        FakeNetwork kept = PairTest.network(FIVE).move("b", 100, 300).select("a", "b", "c");
        FakeNetwork placed = PairTest.network(FIVE).move("b", 100, 300).select("d", "e");
        var before = kept.state();

        assertThat(List.of(click(KEEP, kept), click(LAY_OUT, placed)))
                .allMatch(said -> said.contains("no edge is crossed twice"));

        for (FakeNetwork network : List.of(kept, placed)) {
            Stream.of("a", "b", "c", "ab", "bc", "ac")
                    .forEach(name -> assertThat(network.state().get(name)).isEqualTo(before.get(name)));
            Inspection seen = inspect(network);
            assertThat(seen.crossedEdges())
                    .isNotEmpty()
                    .hasSize(2 * seen.counts().crossings());
        }
    }

    @Test
    void aKeptEdgeThatIsCrossedTwiceIsSelected() throws Exception {
        FakeNetwork network = PairTest.network("ab cd ef az")
                .move("b", 600, 0)
                .move("c", 200, -100)
                .move("d", 200, 100)
                .move("e", 400, -100)
                .move("f", 400, 100)
                .select("z");

        assertThat(click(LAY_OUT, network)).contains("No drawing exists");

        assertThat(network.selection()).contains("ab").doesNotContain("az");
        assertThat(cytoscape.undoList().canUndo()).isFalse();
    }

    private String click(String title, FakeNetwork network) throws Exception {
        return cytoscape.click(title, network).messages.toString();
    }

    private Inspection inspect(FakeNetwork network) throws Exception {
        return Espalier.inspect(snapshot(network).diagram());
    }
}
