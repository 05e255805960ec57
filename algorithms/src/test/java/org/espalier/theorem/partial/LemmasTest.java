package org.espalier.theorem.partial;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Point;
import org.espalier.planemap.Skeleton;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Problem;
import org.espalier.theorem.hamilton.Hamiltonian;
import org.espalier.theorem.hamilton.PachWenger;
import org.espalier.topology.planarity.PlaneGraph;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

/** Each lemma of Chan et al., held to what it states. */
class LemmasTest {
    private static final int SEEDS = 12;
    private static final Pace PACE = Pace.unhurried();

    @Test
    void lemmasOneAndTwoGiveSmallSimpleNestedPolygonsCloseToTheWalks() {
        for (List<FacialWalk> walks : faces()) {
            BigDecimal epsilon = epsilonFor(walks);
            List<FacialWalk> all = new ArrayList<>(walks);
            for (FacialWalk walk : walks.stream().filter(w -> !w.isPoint()).toList()) {
                FacialWalk far = InnerApproximation.ofWalk(walk, epsilon);
                FacialWalk near = InnerApproximation.ofWalk(walk, epsilon.multiply(Decimals.HALF));
                assertThat(far.corners()).doesNotHaveDuplicates().hasSize(Math.max(3, walk.size()));
                assertThat(far.corners()).allMatch(p -> distance(p, List.of(walk)) < 1.01 * epsilon.doubleValue());
                boolean isHole = Drawings.twiceArea(walk.corners()).signum() >= 0;
                assertThat(walk.corners()).allMatch(p -> encloses(near, p) == isHole);
                assertThat(near.corners()).allMatch(p -> encloses(far, p) == isHole);
                all.addAll(List.of(far, near));
            }
            // A figure is refused if any two of its sides cross.
            assertThat(new Figure(all, PACE).clearance()).isPositive();
        }
    }

    @Test
    void lemmaSevenCountsTheTrianglesAndTheTreeKeepsToTheFace() {
        for (List<FacialWalk> walks : faces()) {
            List<FacialWalk> inner = InnerApproximation.ofFace(walks, epsilonFor(walks));
            Figure figure = new Figure(inner, PACE);
            List<Integer> triangles = new ArrayList<>(List.of(figure.triangleAt(inner.get(0))));
            for (int i = 0; i < triangles.size(); i++) {
                for (int side = 0; side < 3; side++) {
                    int next = figure.neighbour(triangles.get(i), side);
                    if (next >= 0 && !triangles.contains(next)) {
                        triangles.add(next);
                    }
                }
            }
            boolean framed = triangles.contains(figure.triangleAtFrame());
            int corners = inner.stream().mapToInt(FacialWalk::size).sum() + (framed ? 4 : 0);
            int pointHoles = (int) inner.stream().filter(FacialWalk::isPoint).count();
            int holes = inner.size() - pointHoles - (framed ? 0 : 1);
            assertThat(triangles).hasSize(corners + pointHoles + 2 * holes - 2);

            Tree tree = DualTree.of(figure, inner, false, PACE);
            assertThat(tree.points()).hasSize(tree.graph().edgeCount() + 1);
            assertThat(tree.points().size()).isLessThanOrEqualTo(triangles.size() + inner.size() + 1);
            List<FacialWalk> all = new ArrayList<>(inner);
            all.addAll(tree.edges());
            assertThat(new Figure(all, PACE).clearance()).isPositive();
        }
    }

