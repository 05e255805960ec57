package org.espalier.protect;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Obstruction;
import org.espalier.model.Options;
import org.junit.jupiter.api.Test;

class ProtectTestTest {
    private static final class Instance {
        final int nodes;
        final List<Edge> edges = new ArrayList<>();
        final Set<Integer> marks = new TreeSet<>();

        Instance(int nodes) {
            this.nodes = nodes;
        }

        Instance(RandomProtected random) {
            this(random.diagram().nodes().size());
            edges.addAll(random.diagram().edges());
            marks.addAll(random.protectedEdges());
        }

        void add(int from, int to, boolean isProtected) {
            if (isProtected) {
                marks.add(edges.size());
            }
            edges.add(Edge.free(from, to));
        }

        Instance only(List<Integer> kept) {
            Instance part = new Instance(nodes);
            kept.forEach(e -> part.add(edges.get(e).source(), edges.get(e).target(), marks.contains(e)));
            return part;
        }

        Diagram diagram() {
            return Diagram.of(RandomProtected.freeNodes(nodes), edges);
        }

        /** Runs the test, and checks the embedding if there is one. */
        Optional<Obstruction> conflict() {
            Diagram diagram = diagram();
            ProtectVerdict verdict = ProtectTest.run(diagram, marks, Pace.unhurried());
            if (verdict instanceof ProtectVerdict.Embedded yes) {
                assertThat(ProtectCheck.faults(diagram, marks, yes.embedding())).isEmpty();
                return Optional.empty();
            }
            return Optional.of(((ProtectVerdict.Conflict) verdict).obstruction());
        }
    }

    @Test
    void agreesWithExhaustiveSearch() {
        int[][] counts = new int[2][2];
        for (int seed = 0; seed < 1_500; seed++) {
            Instance instance = small(new Random(seed));
            AllNestings oracle = new AllNestings(instance.diagram(), instance.marks);
            if (oracle.isSmall()) {
                Optional<Obstruction> conflict = instance.conflict();
                assertThat(conflict.isEmpty()).as("seed %d", seed).isEqualTo(oracle.anyFits());
                counts[conflict.isEmpty() ? 0 : 1][oracle.componentCount() == 1 ? 0 : 1]++;
                conflict.map(found -> instance.only(found.edges()))
                        .map(part -> new AllNestings(part.diagram(), part.marks))
                        .filter(AllNestings::isSmall)
                        .ifPresent(part -> assertThat(part.anyFits()).isFalse());
            }
        }
        assertThat(List.of(counts[0][0], counts[0][1], counts[1][0], counts[1][1]))
                .as("yes and no, each with connected and disconnected protected edges")
                .allMatch(count -> count >= 40);
    }

