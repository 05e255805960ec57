package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.model.Layer.BLUE;
import static org.espalier.model.Layer.BOTH;
import static org.espalier.model.Layer.RED;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.host.Host;
import org.espalier.host.HostAction;
import org.espalier.host.HostGraph;
import org.espalier.host.HostOption;
import org.espalier.host.HostPair;
import org.espalier.host.Reply;
import org.espalier.host.SecondGraph;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Monitor;
import org.espalier.model.Node;
import org.junit.jupiter.api.Test;

class PairActionsTest {
    private static final List<Integer> NONE = List.of();
    private static final Diagram KITE = diagram("ab bc ca cd da");

    /** A host that implements only what it must. */
    private static class Plain implements Host {
        final HostGraph graph;
        final List<Diagram> edits = new ArrayList<>();
        List<Integer> blamed = NONE;

        Plain(HostGraph graph) {
            this.graph = graph;
        }

        @Override
        public HostGraph snapshot() {
            return graph;
        }

        @Override
        public boolean apply(HostGraph basis, String title, Diagram drawn) {
            return edits.add(drawn);
        }

        @Override
        public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
            blamed = edges;
            return true;
        }
    }

    private record Other(HostGraph snapshot, List<Diagram> edits) implements SecondGraph {
        @Override
        public boolean apply(HostPair basis, String title, Diagram first, Diagram second) {
            return edits.addAll(List.of(first, second));
        }

        @Override
        public boolean showObstruction(
                HostPair basis,
                List<Integer> firstNodes,
                List<Integer> firstEdges,
                List<Integer> secondNodes,
                List<Integer> secondEdges) {
            throw new AssertionError("this pair can be drawn");
        }
    }

    @Test
    void selectedEdgesAreSharedOrElseThoseBetweenSelectedNodes() throws Exception {
        String[] column = {"red", "red", " Blue", "blue", "both"};

        assertThat(Sides.of(kite(NONE, NONE, column), "SIDE").layers()).containsExactly(RED, RED, BLUE, BLUE, BOTH);
        assertThat(Sides.of(kite(List.of(0, 1, 2), NONE, column), "side").layers())
                .containsExactly(BOTH, BOTH, BOTH, BLUE, BOTH);
        assertThat(Sides.of(kite(List.of(0, 1, 2), List.of(1), column), "side").layers())
                .containsExactly(RED, BOTH, BLUE, BLUE, BOTH);
    }

    @Test
    void twoValuesOfItsOwnAndBlanksAreReadAndReported() throws Exception {
        Sides sides = Sides.of(kite(NONE, List.of(0), "other", "pp", "pd", "", "pp"), "side");

        assertThat(sides.layers()).containsExactly(BOTH, BLUE, RED, BOTH, BLUE);
        assertThat(String.join(" ", sides.notes())).contains("'pd' is red", "1 edge");
    }

    @Test
    void aColumnThatGivesNoSidesIsNamed() {
        HostGraph typo = kite(NONE, NONE, "red", "bleu", "", "", "");

        assertThatThrownBy(() -> Sides.of(typo, "side")).hasMessageContaining("'bleu'");
        assertThatThrownBy(() -> Sides.of(typo, "layer")).hasMessageContainingAll("'layer'", "'side'");
        assertThatThrownBy(() -> Sides.of(kite(List.of(0, 1, 2, 3), NONE, "red", "", "", "", ""), "side"))
                .hasMessageContaining("every edge");
    }

    @Test
    void aHostWithoutColumnsOrASecondGraphIsRefusedClearly() {
        Plain host = new Plain(HostGraph.of(KITE, NONE, List.of(0)));

        assertThat(new LayersInHost().run(host, Map.of(), Monitor.NONE).summary())
                .contains("no edge columns");
        assertThat(new SecondGraphInHost().run(host, Map.of(), Monitor.NONE).summary())
                .contains("no second graph");
        assertThat(host.edits).isEmpty();
    }

    @Test
    void optionsOfOneNameAreTheSameInAllActions() {
        Map<String, HostOption> byName = new HashMap<>();
        for (HostAction action : MenuActions.all()) {
            action.options()
                    .forEach(option -> assertThat(byName.computeIfAbsent(option.name(), name -> option))
                            .isEqualTo(option));
        }
        assertThat(byName).containsKeys("style", "pair-style", "layer-column", "match");
    }

    @Test
    void aConflictIsSelectedInTheHostsNumberingUnlessTheBestEffortIsAskedFor() {
        Diagram complete = diagram("aa ab ac ad ae bc bd be cd ce de ef");
        List<Map<String, String>> rows = new ArrayList<>(Collections.nCopies(11, Map.of("side", "red")));
        rows.add(Map.of("side", "blue"));
        Plain host = new Plain(
                HostGraph.of(complete, NONE, NONE).withoutLoopBends().withProperties(v -> Map.of(), rows::get));

        Reply refused = new LayersInHost().run(host, Map.of("layer-column", "side", "style", "short"), Monitor.NONE);

        assertThat(refused.kind()).as("%s", refused).isEqualTo(Reply.Kind.IMPOSSIBLE);
        assertThat(host.blamed).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        assertThat(host.edits).isEmpty();
        Reply drawn = new LayersInHost().run(host, Map.of("layer-column", "side", "best-effort", "true"), Monitor.NONE);
        assertThat(drawn.summary()).contains("forbidden crossing");
        assertThat(host.edits).hasSize(1);
    }

    @Test
    void keptNodesAreWrittenOnlyWhereTheSecondGraphHasThemElsewhere() {
        Other other = new Other(HostGraph.of(diagram("ac cb bb"), NONE, NONE).withoutLoopBends(), new ArrayList<>());
        Host host = new Plain(HostGraph.of(KITE, NONE, NONE)) {
            @Override
            public Optional<SecondGraph> chooseSecondGraph() {
                return Optional.of(other);
            }
        };

        Reply reply = new SecondGraphInHost().run(host, Map.of("keep-nodes", "true"), Monitor.NONE);

        assertThat(String.join(" ", reply.notes())).as("%s", reply).contains("different places", "1 loop");
        assertThat(other.edits().get(0).nodes()).isEqualTo(KITE.nodes());
        Diagram second = other.edits().get(1);
        assertThat(second.nodes()).extracting(Node::isFixed).containsExactly(true, false, false);
        assertThat(second.node(1).box()).isEqualTo(KITE.node(2).box());
        assertThat(second.edge(2).route().bends()).isEmpty();
    }

    private static HostGraph kite(List<Integer> nodes, List<Integer> edges, String... sides) {
        return HostGraph.of(KITE, nodes, edges).withProperties(v -> Map.of(), e -> Map.of("side", sides[e]));
    }

    /** Nodes have one letter, and lie on a parabola in the order in which they are named. */
    private static Diagram diagram(String edges) {
        List<String> names =
                Stream.of(edges.replace(" ", "").split("")).distinct().toList();
        List<Node> nodes = new ArrayList<>();
        names.forEach(name ->
                nodes.add(Node.fixed(name, new Box(200 * nodes.size(), 50 * nodes.size() * nodes.size(), 30, 30))));
        return Diagram.of(
                nodes,
                Stream.of(edges.split(" "))
                        .map(ends -> Edge.free(names.indexOf(ends.substring(0, 1)), names.indexOf(ends.substring(1))))
                        .toList());
    }
}
