package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cytoscape.fake.FakeMonitor;
import org.cytoscape.fake.FakeNetwork;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.espalier.Espalier;
import org.espalier.actions.MenuActions;
import org.espalier.model.Counts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two graphs, in one network or in two, through the real actions. */
class PairTest extends DesktopCase {
    static final String LAYERS = "Draw two layers together";
    static final String SECOND = "Draw together with a second graph";

    @BeforeEach
    void start() throws Exception {
        cytoscape.startServices();
        install(MenuActions.all());
    }

    /** Returns a network whose nodes have one letter and lie on a line, and whose edges are named by their ends. */
    static FakeNetwork network(String edges) {
        FakeNetwork network = new FakeNetwork();
        List<String> nodes =
                Stream.of(edges.replace(" ", "").split("")).distinct().toList();
        nodes.forEach(name -> network.node(name, 100 * nodes.indexOf(name), 0));
        Stream.of(edges.split(" ")).forEach(name -> network.edge(name, name.substring(0, 1), name.substring(1)));
        return network;
    }

    @Test
    void theSelectionIsSharedAndAColumnGivesTheOtherSides() throws Exception {
        FakeNetwork network = network("ab bc cd da ac bd ea eb ec ed")
                .fill("layer", "red", "ac", "ea", "eb")
                .fill("layer", "blue", "bd", "ec", "ed")
                .select("ab", "bc", "cd", "da");
        var before = network.state();

        FakeMonitor monitor = cytoscape.click(LAYERS, network);

        assertThat(monitor.messages.toString()).contains("4 shared", "3 red", "3 blue");
        cytoscape.undoList().undo();
        assertThat(network.state()).isEqualTo(before);
        cytoscape.undoList().redo();
        Stream.of("bd", "ec", "ed").forEach(network::deleteEdge);
        assertClean(network);
    }

    @Test
    void bothViewsGetTheCommonLayoutAsOneStep() throws Exception {
        FakeNetwork red = network("ab bc cd da ac bd ea eb ec aa");
        FakeNetwork blue = network("fd ba cb dc ad ca db eb ec ga gb gc dd");
        blue.viewOf("b").setVisualProperty(BasicVisualLexicon.NODE_WIDTH, 200.0);
        cytoscape.show(red, blue);
        var before = List.of(red.state(), blue.state());

        FakeMonitor monitor = cytoscape.click(SECOND, red);

        for (String node : "abcde".split("")) {
            assertThat(red.centre(node).distance(blue.centre(node)))
                    .as("%s", monitor.messages)
                    .isLessThan(1e-9);
        }
        for (String edge : List.of("ab", "bc", "cd", "da", "ac", "bd")) {
            var forth = red.bends(edge);
            var back = blue.bends(new StringBuilder(edge).reverse().toString());
            assertThat(back).hasSameSizeAs(forth);
            for (int i = 0; i < forth.size(); i++) {
                assertThat(forth.get(i).distance(back.get(forth.size() - 1 - i)))
                        .isLessThan(1e-6);
            }
        }
        cytoscape.undoList().undo();
        assertThat(List.of(red.state(), blue.state())).isEqualTo(before);
        assertThat(cytoscape.undoList().canUndo()).isFalse();
        cytoscape.undoList().redo();
        red.deleteEdge("aa");
        blue.deleteEdge("dd");
        assertClean(red);
        assertClean(blue);
    }

    @Test
    void aFailureInTheSecondViewRollsBackTheFirst() throws Exception {
        FakeNetwork red = network("ab bc ca");
        FakeNetwork blue = network("cd ab bc");
        cytoscape.show(red, blue);
        var before = List.of(red.state(), blue.state());
        blue.beforeEachWrite(view -> {
            throw new IllegalStateException("refused");
        });

        assertThat(cytoscape.click(SECOND, red).messages.toString()).contains("refused");

        assertThat(List.of(red.state(), blue.state())).isEqualTo(before);
        assertThat(cytoscape.undoList().canUndo()).isFalse();
    }

    @Test
    void aConflictIsSelectedInBothViews() throws Exception {
        FakeNetwork red = network("ab bz").select("z");
        FakeNetwork blue = network("ay ab ac ad ae bc bd be cd ce de");
        cytoscape.show(red, blue);
        var before = List.of(red.state(), blue.state());

        cytoscape.click(SECOND, red);

        assertThat(red.selection()).containsExactlyInAnyOrder("a", "b", "ab");
        assertThat(blue.selection()).hasSize(15).doesNotContain("y", "ay");
        assertThat(List.of(red.state(), blue.state())).isEqualTo(before);
    }

    @Test
    void withoutASecondNetworkItSaysSo() throws Exception {
        FakeNetwork alone = network("ab");
        cytoscape.show(alone);

        assertThat(cytoscape.click(SECOND, alone).messages.toString()).contains("no second graph");
    }

    private void assertClean(FakeNetwork network) throws Exception {
        Counts counts = Espalier.inspect(snapshot(network).diagram()).counts();
        assertThat(List.of(counts.crossings(), counts.hits(), counts.overlaps()))
                .allMatch(count -> count.longValue() == 0);
    }
}
