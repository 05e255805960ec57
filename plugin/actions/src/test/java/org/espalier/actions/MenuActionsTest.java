package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.Espalier;
import org.espalier.host.Host;
import org.espalier.host.HostAction;
import org.espalier.host.HostGraph;
import org.espalier.host.HostOption;
import org.espalier.host.Reply;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Monitor;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.junit.jupiter.api.Test;

class MenuActionsTest {
    private static final List<Integer> NONE = List.of();
    private static final List<Integer> ALL_NODES = List.of(0, 1, 2, 3, 4);
    private static final Route DETOUR = Route.through(List.of(new Point(300, -100)));
    /** A loop, a triangle with one bent side, and an edge from inside the triangle to outside. */
    private static final Diagram FENCE = Diagram.of(
            List.of(at("a", 0, 0), at("b", 600, 0), at("c", 300, 500), at("in", 300, 200), at("out", 300, -300)),
            List.of(Edge.free(0, 0), Edge.fixed(0, 1, DETOUR), Edge.free(1, 2), Edge.free(2, 0), Edge.free(3, 4)));

    private static final class Recorder implements Host {
        final HostGraph graph;
        final List<Diagram> edits = new ArrayList<>();
        List<Integer> blamedEdges = NONE;
        boolean changed;

        Recorder(HostGraph graph) {
            this.graph = graph;
        }

        Recorder(List<Integer> nodes, List<Integer> edges) {
            this(HostGraph.of(FENCE, nodes, edges));
        }

        @Override
        public HostGraph snapshot() {
            return graph;
        }

        @Override
        public boolean apply(HostGraph basis, String title, Diagram drawn) {
            return !changed && edits.add(drawn);
        }

        @Override
        public boolean showObstruction(HostGraph basis, List<Integer> nodes, List<Integer> edges) {
            blamedEdges = edges;
            return !changed;
        }

        List<Integer> routed() {
            assertThat(edits).hasSize(1);
            return IntStream.range(0, FENCE.edges().size())
                    .filter(e -> !edits.get(0).edge(e).isFixed())
                    .boxed()
                    .toList();
        }

        List<Integer> placed() {
            return ALL_NODES.stream()
                    .filter(v -> !edits.get(0).node(v).isFixed())
                    .toList();
        }
    }

    @Test
    void keepingASelectionKeepsTheEdgesBetweenItsNodes() {
        Recorder host = new Recorder(List.of(0), List.of(2));

        assertThat(run("keep-selection", host).summary())
                .startsWith("Placed 2 of 5 nodes")
                .contains("0 crossings");
        assertThat(host.placed()).containsExactly(3, 4);
        assertThat(host.routed()).containsExactly(4);
        assertThat(host.edits.get(0).edge(1).route()).isEqualTo(DETOUR);
    }

    @Test
    void edgesBetweenKeptNodesAreRoutedOnRequest() {
        Recorder host = new Recorder(List.of(0, 1, 2), NONE);

        action("keep-selection").run(host, Map.of("route-kept", "true", "gap", " ", "other", "x"), Monitor.NONE);

        assertThat(host.routed()).hasSize(5);
    }

    @Test
    void layingOutASelectionFreesItsNodesAndEdges() {
        Recorder host = new Recorder(List.of(3), List.of(1));

        run("lay-out-selection", host);

        assertThat(host.placed()).containsExactly(3);
        assertThat(host.routed()).containsExactly(1, 4);
    }

    @Test
    void routingTakesTheSelectedEdgesOrAll() {
        Recorder some = new Recorder(List.of(3), List.of(1));
        Recorder all = new Recorder(NONE, NONE);

        run("route-edges", some);
        run("route-edges", all);

        assertThat(some.routed()).containsExactly(1);
        assertThat(all.routed()).hasSize(5);
        assertThat(all.placed()).isEmpty();
    }

    @Test
    void anEmptySelectionGetsAdvice() {
        for (String id : List.of("keep-selection", "lay-out-selection")) {
            Recorder host = new Recorder(NONE, NONE);

            assertThat(run(id, host).summary()).startsWith("Select the nodes");
            assertThat(host.edits).isEmpty();
        }
    }

    @Test
    void anImpossibleLayoutSelectsTheObstructionInTheHostsNumbering() {
        Recorder host = new Recorder(HostGraph.of(FENCE, NONE, List.of(4)).withoutLoopBends());

        Reply reply = action("route-edges").run(host, Map.of("strict", "true"), Monitor.NONE);

        assertThat(reply.kind()).isEqualTo(Reply.Kind.IMPOSSIBLE);
        assertThat(reply.notes().get(0)).contains("'in'", "'out'");
        assertThat(host.blamedEdges).containsExactly(1, 2, 3, 4);
        assertThat(host.edits).isEmpty();
    }

