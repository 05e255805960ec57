package org.espalier.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.planemap.Skeleton;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
    private static final Pace PACE = Pace.unhurried();
    private static final int LARGE = 30_000;

    @Test
    void anEmptyDiagramExtends() {
        assertThat(ExtensionTest.run(new Figure().diagram(), PACE)).isInstanceOf(Verdict.Extends.class);
    }

    @Test
    void loopsStayClosedAndParallelEdgesTogether() {
        Figure figure = Figure.polygon(5);
        int loop = figure.freeEdge(0, 0);
        int first = figure.freeEdge(0, 2);
        figure.freeEdge(0, 3);
        figure.freeEdge(0, 0);
        int second = figure.freeEdge(2, 0);
        Embedding embedding = embed(figure.diagram());
        assertThat(embedding.faceOfEdge(loop)).isZero();
        assertThat(Math.abs(embedding.rank(2 * loop) - embedding.rank(2 * loop + 1)))
                .isOne();
        assertThat(embedding.corner(2 * first)).isEqualTo(embedding.corner(2 * second + 1));
        assertThat(Math.abs(embedding.rank(2 * first) - embedding.rank(2 * second + 1)))
                .isOne();
    }

    @Test
    void edgesToGroupsAreLeftOut() {
        Figure figure = Figure.polygon(3);
        int inside = figure.fixedNode(0, 0);
        int toFixed = figure.freeEdge(
                inside, figure.add(Node.fixed("far", new Box(500, 500, 50, 50)).asGroup()));
        int toFree = figure.freeEdge(inside, figure.add(Node.free("new", 50, 50).asGroup()));
        Embedding embedding = ((Verdict.Extends) ExtensionTest.run(figure.diagram(), PACE)).embedding();
        assertThat(List.of(toFixed, toFree)).noneMatch(embedding::covers);
    }

    @Test
    void aCleanSketchIsFollowedExactly() {
        for (int seed = 0; seed < 300; seed++) {
            Diagram mesh = Figure.mesh(7, seed % 10 / 9.0, seed).diagram();
            Random random = new Random(seed);
            double share = 0.3 + 0.1 * (seed % 7);
            Diagram diagram = Diagram.of(
                    mesh.nodes(),
                    mesh.edges().stream()
                            .filter(edge -> random.nextDouble() < share)
                            .toList());
            Embedding embedding = embed(diagram);
            Skeleton skeleton = Skeleton.of(diagram, PACE);
            for (int node = 0; node < diagram.nodes().size(); node++) {
                assertFollowsSketch(diagram, skeleton, embedding, node);
            }
        }
    }

    @Test
    void aLongCycleTakesNestedChordsOnBothSides() {
        Figure figure = Figure.polygon(LARGE);
        for (int i = 1; i < LARGE / 2; i++) {
            figure.freeEdge(i, LARGE - i);
            figure.freeEdge((i + LARGE / 4) % LARGE, (LARGE + LARGE / 4 - i) % LARGE);
        }
        Embedding embedding = embed(figure.diagram());
        assertThat(embedding.faceOfEdge(LARGE + LARGE / 2)).isNotEqualTo(embedding.faceOfEdge(LARGE + LARGE / 2 + 1));
    }

    @Test
    void twoHubsTakeManyPathsBetweenManyFaces() {
        Figure figure = new Figure();
        int left = figure.fixedNode(-1000, 0);
        int right = figure.fixedNode(1000, 0);
        for (int i = 0; i < LARGE; i++) {
            if (i % 30 == 0) {
                int middle = figure.fixedNode(0, i);
                figure.fixedEdge(left, middle);
                figure.fixedEdge(middle, right);
            }
            int middle = figure.freeNode();
            figure.freeEdge(left, middle);
            figure.freeEdge(middle, right);
        }
        assertThat(embed(figure.diagram()).covers(2)).isTrue();
    }

    @Test
    void aLargeMeshIsEmbedded() {
        for (double fixedShare : new double[] {0, 0.5}) {
            Diagram diagram = Figure.mesh(150, fixedShare, 1).diagram();
            assertThat(embed(diagram).covers(0)).isEqualTo(!diagram.edge(0).isFixed());
        }
    }

    private static Embedding embed(Diagram diagram) {
        Verdict verdict = ExtensionTest.run(diagram, PACE);
        assertThat(verdict).isInstanceOf(Verdict.Extends.class);
        Embedding embedding = ((Verdict.Extends) verdict).embedding();
        EmbeddingCheck.assertValid(diagram, embedding);
        return embedding;
    }

    /** Sorts all the edges at a node by angle, and expects each free one to come where the embedding says. */
    private static void assertFollowsSketch(Diagram diagram, Skeleton skeleton, Embedding embedding, int node) {
        List<Integer> darts =
                new ArrayList<>(IntStream.range(0, 2 * diagram.edges().size())
                        .filter(dart -> origin(diagram, dart) == node)
                        .boxed()
                        .toList());
        Point centre = diagram.node(node).box().centre();
        darts.sort(Comparator.comparingDouble(dart -> {
            Point other = diagram.node(origin(diagram, dart ^ 1)).box().centre();
            return Math.atan2(other.y() - centre.y(), other.x() - centre.x());
        }));
        for (int i = 0; i < darts.size(); i++) {
            int before = darts.get(i);
            int dart = darts.get((i + 1) % darts.size());
            if (!embedding.covers(dart >> 1)) {
                continue;
            }
            if (embedding.covers(before >> 1)) {
                assertThat(embedding.corner(dart)).isEqualTo(embedding.corner(before));
                assertThat(embedding.rank(dart)).isEqualTo((embedding.rank(before) + 1) % darts.size());
            } else {
                assertThat(skeleton.map().origin(embedding.corner(dart) ^ 1))
                        .isEqualTo(skeleton.vertexOf(origin(diagram, before ^ 1)));
                assertThat(embedding.rank(dart)).isZero();
            }
        }
    }

    private static int origin(Diagram diagram, int dart) {
        Edge edge = diagram.edge(dart >> 1);
        return dart % 2 == 0 ? edge.source() : edge.target();
    }
}
