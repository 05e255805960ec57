package org.espalier.oneplanar.whole;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Options;
import org.espalier.topology.planarity.DartGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnePlanarityTest {
    private static Answer test(DartGraph graph) {
        return OnePlanarity.test(graph, Pace.unhurried());
    }

    private static Answer searched(DartGraph graph) {
        return CrossingSearch.decide(graph, Long.MAX_VALUE, Pace.unhurried());
    }

    private static int[] sizes(String digits) {
        return digits.chars().map(digit -> digit - '0').toArray();
    }

    private static DartGraph culprits(DartGraph graph, Answer answer) {
        assertThat(answer).isInstanceOf(Answer.Impossible.class);
        return new Subgraph(graph, ((Answer.Impossible) answer).toArray()).graph;
    }

    @ParameterizedTest
    @CsvSource({"1111,0", "11111,1", "33,1", "111111,3", "36,6", "44,4", "2222,6"})
    void drawsMultipartiteGraphsWithTheirCrossingNumber(String parts, int crossings) {
        DartGraph graph = Graphs.of(Graphs.multipartite(sizes(parts)));
        Answer answer = test(graph);
        Graphs.assertDraws(graph, answer);
        assertThat(((Answer.Drawable) answer).crossings()).hasSize(crossings);
        Graphs.assertDraws(graph, searched(graph));
        assertThat(Density.excess(graph, Pace.unhurried())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1111111", "37", "45"})
    void countingAndSearchBothRefute(String parts) {
        DartGraph graph = Graphs.of(Graphs.multipartite(sizes(parts)));
        assertThat(Density.excess(graph, Pace.unhurried())).isPresent();
        assertThat(searched(graph)).isInstanceOf(Answer.Impossible.class);
    }

    @Test
    void agreesWithExhaustiveSearch() {
        Random random = new Random(1);
        int refuted = 0;
        int rounds = 24;
        for (int round = 0; round < rounds; round++) {
            List<int[]> edges = Graphs.varied(
                    sizes(List.of("33", "11111", "111111").get(round % 3)), round % 3 == 2 ? 3 : 9, random);
            DartGraph graph = Graphs.shuffled(edges, random);
            if (Graphs.isOnePlanar(Graphs.of(edges))) {
                Graphs.assertDraws(graph, test(graph));
                Graphs.assertDraws(graph, searched(graph));
            } else {
                assertThat(searched(graph)).isInstanceOf(Answer.Impossible.class);
                refuted++;
            }
        }
        assertThat(refuted).isBetween(3, rounds - 3);
    }

    @Test
    void refutesNothingThatLocalSearchDraws() {
        Random random = new Random(2);
        List<String> families = List.of("36", "44", "45", "2222", "1123", "1111111", "134", "223");
        int drawn = 0;
        for (int round = 0; round < 32; round++) {
            DartGraph graph = Graphs.shuffled(Graphs.varied(sizes(families.get(round % 8)), 2, random), random);
            LocalSearch search = new LocalSearch(graph);
            if (search.find(new Effort(3_000_000, Pace.unhurried()))) {
                Graphs.assertDraws(graph, new Answer.Drawable(search.polished(0, Effort.unbounded(Pace.unhurried()))));
                Graphs.assertDraws(graph, searched(graph));
                assertThat(Density.excess(graph, Pace.unhurried())).isEmpty();
                drawn++;
            }
        }
        assertThat(drawn).isGreaterThan(10);
    }

    @Test
    void eachParallelEdgeNeedsItsOwnCrossing() {
        List<int[]> edges = Graphs.multipartite(3, 3);
        edges.addAll(Graphs.multipartite(3, 3));
        edges.addAll(Graphs.multipartite(3, 3));
        DartGraph graph = Graphs.of(edges);
        DartGraph culprits = culprits(graph, test(graph));
        assertThat(culprits.edgeCount()).isLessThan(edges.size());
        assertThat(Graphs.isOnePlanar(culprits)).isFalse();
    }

    @Test
    void drawsManyBlocksWithLoopsRepeatably() {
        Random random = new Random(3);
        for (int round = 0; round < 3; round++) {
            List<int[]> edges = Graphs.crossedGrid(8, 0.3, 0.7 + 0.1 * round, random);
            edges.add(new int[] {round, round});
            Graphs.multipartite(3, 4).forEach(edge -> edges.add(new int[] {edge[0] + 63, edge[1] + 63}));
            DartGraph graph = Graphs.shuffled(edges, random);
            Answer answer = test(graph);
            Graphs.assertDraws(graph, answer);
            assertThat(test(graph)).isEqualTo(answer);
        }
    }

    @Test
    void longChainsTakeManyCrossings() {
        List<int[]> edges = new ArrayList<>();
        int count = 8;
        for (int[] edge : Graphs.multipartite(sizes("11111111"))) {
            int from = edge[0];
            for (int i = 0; i < 500; i++) {
                edges.add(new int[] {from, count});
                from = count++;
            }
            edges.add(new int[] {from, edge[1]});
        }
        DartGraph graph = Graphs.of(edges);
        Graphs.assertDraws(graph, test(graph));
    }

    @Test
    void namesTheSmallPartAtFault() {
        Random random = new Random(4);
        List<int[]> edges = Graphs.crossedGrid(15, 0.1, 1, random);
        // No count refutes this graph of 7 vertices and 18 edges.
        Graphs.multipartite(sizes("11113"))
                .forEach(edge -> edges.add(Arrays.stream(edge).map(v -> 32 * v).toArray()));
        DartGraph graph = Graphs.shuffled(edges, random);
        DartGraph culprits = culprits(graph, test(graph));
        assertThat(culprits.edgeCount()).isLessThan(25);
        assertThat(searched(culprits)).isInstanceOf(Answer.Impossible.class);
    }

    @Test
    void staysOpenWithoutTime() {
        Pace pace = new Pace(Options.DEFAULT.withTimeLimit(Duration.ofNanos(1)));
        assertThat(OnePlanarity.test(Graphs.of(Graphs.multipartite(3, 3)), pace))
                .isEqualTo(new Answer.Open());
    }

    @Test
    void drawsTheEmptyGraph() {
        assertThat(test(Graphs.of(List.of()))).isEqualTo(new Answer.Drawable(List.of()));
    }
}
