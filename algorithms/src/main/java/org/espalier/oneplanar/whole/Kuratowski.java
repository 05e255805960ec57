package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/**
 * Finds why a choice of crossings gives no drawing: a subdivision of K5 or K3,3 in the planarisation.
 *
 * <p>A crossing is a wheel here, since four curves that nothing crosses can be drawn round it from end to end. Wheels
 * make for short subdivisions. Found by deletion, so in quadratic time at worst.
 */
final class Kuratowski {
    /** If all these crossings are in a drawing, so is one of the remedies. */
    record Lesson(List<Pair> crossings, List<Pair> remedies) {}

    /** A line of the planarisation: an edge of the graph, or else (edge -1) part of the wheel of a crossing. */
    private record Line(int from, int to, int edge, int crossing) {}

    private static final int STEPS_PER_LINE = 40;

    private final DartGraph graph;
    private final List<Pair> crossings;
    private final Effort effort;
    private List<Line> lines = new ArrayList<>();

    Kuratowski(DartGraph graph, List<Pair> crossings, Effort effort) {
        this.graph = graph;
        this.crossings = crossings;
        this.effort = effort;
        boolean[] crossed = new boolean[graph.edgeCount()];
        for (int c = 0; c < crossings.size(); c++) {
            int edge = crossings.get(c).edge();
            int other = crossings.get(c).other();
            crossed[edge] = true;
            crossed[other] = true;
            int[] rim = {2 * edge, 2 * other, 2 * edge + 1, 2 * other + 1};
            for (int i = 0; i < rim.length; i++) {
                lines.add(new Line(graph.origin(rim[i]), graph.vertexCount() + c, -1, c));
                lines.add(new Line(graph.origin(rim[i]), graph.origin(rim[(i + 1) % rim.length]), -1, c));
            }
        }
        for (int edge = 0; edge < crossed.length; edge++) {
            if (!crossed[edge]) {
                lines.add(plain(edge));
            }
        }
    }

    boolean isPlanar() {
        return isPlanar(lines);
    }

    /** Returns a lesson that the chosen crossings break. Call it once, and only if they give no drawing. */
    Lesson lesson(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, crossings.size()).boxed().toList());
        Collections.shuffle(order, random);
        order.forEach(this::doWithout);
        Collections.shuffle(lines, random);
        // Deletion starts at the back, and every edge that stays adds remedies.
        lines.sort((a, b) -> Long.compare(rank(b), rank(a)));
        int run = 1;
        int end = lines.size();
        while (end > 0) {
            int start = Math.max(0, end - run);
            List<Line> rest = new ArrayList<>(lines);
            rest.subList(start, end).clear();
            boolean deleted = tryToKeep(rest);
            end = deleted || run == 1 ? start : end;
            run = deleted ? run + 1 + run / 2 : 1;
        }
        List<Pair> needed = lines.stream()
                .filter(line -> line.edge < 0)
                .map(line -> crossings.get(line.crossing))
                .distinct()
                .toList();
        return new Lesson(needed, remedies());
    }

    private long rank(Line line) {
        return line.edge < 0 ? Long.MAX_VALUE : Math.min(graph.degree(line.from), graph.degree(line.to));
    }

    /** Replaces a wheel by one of its two edges, if the rest stays non-planar. */
    private void doWithout(int crossing) {
        Pair pair = crossings.get(crossing);
        for (int edge : new int[] {pair.edge(), pair.other()}) {
            List<Line> rest = new ArrayList<>(lines);
            rest.removeIf(line -> line.crossing == crossing);
            rest.add(plain(edge));
            if (tryToKeep(rest)) {
                return;
            }
        }
    }

    /** By the Hanani-Tutte theorem, two paths of the subdivision that have no common end must cross. */
    private List<Pair> remedies() {
        Chains paths = new Chains(graphOf(lines));
        List<int[]> edges = IntStream.range(0, paths.count())
                .mapToObj(path -> IntStream.range(0, paths.length(path))
                        .map(i -> lines.get(paths.edge(path, i)).edge)
                        .filter(edge -> edge >= 0)
                        .toArray())
                .toList();
        List<Pair> remedies = new ArrayList<>();
        for (int path = 0; path < paths.count(); path++) {
            for (int other = 0; other < path; other++) {
                if (!Subgraph.adjacent(paths.kernel, path, other)) {
                    for (int edge : edges.get(path)) {
                        effort.spend((long) STEPS_PER_LINE * edges.get(other).length);
                        Arrays.stream(edges.get(other)).forEach(second -> remedies.add(Pair.of(edge, second)));
                    }
                }
            }
        }
        return remedies;
    }

    private Line plain(int edge) {
        return new Line(graph.origin(2 * edge), graph.target(2 * edge), edge, -1);
    }

    private boolean tryToKeep(List<Line> rest) {
        boolean fails = !isPlanar(rest);
        lines = fails ? rest : lines;
        return fails;
    }

    private boolean isPlanar(List<Line> some) {
        effort.spend((long) STEPS_PER_LINE * some.size());
        return LeftRightPlanarity.embed(graphOf(some), effort.pace()).isPresent();
    }

    private DartGraph graphOf(List<Line> some) {
        IntList ends = new IntList();
        for (Line line : some) {
            ends.add(line.from);
            ends.add(line.to);
        }
        return new DartGraph(graph.vertexCount() + crossings.size(), ends.toArray());
    }
}
