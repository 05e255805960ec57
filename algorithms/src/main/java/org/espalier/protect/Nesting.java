package org.espalier.protect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.DartGraph;

/**
 * Merges the rotations that the protected blocks of a biconnected graph ask for. Each block says in which of its corners
 * every other dart at its vertices lies, and gives the same face to all darts of one bridge.
 *
 * <p>Cut the ring at a vertex open at its first dart, so that each block spans an interval. The graph without that vertex
 * is connected, so of two blocks one is reached from the first dart without meeting the other. Hence the intervals nest,
 * and a dart only has to go into the right corner of the narrowest one that holds it.
 */
final class Nesting {
    /** Darts that are put in together, in this order, and the width of their interval. */
    private record Fan(List<Integer> darts, int width) {}

    private final DartGraph graph;
    private final List<Fan> fans = new ArrayList<>();
    /** By dart: the dart that begins its corner in the narrowest interval that holds it, and that interval's width. */
    private final int[] corner;

    private final int[] width;

    Nesting(DartGraph graph) {
        this.graph = graph;
        corner = IntStream.range(0, graph.dartCount()).map(this::first).toArray();
        width = new int[corner.length];
        Arrays.fill(width, Integer.MAX_VALUE);
    }

    /** Takes a block's ring at one vertex, which must have the first dart and all darts within the block's interval. */
    void add(int[] ring, IntPredicate inBlock) {
        int cut = 0;
        while (ring[cut] != first(ring[cut])) {
            cut++;
        }
        int[] line = new int[ring.length];
        for (int i = 0; i < line.length; i++) {
            line[i] = ring[(cut + i) % ring.length];
        }
        int[] own = IntStream.range(0, line.length)
                .filter(i -> inBlock.test(line[i]))
                .toArray();
        int end = own[0] == 0 ? line.length : own[own.length - 1];
        int span = end - own[0];
        int latest = line[own[0]];
        for (int i = own[0]; i < end; i++) {
            if (inBlock.test(line[i])) {
                latest = line[i];
            } else if (span < width[line[i]]) {
                width[line[i]] = span;
                corner[line[i]] = latest;
            }
        }
        fans.add(new Fan(Arrays.stream(own).mapToObj(i -> line[i]).toList(), span));
    }

    /** Takes a block that is a cycle, given by its darts in one direction, and leaves the face on its left empty. */
    void addEmptyCycle(int[] darts) {
        for (int i = 0; i < darts.length; i++) {
            int out = darts[(i + 1) % darts.length];
            int back = darts[i] ^ 1;
            IntPredicate own = dart -> dart == out || dart == back;
            IntStream others = own.test(first(out))
                    ? Arrays.stream(graph.darts(graph.origin(out))).filter(own.negate())
                    : IntStream.of(first(out));
            add(IntStream.concat(IntStream.of(out, back), others).toArray(), own);
        }
    }

    int[] rotation() {
        Rings rings = new Rings(corner.length);
        boolean[] placed = new boolean[corner.length];
        fans.sort(Comparator.comparingInt(fan -> -fan.width));
        for (Fan fan : fans) {
            int place = corner[fan.darts.get(0)];
            for (int dart : fan.darts) {
                if (dart != place) {
                    rings.putAfter(place, dart);
                }
                placed[dart] = true;
                place = dart;
            }
        }
        for (int dart = 0; dart < corner.length; dart++) {
            if (!placed[dart] && dart != corner[dart]) {
                rings.putAfter(corner[dart], dart);
            }
        }
        return rings.rotation();
    }

    private int first(int dart) {
        return graph.dart(graph.origin(dart), 0);
    }
}
