package org.espalier.theorem.partial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.theorem.partial.Drawings.assertDrawn;
import static org.espalier.theorem.partial.Instances.free;
import static org.espalier.theorem.partial.Instances.point;
import static org.espalier.theorem.partial.Instances.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Problem;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class PartialConstructionTest {
    private static final int SEEDS = 20;

    @Test
    void drawsTriangulationsWithSeparatingTriangles() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            assertDrawn(problem(Instances.random(random, 4 + seed % 10, 1, 0.6, random.nextDouble())));
        }
    }

    @Test
    void drawsForestsIsolatedVerticesAndOtherDisconnectedGraphs() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertDrawn(problem(Instances.random(new Random(seed), 1 + seed % 16, 0.35, 0.7, 0.5)));
        }
    }

    @Test
    void drawsLoopsAndParallelEdges() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Diagram simple = Instances.random(random, 1 + seed % 9, 0.7, 0.6, 0.6);
            assertDrawn(problem(Instances.withLoopsAndParallels(simple, random)));
        }
    }

    @Test
    void keepsTheBoundOfRemarkOneWhenTheFixedPartIsInduced() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(Instances.random(new Random(seed), 12, 0.9, 0.5, 1));
            assertThat(assertDrawn(problem).mostBends())
                    .isEqualTo(48L * Math.max(1, problem.skeleton().map().vertexCount()));
        }
    }

    @Test
    void givesTheBoundOfRemarkTwoWhenAnEdgeJoinsAWalkToItself() {
        Diagram path = Diagram.of(
                List.of(point(0, 0), point(1, 0), point(2, 0)), List.of(fixed(0, 1), fixed(1, 2), Edge.free(0, 2)));
        assertThat(assertDrawn(problem(path)).mostBends()).isEqualTo(63 * 3);
    }

    @Test
    void drawsWithNothingFixed() {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertDrawn(problem(Instances.random(new Random(seed), seed % 12, 0.8, 0, 0)));
        }
    }

    @Test
    void drawsBetweenNestedComponents() {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int ring = 0; ring < 3; ring++) {
            double size = 100.1 / (1 + 4 * ring);
            nodes.addAll(List.of(point(-size, -size), point(size, -size), point(0, size)));
            for (int i = 0; i < 3; i++) {
                edges.add(fixed(3 * ring + i, 3 * ring + (i + 1) % 3));
            }
        }
        nodes.addAll(List.of(point(0, 0), point(0, -50), free()));
        for (int seed = 0; seed < SEEDS; seed++) {
            assertDrawn(problem(withRandomEdges(nodes, edges, new Random(seed))));
        }
    }

    @Test
    void drawsRoundBendsAndCrossingsOfTheFixedPart() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<Node> nodes = new ArrayList<>(List.of(free(), free()));
            List<Edge> edges = new ArrayList<>();
            for (int v = 2; v < 9; v++) {
                nodes.add(point(random.nextInt(10_000) / 10.0, random.nextInt(10_000) / 10.0));
            }
            for (int v = 2; v < 6; v++) {
                Point bend = new Point(1000 * random.nextDouble(), 1000 * random.nextDouble());
                edges.add(Edge.fixed(v, v + 1 + random.nextInt(3), Route.through(List.of(bend))));
            }
            assertDrawn(problem(withRandomEdges(nodes, edges, random)));
        }
    }

    @Test
    void goesRoundBoxesThatHaveFixedEdgesInside() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<Node> nodes = new ArrayList<>();
            List<Edge> edges = new ArrayList<>();
            for (int v = 0; v < 6; v++) {
                nodes.add(Node.fixed("box", new Box(v % 3 * 100.1, v < 3 ? 0.3 : 90.7, 30.2, 20)));
            }
            nodes.add(Node.free("free", 30, 20));
            for (int v = 0; v < 4; v++) {
                Point port = new Point(random.nextInt(29) - 14, random.nextInt(19) - 9);
                edges.add(Edge.fixed(v, v + 1 + random.nextInt(2), new Route(port, List.of(), Point.ORIGIN)));
            }
            Diagram diagram = withRandomEdges(nodes, edges, random);
            Construction result = PartialConstruction.draw(problem(diagram), drawing -> true, Pace.unhurried());
            assertThat(Verifier.isPlane(diagram, result.drawing(), Pace.unhurried()))
                    .isTrue();
            assertThat((long) Drawings.mostBends(result.drawing())).isLessThanOrEqualTo(result.mostBends());
        }
    }

    @Test
    void putsThePrescribedFaceOutside() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Diagram diagram = Instances.random(random, 7, 1, seed % 3 / 2.0, 0);
            int outer = random.nextInt(2 * diagram.edges().size());
            Problem problem = problem(diagram, diagram.edges().size(), OptionalInt.of(outer));
            ExactDrawing drawing = assertDrawn(problem).drawing();
            List<DecimalPoint> outline = new ArrayList<>();
            int dart = outer;
            do {
                outline.addAll(Drawings.along(diagram, drawing, dart));
                Edge edge = diagram.edge(dart / 2);
                List<Integer> fan = Drawings.fan(problem, dart % 2 == 0 ? edge.target() : edge.source(), -1);
                dart = fan.get(Math.floorMod(fan.indexOf(dart ^ 1) - 1, fan.size()));
            } while (dart != outer);
            assertThat(Drawings.twiceArea(outline)).isNegative();
        }
    }

    @Test
    void leavesScaffoldingUndrawn() {
        Diagram diagram =
                Diagram.of(List.of(point(0, 0), point(5, 5), free()), List.of(Edge.free(0, 2), Edge.free(1, 2)));
        Construction result = PartialConstruction.draw(
                problem(diagram, 1, OptionalInt.empty()),
                drawing -> Verifier.isPlane(diagram, drawing, Pace.unhurried()),
                Pace.unhurried());
        assertThat(result.drawing().routes()).containsOnlyKeys(0);
    }

    @Test
    void halvesUntilTheRefereeAgreesAndRefusesIfItNeverDoes() {
        Problem problem = problem(Instances.random(new Random(1), 8, 1, 0.7, 0.5));
        List<ExactDrawing> offered = new ArrayList<>();
        Construction third = PartialConstruction.draw(
                problem, drawing -> offered.add(drawing) && offered.size() == 3, Pace.unhurried());
        assertThat(offered).doesNotHaveDuplicates().endsWith(third.drawing());
        assertThat(offered).allMatch(drawing -> Verifier.isPlane(problem.diagram(), drawing, Pace.unhurried()));
        assertThatThrownBy(() -> PartialConstruction.draw(problem, drawing -> false, Pace.unhurried()))
                .isInstanceOf(UnsuitableInputException.class);
    }

    @Test
    void refusesAGapThatOnlyTheDoublesHave() {
        Diagram diagram = Diagram.of(
                List.of(point(0, 0), point(0.3, 0.9), point(0.1, 0.3), free()), List.of(fixed(0, 1), Edge.free(2, 3)));
        assertThatThrownBy(() -> PartialConstruction.draw(problem(diagram), drawing -> true, Pace.unhurried()))
                .isInstanceOf(UnsuitableInputException.class)
                .hasMessageContaining("gap");
    }

    private static Edge fixed(int source, int target) {
        return Edge.fixed(source, target, Route.STRAIGHT);
    }

    private static Diagram withRandomEdges(List<Node> nodes, List<Edge> fixed, Random random) {
        List<Edge> edges = new ArrayList<>(fixed);
        for (int tries = 0; tries < 14; tries++) {
            edges.add(Edge.free(random.nextInt(nodes.size()), random.nextInt(nodes.size())));
            if (ExtensionTest.run(Diagram.of(nodes, edges), Pace.unhurried()) instanceof Verdict.Blocked) {
                edges.remove(edges.size() - 1);
            }
        }
        return Diagram.of(nodes, edges);
    }
}
