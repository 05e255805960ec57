package org.espalier.theorem.pinned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.theorem.pinned.RandomProblems.Places;
import org.espalier.verify.Verifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpanningChainsTest {
    @ParameterizedTest
    @EnumSource(Places.class)
    void chainsAreDisjointAndShortAndKeepEachClusterWhole(Places places) {
        Random random = new Random(10);
        for (int round = 0; round < 80; round++) {
            int n = 1 + random.nextInt(25);
            int kinds = 1 + random.nextInt(n);
            List<Point> given = RandomProblems.points(places, n, random);
            List<DecimalPoint> points = given.stream().map(DecimalPoint::of).toList();
            List<List<Integer>> clusters = List.copyOf(IntStream.range(0, n)
                    .boxed()
                    .collect(Collectors.groupingBy(v -> random.nextInt(kinds)))
                    .values());

            SpanningChains spanning = SpanningChains.of(points, clusters, Pace.unhurried());

            assertThat(spanning.order()).hasSize(n).doesNotHaveDuplicates();
            assertThat(clusters)
                    .allMatch(cluster -> spanning.chains().stream().anyMatch(chain -> chain.containsAll(cluster)));
            assertThat(spanning.forestLength()).isLessThanOrEqualTo(length(clusters, points) + 1e-6);
            assertThat(length(spanning.chains(), points)).isLessThanOrEqualTo(2 * spanning.forestLength());
            List<Edge> segments = new ArrayList<>();
            for (List<Integer> chain : spanning.chains()) {
                for (int i = 1; i < chain.size(); i++) {
                    segments.add(Edge.free(chain.get(i - 1), chain.get(i)));
                }
            }
            assertThat(Verifier.isPlane(RandomProblems.diagram(given, 0, segments), Pace.unhurried()))
                    .isTrue();
        }
    }

    private static double length(List<List<Integer>> paths, List<DecimalPoint> points) {
        return paths.stream()
                .mapToDouble(path -> Drawn.length(path.stream().map(points::get).toList()))
                .sum();
    }
}
