package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Spacing;
import org.espalier.rule.CrossingRule;
import org.junit.jupiter.api.Test;

/** New edges and nodes keep off labels, where that costs little. */
class LabelsTest {
    private static final Box BELOW = new Box(-30, 18, 60, 14);
    private static final Node LEFT = at(0, 0);
    private static final Node RIGHT = at(300, 0);

    @Test
    void anEdgeGoesRoundTheLabelOfAnotherNode() {
        assertDodges(at(150, -40).withLabels(List.of(new Box(-30, 18, 60, 28))), new Box(120, -22, 60, 28));
    }

    @Test
    void anEdgeGoesRoundAGroupsTitle() {
        Node group = Node.fixed("g", new Box(-50, -60, 400, 120)).asGroup();
        Box title = new Box(-20, -7, 40, 14);
        Diagram drawn = draw(
                List.of(group.withLabels(List.of(title)), LEFT.inGroup(0), RIGHT.inGroup(0)), List.of(Edge.free(1, 2)));
        assertThat(covers(drawn, 0, shifted(title, drawn.node(0)))).isFalse();
    }

    @Test
    void anEdgeLeavesItsOwnNodeBesideTheLabel() {
        Box label = new Box(-10, 18, 20, 14);
        Diagram drawn = draw(List.of(LEFT.withLabels(List.of(label)), at(0, 200)), List.of(Edge.free(0, 1)));
        assertThat(covers(drawn, 0, label)).isFalse();
    }

    @Test
    void aLetterThatSticksOutDoesNotBendARow() {
        Node wide = Node.free("c", 30, 30).withLabels(List.of(new Box(-20, -7, 40, 14)));
        Diagram drawn = draw(List.of(LEFT, at(180, 0), wide), List.of(Edge.free(0, 2), Edge.free(2, 1)));
        Diagram bare = draw(List.of(LEFT, at(180, 0), wide.withLabels(List.of())), drawn.edges());
        assertThat(drawn.node(2).box()).isEqualTo(bare.node(2).box());
    }

    @Test
    void onlyAFixedEdgeHasItsLabelAvoided() {
        Box label = new Box(130, -30, 40, 36);
        List<Node> nodes = List.of(LEFT, RIGHT, at(0, -50), at(300, -50));
        Edge labelled = Edge.fixed(2, 3, Route.STRAIGHT).withLabels(List.of(label));
        Diagram drawn = draw(nodes, List.of(Edge.free(0, 1), labelled));
        assertThat(covers(drawn, 0, label)).isFalse();
        assertThat(drawn.edge(1)).isEqualTo(labelled);
        Diagram freed = draw(nodes, List.of(Edge.free(0, 1), labelled.withFixed(false)));
        assertThat(freed.edge(0).route()).isEqualTo(Route.STRAIGHT);
        assertThat(freed.edge(1).labels()).isEmpty();
    }

    @Test
    void labelsBuyNoCrossing() {
        List<Box> wall = IntStream.range(0, 12)
                .mapToObj(i -> new Box(40 + 18 * i, -45, 10, 90))
                .toList();
        List<Point> ring = List.of(new Point(340, -40), new Point(340, 40), new Point(-40, 40));
        Edge fence = Edge.fixed(2, 2, Route.through(ring)).withLabels(wall);
        Result result = Espalier.extend(
                Diagram.of(List.of(LEFT, RIGHT, at(-40, -40)), List.of(Edge.free(0, 1), fence)), Options.DEFAULT);
        assertThat(((Result.Drawn) result).inspection().counts().crossings()).isZero();
    }

    @Test
    void theLabelsOfNewNodesLieOnNothing() {
        List<Node> nodes = new ArrayList<>(List.of(LEFT.withLabels(List.of(BELOW))));
        List<Edge> edges = new ArrayList<>();
        for (int v = 1; v <= 6; v++) {
            nodes.add(Node.free("n" + v, 30, 30).withLabels(List.of(BELOW)));
            edges.add(Edge.free((v - 1) / 3, v));
        }
        Diagram drawn = draw(nodes, edges);
        for (Node node : drawn.nodes()) {
            assertThat(node.labels()).containsExactly(BELOW);
            Box label = shifted(BELOW, node);
            assertThat(IntStream.range(0, edges.size())).noneMatch(e -> covers(drawn, e, label));
            assertThat(drawn.nodes())
                    .filteredOn(other -> !other.equals(node))
                    .noneMatch(other -> shape(label).intersects(shape(other.box()))
                            || shape(label).intersects(shape(shifted(BELOW, other))));
        }
    }

