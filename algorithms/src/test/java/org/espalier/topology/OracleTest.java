package org.espalier.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.junit.jupiter.api.Test;

class OracleTest {
    private static final int ROUNDS = Integer.getInteger("espalier.rounds", 1) * 500;
    private static final Pace PACE = Pace.unhurried();

    /** Edges are added one by one and taken back if they block, so the instances stay near the boundary. */
    @Test
    void verdictsAgreeWithHananiTutte() {
        int yes = 0;
        int no = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            RandomDiagram growing = new RandomDiagram(seed);
            for (int step = 0, refused = 0; step < 30 && refused < 6; step++) {
                growing.addFreeEdge();
                Diagram diagram = growing.diagram();
                Verdict verdict = ExtensionTest.run(diagram, PACE);
                // An embedding proves itself, so the oracle is asked about a part of them only.
                if (verdict instanceof Verdict.Blocked || step % 5 == 4) {
                    assertThat(verdict instanceof Verdict.Extends)
                            .as("seed %d, step %d", seed, step)
                            .isEqualTo(HananiTutte.extendsWithoutCrossing(diagram));
                }
                if (verdict instanceof Verdict.Extends found) {
                    EmbeddingCheck.assertValid(diagram, found.embedding());
                    yes++;
                } else {
                    growing.removeLastEdge();
                    refused++;
                    no++;
                }
            }
        }
        assertThat(Math.min(yes, no)).isGreaterThan(3 * ROUNDS);
    }

    /** Separate claws often have the same two faces to choose from. */
    @Test
    void clawsAreSharedOutWheneverHananiTutteSaysTheyCanBe() {
        int blocked = 0;
        for (int seed = 0; seed < 2 * ROUNDS; seed++) {
            RandomDiagram growing = new RandomDiagram(seed);
            for (int step = 0; step < 8; step++) {
                growing.addClaw();
                Diagram diagram = growing.diagram();
                if (ExtensionTest.run(diagram, PACE) instanceof Verdict.Extends found) {
                    EmbeddingCheck.assertValid(diagram, found.embedding());
                } else {
                    assertThat(HananiTutte.extendsWithoutCrossing(diagram))
                            .as("seed %d", seed)
                            .isFalse();
                    blocked++;
                    break;
                }
            }
        }
        assertThat(blocked).isGreaterThan(ROUNDS / 2);
    }

    @Test
    void theRestExtendsWithoutTheBlockedEdges() {
        int blockedCount = 0;
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            Diagram diagram = crowded(seed);
            if (ExtensionTest.run(diagram, PACE) instanceof Verdict.Blocked blocked) {
                assertThat(blocked.edges())
                        .isNotEmpty()
                        .noneMatch(e -> diagram.edge(e).isFixed());
                List<Integer> rest = IntStream.range(0, diagram.edges().size())
                        .filter(e -> !blocked.edges().contains(e))
                        .boxed()
                        .toList();
                assertThat(ExtensionTest.run(withEdges(diagram, rest), PACE))
                        .as("seed %d", seed)
                        .isInstanceOf(Verdict.Extends.class);
                blockedCount++;
            }
        }
        assertThat(blockedCount).isGreaterThan(ROUNDS);
    }

    @Test
    void obstructionsAreBlockedAndMinimal() {
        int explained = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Diagram diagram = crowded(seed);
            if (ExtensionTest.run(diagram, PACE) instanceof Verdict.Blocked blocked) {
                Obstruction obstruction = Obstructions.explain(diagram, blocked, PACE);
                assertThat(HananiTutte.extendsWithoutCrossing(withEdges(diagram, obstruction.edges())))
                        .as("seed %d", seed)
                        .isFalse();
                for (int spared : obstruction.edges()) {
                    assertThat(obstruction.nodes())
                            .contains(
                                    diagram.edge(spared).source(),
                                    diagram.edge(spared).target());
                    List<Integer> rest = obstruction.edges().stream()
                            .filter(e -> e != spared)
                            .toList();
                    assertThat(ExtensionTest.run(withEdges(diagram, rest), PACE))
                            .as("seed %d", seed)
                            .isInstanceOf(Verdict.Extends.class);
                }
                assertThat(obstruction.reason())
                        .endsWith(".")
                        .doesNotContain("  ")
                        .hasSizeLessThan(400);
                explained++;
            }
        }
        assertThat(explained).isGreaterThan(ROUNDS / 4);
    }

    private static Diagram crowded(int seed) {
        RandomDiagram growing = new RandomDiagram(seed);
        for (int i = 0; i < 5 + seed % 20; i++) {
            growing.addFreeEdge();
        }
        return growing.diagram();
    }

    private static Diagram withEdges(Diagram diagram, List<Integer> edges) {
        return Diagram.of(diagram.nodes(), edges.stream().map(diagram::edge).toList());
    }
}