    @Test
    void embedsWhatWasBuiltToFit() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int nodes = 5 + random.nextInt(40);
            RandomProtected built = RandomProtected.of(seed, nodes, nodes + random.nextInt(nodes), nodes / 2);
            assertThat(ProtectCheck.faults(built.diagram(), built.protectedEdges(), built.embedding()))
                    .isEmpty();
            assertThat(new Instance(built).conflict()).as("seed %d", seed).isEmpty();
        }
    }

    @Test
    void nestsManyBlocksAtOneNode() {
        int possible = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Instance instance = new Instance(19);
            for (int first = 1; first < instance.nodes; first += 3) {
                int hub = random.nextInt(4) == 0 ? random.nextInt(first) : 0;
                int size = random.nextInt(4) == 0 ? 2 : 3;
                for (int i = 0; i < size; i++) {
                    instance.add(hub, first + i, true);
                    instance.add(first + i, first + (i + 1) % size, true);
                }
            }
            for (int i = 0; i < 10; i++) {
                instance.add(random.nextInt(instance.nodes), random.nextInt(instance.nodes), false);
            }
            possible += instance.conflict().isEmpty() ? 1 : 0;
        }
        assertThat(possible).isBetween(40, 360);
    }

    @Test
    void everyEdgeOfAnObstructionIsNeeded() {
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = new Instance(RandomProtected.of(seed, 300, 330 + 30 * seed, 270 - 30 * seed));
            assertThat(instance.conflict()).isEmpty();
            Random random = new Random(seed);
            for (int i = 0; i < 30; i++) {
                instance.add(random.nextInt(300), random.nextInt(300), false);
            }
            List<Integer> edges = instance.conflict().orElseThrow().edges();
            assertThat(edges).hasSizeLessThan(60);
            assertThat(instance.only(edges).conflict()).isPresent();
            for (int spared : edges) {
                List<Integer> rest = edges.stream().filter(e -> e != spared).toList();
                assertThat(instance.only(rest).conflict()).isEmpty();
            }
        }
    }

    @Test
    void decidesAMeshTooLargeForOneSystem() {
        int side = 80;
        Instance mesh = new Instance(side * side + 1);
        for (int v = 0; v < side * side - side; v++) {
            mesh.add(v, v + side, true);
            mesh.add(v / side + v % side * side, v / side + v % side * side + 1, true);
            if (v % side < side - 1) {
                mesh.add(v, v + side + 1, false);
                mesh.add(v + 1, v + side, false);
            }
        }
        IntStream.of(3, 5, 9).forEach(v -> mesh.add(v, side * side, false));
        assertThat(mesh.conflict()).isEmpty();
        mesh.add(50 * side + 50, 52 * side + 50, false);
        assertThat(mesh.conflict().orElseThrow().edges()).hasSizeLessThan(40).contains(mesh.edges.size() - 1);
    }

    @Test
    void saysWhatIsWrong() {
        assertThat(completeGraph(10).conflict().orElseThrow().reason())
                .startsWith("The protected edges cross each other")
                .contains("'n0', 'n1', 'n2', 'n3' and 'n4'");
        assertThat(completeGraph(9).conflict().orElseThrow().reason())
                .contains("9 protected edges", "separate 'n3' and 'n4'");
        assertThat(completeGraph(0).conflict()).isEmpty();
    }

    @Test
    void takesGraphsWithoutEdges() {
        IntStream.range(0, 4)
                .forEach(nodes -> assertThat(new Instance(nodes).conflict()).isEmpty());
    }

    @Test
    void staysOpenWhenTheTimeIsUp() {
        Instance instance = completeGraph(9);
        Pace hurried = new Pace(Options.DEFAULT.withTimeLimit(Duration.ofNanos(1)));
        assertThat(ProtectTest.run(instance.diagram(), instance.marks, hurried)).isEqualTo(new ProtectVerdict.Open());
    }

    private static Instance completeGraph(int protectedCount) {
        Instance instance = new Instance(5);
        for (int v = 0; v < 5; v++) {
            for (int w = v + 1; w < 5; w++) {
                instance.add(v, w, instance.edges.size() < protectedCount);
            }
        }
        return instance;
    }

    /** A plane graph, some small parts beside it, and random edges, among them loops and parallel ones. */
    private static Instance small(Random random) {
        int main = 5 + random.nextInt(3);
        Instance instance = new Instance(main + (random.nextBoolean() ? 0 : 1 + random.nextInt(4)));
        RandomProtected.of(random.nextLong(), main, main + 1 + random.nextInt(4), 0)
                .diagram()
                .edges()
                .forEach(edge -> instance.add(edge.source(), edge.target(), true));
        for (int v = main; v < instance.nodes; v++) {
            for (int w = main; w < v; w++) {
                instance.add(v, w, random.nextInt(5) > 0);
            }
        }
        for (int i = 2 + random.nextInt(16); i > 0; i--) {
            instance.add(random.nextInt(instance.nodes), random.nextInt(instance.nodes), random.nextInt(12) == 0);
        }
        return instance;
    }
}