    @Test
    void lemmaFiveDrawsTheCycleWithTwoBendsForEachEdgeOfTheTree() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Setting setting = new Setting(seed);
            for (int dart : setting.hamiltonian.cycle()) {
                assertThat(setting.drawing.bends(new int[] {dart}))
                        .hasSizeLessThan(2 * setting.tree.graph().edgeCount());
            }
            int[] cycle = setting.hamiltonian.cycle();
            setting.assertPlaneAndClose(cycle.length, e -> new int[] {cycle[e]});
        }
    }

    @Test
    void lemmaSixDrawsTheChordsWithFourBendsForEachEdgeOfTheTree() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Setting setting = new Setting(seed);
            PlaneGraph graph = setting.hamiltonian.graph();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                List<DecimalPoint> bends = setting.drawing.bends(new int[] {2 * edge});
                assertThat(bends).hasSizeLessThan(4 * setting.tree.graph().edgeCount());
                assertThat(setting.mostVisitsToALeaf(bends)).isLessThanOrEqualTo(2);
            }
            setting.assertPlaneAndClose(graph.edgeCount(), e -> new int[] {2 * e});
        }
    }

    @Test
    void lemmaThreeKeepsTheFixedVerticesAndTheRotations() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Setting setting = new Setting(seed);
            PlaneGraph graph = setting.face.graph();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                List<DecimalPoint> bends = setting.drawing.bends(setting.hamiltonian.path(edge));
                assertThat(bends).hasSizeLessThan(12 * setting.tree.points().size());
                assertThat(setting.mostVisitsToALeaf(bends)).isLessThanOrEqualTo(6);
            }
            for (int v = 0; v < setting.face.touchedWalks().size(); v++) {
                assertThat(setting.drawing.place(v)).isEqualTo(setting.walkOf(v).at(0));
            }
            for (int v = 0; v < graph.vertexCount(); v++) {
                List<DecimalPoint> directions = new ArrayList<>();
                for (int d = graph.firstOut(v); d >= 0; ) {
                    List<DecimalPoint> line = setting.line(setting.hamiltonian.path(d / 2));
                    directions.add(
                            Decimals.minus(line.get(d % 2 == 0 ? 1 : line.size() - 2), setting.drawing.place(v)));
                    d = graph.nextAround(d) == graph.firstOut(v) ? -1 : graph.nextAround(d);
                }
                Drawings.assertCounterClockwise(directions);
            }
            setting.assertPlaneAndClose(graph.edgeCount(), setting.hamiltonian::path);
        }
    }

    @Test
    void remarkTwoGoesRoundAWalkWithTwoMoreBendsThanItHasCorners() {
        for (List<FacialWalk> walks : faces()) {
            List<FacialWalk> inner = InnerApproximation.ofFace(walks, epsilonFor(walks));
            Tree tree = DualTree.of(new Figure(inner, PACE), inner, false, PACE);
            for (int i = 0; i < walks.size(); i++) {
                int size = walks.get(i).size();
                if (size > 1) {
                    BufferZone zone = new BufferZone(walks.get(i), tree.leaf(i), tree.parentOfLeaf(i));
                    // One of them takes the place of the bend at the leaf.
                    assertThat(zone.detour()).hasSize(size + 3);
                    for (int corner = 0; corner <= size; corner++) {
                        assertThat(zone.exit(corner, true, BigDecimal.ONE)).hasSizeBetween(1, size + 2);
                        assertThat(zone.exit(corner, false, BigDecimal.ONE)).hasSizeBetween(1, size + 2);
                    }
                }
            }
        }
    }

    private static List<List<FacialWalk>> faces() {
        List<List<FacialWalk>> faces = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Diagram diagram = Instances.random(new Random(seed), 12, 0.2 + 0.1 * (seed % 4), 1, 1);
            Skeleton skeleton = Skeleton.of(diagram, PACE);
            Boundaries boundaries = new Boundaries(diagram, skeleton, face -> true, PACE);
            IntStream.range(0, skeleton.map().faceCount()).forEach(face -> faces.add(boundaries.walksOf(face)));
        }
        return faces;
    }

    private static BigDecimal epsilonFor(List<FacialWalk> walks) {
        return Decimals.shortQuotient(new Figure(walks, PACE).clearance(), InnerApproximation.SHARE_OF_CLEARANCE);
    }

    private static boolean encloses(FacialWalk polygon, DecimalPoint point) {
        Path2D path = new Path2D.Double();
        path.moveTo(polygon.at(-1).rounded().x(), polygon.at(-1).rounded().y());
        polygon.corners().forEach(p -> path.lineTo(p.rounded().x(), p.rounded().y()));
        return path.contains(point.rounded().x(), point.rounded().y());
    }

    private static double distance(DecimalPoint point, List<FacialWalk> walks) {
        Point p = point.rounded();
        double least = Double.POSITIVE_INFINITY;
        for (FacialWalk walk : walks) {
            for (int i = 0; i < walk.size(); i++) {
                Point a = walk.at(i).rounded();
                Point b = walk.at(i + 1).rounded();
                least = Math.min(least, Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), p.x(), p.y()));
            }
        }
        return least;
    }

    /** A multigraph with some vertices at fixed points, drawn along a tree through them. */
    private static final class Setting {
        private final ContractedFace face;
        private final Hamiltonian hamiltonian;
        private final Tree tree;
        private final BigDecimal epsilon;
        private final TreeDrawing drawing;

        Setting(int seed) {
            Random random = new Random(seed);
            Diagram diagram =
                    Instances.withLoopsAndParallels(Instances.random(random, 7, 0.9, 1 - seed % 2 * 0.5, 0), random);
            Problem problem = Instances.problem(diagram);
            face = new ContractedFace(
                    problem,
                    new Boundaries(diagram, problem.skeleton(), any -> true, PACE),
                    0,
                    IntStream.range(0, 7)
                            .filter(v -> !diagram.node(v).isFixed())
                            .boxed()
                            .toList(),
                    IntStream.range(0, diagram.edges().size()).boxed().toList());
            hamiltonian = PachWenger.augment(face.graph(), PACE);
            ContractedCycle cycle = new ContractedCycle(hamiltonian.graph(), hamiltonian.cycle(), face.fixedCount());
            List<FacialWalk> reached = cycle.fixedVertices().stream()
                    .limit(face.touchedWalks().size())
                    .map(this::walkOf)
                    .toList();
            tree = DualTree.of(new Figure(face.walks(), PACE), reached, face.isAnchored(), PACE);
            epsilon = epsilonFor(tree.edges());
            BigDecimal step = Decimals.shortQuotient(epsilon, 2L * cycle.topLevel());
            drawing = new TreeDrawing(
                    cycle,
                    new LevelCurves(tree, Collections.nCopies(tree.leaves().size(), List.of()), step));
        }

        FacialWalk walkOf(int vertex) {
            return face.walks().get(face.touchedWalks().get(vertex));
        }

        List<DecimalPoint> line(int[] path) {
            List<DecimalPoint> line = drawing.bends(path);
            line.add(0, drawing.place(hamiltonian.graph().origin(path[0])));
            line.add(drawing.place(hamiltonian.graph().target(path[path.length - 1])));
            return line;
        }

        long mostVisitsToALeaf(List<DecimalPoint> bends) {
            return IntStream.range(0, tree.leaves().size())
                    .mapToLong(leaf -> bends.stream()
                            .filter(p -> p.rounded().distanceTo(tree.leaf(leaf).rounded()) < epsilon.doubleValue())
                            .count())
                    .max()
                    .orElseThrow();
        }

        void assertPlaneAndClose(int count, IntFunction<int[]> paths) {
            PlaneGraph graph = hamiltonian.graph();
            Map<Integer, DecimalPoint> centres = new TreeMap<>();
            Map<Integer, DecimalRoute> routes = new TreeMap<>();
            List<Edge> edges = new ArrayList<>();
            List<FacialWalk> branches = tree.edges();
            for (int e = 0; e < count; e++) {
                int[] path = paths.apply(e);
                Edge edge = Edge.free(graph.origin(path[0]), graph.target(path[path.length - 1]));
                edges.add(edge);
                centres.put(edge.source(), drawing.place(edge.source()));
                centres.put(edge.target(), drawing.place(edge.target()));
                routes.put(e, new DecimalRoute(DecimalPoint.ORIGIN, drawing.bends(path), DecimalPoint.ORIGIN));
                assertThat(line(path)).allMatch(p -> distance(p, branches) < epsilon.doubleValue());
            }
            Diagram diagram = Diagram.of(Collections.nCopies(graph.vertexCount(), Instances.free()), edges);
            assertThat(Verifier.isPlane(diagram, new ExactDrawing(centres, routes), PACE))
                    .isTrue();
        }
    }
}