    @Test
    void aCheckCountsAndChangesNothing() {
        Recorder host = new Recorder(NONE, NONE);

        Reply reply = run("check", host);

        assertThat(reply.kind()).isEqualTo(Reply.Kind.CHECKED);
        assertThat(reply.summary()).contains("1 crossing", "1 bend");
        assertThat(host.edits).isEmpty();
    }

    @Test
    void aCheckSelectsWhatCannotBeDrawn() {
        List<Edge> complete = new ArrayList<>();
        ALL_NODES.forEach(v -> IntStream.range(0, v).forEach(w -> complete.add(Edge.free(v, w))));
        Recorder host = new Recorder(HostGraph.of(Diagram.of(FENCE.nodes(), complete), NONE, NONE));

        assertThat(run("check", host).kind()).isEqualTo(Reply.Kind.IMPOSSIBLE);
        assertThat(host.blamedEdges).hasSize(10);
    }

    @Test
    void theLimitsOfAHostAreMetOrNamed() {
        Recorder noLoops = new Recorder(HostGraph.of(FENCE, NONE, NONE).withoutLoopBends());
        Recorder noBends = new Recorder(HostGraph.of(FENCE, NONE, NONE).withMostBends(0));

        assertThat(run("route-edges", noLoops).notes())
                .singleElement()
                .asString()
                .contains("1 loop");
        assertThat(noLoops.routed()).containsExactly(1, 2, 3, 4);
        assertThat(run("route-edges", noBends).summary()).contains("at most 0");
        assertThat(noBends.edits).isEmpty();
    }

    @Test
    void cancellingABadOptionOrAChangeMeanwhileLeavesTheHostAlone() {
        Recorder host = new Recorder(NONE, NONE);
        HostAction route = action("route-edges");

        assertThat(route.run(host, Map.of(), () -> true).kind()).isEqualTo(Reply.Kind.CANCELLED);
        assertThat(route.run(host, Map.of("gap", "-1"), Monitor.NONE).summary()).startsWith("Gap: ");
        host.changed = true;
        assertThat(run("route-edges", host).summary()).contains("changed while");
        assertThat(host.edits).isEmpty();
    }

    @Test
    void optionsObjectToWhatARunWouldRefuse() {
        HostOption gap = action("keep-selection").options().stream()
                .filter(option -> option.name().equals("gap"))
                .findFirst()
                .orElseThrow();

        assertThat(gap.objection("12")).isEmpty();
        assertThat(gap.objection("")).isEmpty();
        assertThat(gap.objection("wide")).isPresent();
    }

    @Test
    void methodAndStyleAreOfferedAndReachTheLayoutWhoseRefusalIsPassedOn() {
        Recorder host = new Recorder(NONE, NONE);

        Reply reply = routingBy((diagram, settings, monitor) -> {
                    throw new UnsuitableInputException(settings.options().method() + " "
                            + settings.options().style());
                })
                .run(host, Map.of("method", "theorem", "style", "grid"), Monitor.NONE);

        assertThat(action("route-edges").options()).extracting(HostOption::name).contains("method", "style");
        assertThat(reply).isEqualTo(new Reply(Reply.Kind.REFUSED, "Nothing was changed: THEOREM GRID.", List.of()));
    }

    @Test
    void aDrawingThatTheHostWouldSpoilIsNotWritten() {
        Recorder host = new Recorder(HostGraph.of(FENCE, NONE, NONE).withoutPorts());
        DecimalPoint port = DecimalPoint.of(new Point(1, 0));
        ExactDrawing exact = new ExactDrawing(Map.of(), Map.of(2, new DecimalRoute(port, List.of(), port)));
        for (boolean holds : List.of(false, true)) {
            Reply reply = routingBy((diagram, settings, monitor) -> new Result.Drawn(
                            exact.roundedInto(diagram),
                            Espalier.inspect(diagram),
                            "",
                            "",
                            Optional.empty(),
                            List.of(),
                            holds,
                            Optional.of(exact)))
                    .run(host, Map.of(), Monitor.NONE);

            assertThat(reply.kind()).isEqualTo(Reply.Kind.REFUSED);
            assertThat(reply.summary()).contains(holds ? "from 'b' to 'c' would have to end away" : "more digits");
        }
        assertThat(host.edits).isEmpty();
    }

    private static HostAction routingBy(LayoutAction.Layout layout) {
        LayoutAction pin = LayoutAction.PIN;
        return new LayOutInHost(
                new LayoutAction("", "", "", pin.keeps(), pin.promise(), pin.settings(), List.of(), layout),
                MenuItem.ROUTE_EDGES);
    }

    private static Reply run(String id, Host host) {
        return action(id).run(host, Map.of(), Monitor.NONE);
    }

    private static HostAction action(String id) {
        return MenuActions.all().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Node at(String name, double x, double y) {
        return Node.fixed(name, Box.around(new Point(x, y), 30, 30));
    }
}
