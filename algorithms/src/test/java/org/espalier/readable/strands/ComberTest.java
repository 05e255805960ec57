package org.espalier.readable.strands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import org.espalier.RandomDiagrams;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.membrane.Spreader;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Spacing;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.Embedding;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Prescription;
import org.espalier.topology.Verdict;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

class ComberTest {
    private static final Pace PACE = Pace.unhurried();

    @Test
    void combedStrandsStayPlaneAndPassFarFewerPortals() {
        long before = 0;
        long after = 0;
        for (int seed = 0; seed < 9; seed++) {
            Bench bench = new Bench(RandomDiagrams.scattered(new Random(seed), 30, 0.4 + seed % 3 * 0.3, 0, 20));
            Strands tangled = bench.tangled();
            Strands combed = bench.combed(tangled);

            assertThat(Verifier.isPlane(bench.drawn(combed), PACE)).isTrue();
            before += tangled.passages();
            after += combed.passages();
        }
        assertThat(after).isLessThan(before * 4 / 5);
    }

    @Test
    void fixedAndParallelEdgesAreNotCrossed() {
        for (int seed = 0; seed < 12; seed++) {
            Diagram pinned = RandomDiagrams.scattered(new Random(seed), 16, 0.7, 0, 0);
            Bench first = new Bench(pinned);
            Diagram drawn = first.drawn(first.tangled());
            List<Edge> edges = new ArrayList<>();
            for (int e = 0; e < drawn.edges().size(); e++) {
                edges.add(drawn.edge(e).withFixed(e % 5 == 0));
                if (e % 4 == 0) {
                    edges.add(pinned.edge(e));
                }
            }
            Bench bench = new Bench(Diagram.of(drawn.nodes(), edges));

            assertThat(Verifier.isPlane(bench.drawn(bench.combed(bench.tangled())), PACE))
                    .isTrue();
        }
    }

    @Test
    void anArrangementRefusesPathsThatCross() {
        Bench bench = new Bench(RandomDiagrams.scattered(new Random(1), 20, 1, 0, 0));
        Strands strands = bench.tangled();
        int[][] paths = new int[bench.task.edgeLimit()][];
        Arrays.setAll(paths, strands::of);
        Arrangement arrangement = new Arrangement(bench.task);
        assertThat(arrangement.arrange(paths)).isTrue();

        // In a triangulation each edge has one way only, so any other crosses something.
        int changed = 0;
        for (int e : bench.task.edges) {
            int[] alone = new Weaver(bench.task, PACE)
                    .threadInOrder(List.of(e), Long.MAX_VALUE)
                    .of(e);
            if (!Arrays.equals(alone, paths[e])) {
                int[][] crossing = paths.clone();
                crossing[e] = alone;
                assertThat(arrangement.arrange(crossing)).isFalse();
                changed++;
            }
        }
        assertThat(changed).isGreaterThan(10);
    }

    @Test
    void spreadingKeepsPinsAndEmbeddingAndLowersThePrice() {
        for (int seed = 0; seed < 4; seed++) {
            Diagram input = RandomDiagrams.scattered(new Random(seed), 30, 1, 0, 40);
            Bench bench = new Bench(input);
            Diagram bundled = bench.drawn(bench.tangled());
            double price = Patch.whole(bench.scene).price(bench.pricer);

            Spreader.spread(bench.pricer, PACE);

            Diagram spread = bench.scene.toDiagram();
            assertThat(spread.nodes()).isEqualTo(input.nodes());
            assertThat(Verifier.isPlane(spread, PACE)).isTrue();
            assertThat(Verifier.inspect(spread, PACE).counts().hits()).isZero();
            assertThat(Prescription.sameEmbedding(spread, bundled, PACE)).isTrue();
            assertThat(Patch.whole(bench.scene).price(bench.pricer)).isLessThan(price);
        }
    }

    /** The task of leading all free edges of a diagram whose nodes are fixed. */
    private static final class Bench {
        final Scene scene;
        final Pricer pricer;
        final Task task;
        private final Diagram diagram;
        private final SplittableRandom random = new SplittableRandom(1);

        Bench(Diagram diagram) {
            this.diagram = diagram;
            Adjacency graph = new Adjacency(diagram);
            Spacing spacing = Spacing.of(diagram, graph, OptionalDouble.empty());
            scene = new Scene(diagram, graph, spacing, Skeleton.openNodes(diagram), false);
            pricer = new Pricer(scene, CrossingRule.PLANE, PACE);
            Mesh mesh = new Mesh(scene, Skeleton.of(diagram, PACE), new int[0], scene.bounds(), PACE);
            Embedding embedding = ((Verdict.Extends) ExtensionTest.run(diagram, PACE)).embedding();
            task = new Task(mesh, embedding, graph, spacing, scene.freeEdges());
        }

        Strands tangled() {
            return new Weaver(task, PACE).thread(Long.MAX_VALUE, random);
        }

        Strands combed(Strands tangled) {
            return new Comber(task, random, PACE).comb(tangled, 3_000_000);
        }

        Diagram drawn(Strands strands) {
            Arrays.stream(task.edges).forEach(e -> scene.setRoute(e, Scene.NO_ROUTE));
            new Inker(pricer, diagram, random, PACE)
                    .draw(task.edges, new Lanes(task, strands, new Ranks(task, strands, PACE), false));
            return scene.toDiagram();
        }
    }
}
