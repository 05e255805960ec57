package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Pricer;
import org.espalier.topology.Prescription;
import org.espalier.topology.Rotation;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Chooses the part of a drawing that can stay when the rotations of a plane graph are prescribed. The clean edges that
 * leave their nodes in the right order are a start. Their cycles may still have nodes on the wrong side; then only one
 * component stays, or at worst a forest, which has a single face and so always fits.
 */
final class Agreement {
    private static final int MOST_STARTS = 8;

    private final Diagram drawn;
    private final List<List<Integer>> wanted;
    private final Pace pace;

    private Agreement(Diagram drawn, PlaneGraph rotations, Pace pace) {
        this.drawn = drawn;
        this.pace = pace;
        wanted = IntStream.range(0, rotations.vertexCount())
                .mapToObj(v -> Arrays.stream(rotations.around(v)).boxed().toList())
                .toList();
    }

    static Commitment.Plan choose(Pricer pricer, PlaneGraph rotations, SplittableRandom random, Pace pace) {
        Agreement agreement = new Agreement(pricer.scene().toDiagram(), rotations, pace);
        List<Integer> agreeing = agreement.inOrder(CleanEdges.of(pricer, random, pace));
        return agreement
                .plan(agreeing)
                .or(() -> agreement.plan(agreement.largestComponent(agreeing)))
                .or(() -> agreement.plan(agreement.forest(agreeing)))
                .or(() -> agreement.plan(List.of()))
                .orElseThrow(() -> new IllegalStateException("the rotations are not plane"));
    }

    private Optional<Commitment.Plan> plan(List<Integer> edges) {
        boolean[] kept = marked(edges);
        Diagram diagram = CleanEdges.fixedIn(drawn, e -> kept[e]);
        Skeleton skeleton = Skeleton.of(diagram, pace);
        return Prescription.fit(diagram, skeleton, wanted)
                .map(embedding -> new Commitment.Plan(diagram, skeleton, embedding));
    }

    private boolean[] marked(List<Integer> edges) {
        boolean[] marks = new boolean[drawn.edges().size()];
        edges.forEach(e -> marks[e] = true);
        return marks;
    }

    private List<Integer> inOrder(List<Integer> clean) {
        boolean[] kept = marked(clean);
        int[] rank = new int[2 * kept.length];
        for (int v = 0; v < wanted.size(); v++) {
            pace.poll();
            List<Integer> darts =
                    wanted.get(v).stream().filter(dart -> kept[dart / 2]).toList();
            for (int i = 0; i < darts.size(); i++) {
                rank[darts.get(i)] = i;
            }
            int[] shown = Rotation.at(drawn.node(v).box(), darts, drawn::shownPoints).stream()
                    .mapToInt(dart -> rank[dart])
                    .toArray();
            boolean[] fits = longestCyclicRun(shown);
            for (int i = 0; i < darts.size(); i++) {
                kept[darts.get(i) / 2] &= fits[i];
            }
        }
        return clean.stream().filter(e -> kept[e]).toList();
    }

    /** Marks the values of a long cyclically increasing subsequence of a permutation. */
    private static boolean[] longestCyclicRun(int[] values) {
        int count = values.length;
        int[] best = {};
        for (int start = 0; start < Math.min(count, MOST_STARTS) && best.length < count; start++) {
            int[] run = longestRunFrom(values, start);
            best = run.length > best.length ? run : best;
        }
        boolean[] fits = new boolean[count];
        Arrays.stream(best).forEach(value -> fits[value] = true);
        return fits;
    }

    /** Patience sorting, on values counted from the one at the start. */
    private static int[] longestRunFrom(int[] values, int start) {
        int count = values.length;
        int[] tops = new int[count];
        int[] before = new int[count];
        int piles = 0;
        for (int i = 0; i < count; i++) {
            int value = Math.floorMod(values[(start + i) % count] - values[start], count);
            int pile = -1 - Arrays.binarySearch(tops, 0, piles, value);
            before[value] = pile == 0 ? -1 : tops[pile - 1];
            tops[pile] = value;
            piles = Math.max(piles, pile + 1);
        }
        return IntStream.iterate(tops[piles - 1], value -> value >= 0, value -> before[value])
                .map(value -> (value + values[start]) % count)
                .toArray();
    }

    private List<Integer> largestComponent(List<Integer> edges) {
        DisjointSets sets = new DisjointSets(wanted.size());
        edges.forEach(e -> sets.join(drawn.edge(e).source(), drawn.edge(e).target()));
        int[] sizes = new int[wanted.size()];
        edges.forEach(e -> sizes[sets.find(drawn.edge(e).source())]++);
        int largest =
                IntStream.range(0, sizes.length).reduce(0, (one, other) -> sizes[other] > sizes[one] ? other : one);
        return edges.stream()
                .filter(e -> sets.find(drawn.edge(e).source()) == largest)
                .toList();
    }

    private List<Integer> forest(List<Integer> edges) {
        DisjointSets sets = new DisjointSets(wanted.size());
        List<Integer> forest = new ArrayList<>();
        for (int e : edges) {
            if (sets.find(drawn.edge(e).source()) != sets.find(drawn.edge(e).target())) {
                sets.join(drawn.edge(e).source(), drawn.edge(e).target());
                forest.add(e);
            }
        }
        return forest;
    }
}