    @Test
    void aLabelInsideItsNodeChangesNothing() {
        List<Node> bare = List.of(LEFT, RIGHT, Node.free("c", 30, 30));
        List<Edge> edges = List.of(Edge.free(0, 2), Edge.free(1, 2), Edge.free(0, 1));
        Diagram drawn = draw(
                bare.stream()
                        .map(node -> node.withLabels(List.of(new Box(-14, -7, 28, 14))))
                        .toList(),
                edges);
        assertThat(drawn.node(2).box()).isEqualTo(draw(bare, edges).node(2).box());
        assertThat(drawn.edges()).isEqualTo(draw(bare, edges).edges());
    }

    @Test
    void aTitleStaysAtTheTopOfAFrameThatGrows() {
        Node group = Node.fixed("g", new Box(0, 0, 100, 100)).withLabels(List.of(new Box(-20, -48, 40, 14)));
        assertThat(group.at(new Box(5, 5, 300, 200)).labels()).containsExactly(new Box(-20, -98, 40, 14));
        assertThat(group).isNotEqualTo(group.withLabels(List.of()));
    }

    @Test
    void thePriceDoesNotDependOnWhatCameLast() {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            List<Node> nodes = IntStream.range(0, 6)
                    .mapToObj(v -> at(150 * random.nextDouble(), 150 * random.nextDouble())
                            .withFixed(false)
                            .withLabels(List.of(new Box(-40 * random.nextDouble(), 30 * random.nextDouble(), 50, 14))))
                    .toList();
            Diagram diagram = Diagram.of(nodes, List.of(Edge.free(0, 1), Edge.free(2, 3), Edge.free(1, 4)));
            Adjacency graph = new Adjacency(diagram);
            Scene scene =
                    new Scene(diagram, graph, Spacing.of(diagram, graph, OptionalDouble.empty()), new boolean[6], true);
            Pricer pricer = new Pricer(scene, CrossingRule.PLANE, Pace.unhurried());
            scene.showAsGiven();
            Patch last = new Patch(scene, new int[] {5}, new int[0]);
            double whole = Patch.whole(scene).price(pricer);
            double ofLast = last.price(pricer);
            last.clear();
            double ofRest = new Patch(scene, new int[] {4, 3, 2, 1, 0}, new int[] {2, 1, 0}).price(pricer);
            assertThat(ofRest + ofLast).isCloseTo(whole, within(1e-6));
        }
    }

    private static void assertDodges(Node third, Box label) {
        List<Edge> edges = List.of(Edge.free(0, 1));
        assertThat(covers(draw(List.of(LEFT, RIGHT, third.withLabels(List.of())), edges), 0, label))
                .isTrue();
        assertThat(covers(draw(List.of(LEFT, RIGHT, third), edges), 0, label)).isFalse();
    }

    private static Node at(double x, double y) {
        return Node.fixed(x + "," + y, Box.around(new Point(x, y), 30, 30));
    }

    private static Diagram draw(List<Node> nodes, List<Edge> edges) {
        return ((Result.Drawn) Espalier.extend(Diagram.of(nodes, edges), Options.DEFAULT)).diagram();
    }

    private static Box shifted(Box label, Node owner) {
        Point centre = owner.box().centre();
        return new Box(centre.x() + label.x(), centre.y() + label.y(), label.width(), label.height());
    }

    private static boolean covers(Diagram drawn, int edge, Box label) {
        List<Point> points = drawn.shownPoints(edge);
        return IntStream.range(1, points.size()).anyMatch(i -> {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            return shape(label).intersectsLine(a.x(), a.y(), b.x(), b.y());
        });
    }

    private static Rectangle2D shape(Box box) {
        return new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
    }
}
