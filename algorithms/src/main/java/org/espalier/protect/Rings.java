package org.espalier.protect;

import java.util.stream.IntStream;
import org.espalier.topology.planarity.DartGraph;

/** A rotation that is being built: doubly linked rings of darts. At first each dart is a ring of its own. */
final class Rings {
    private final int[] next;
    private final int[] previous;

    Rings(int darts) {
        next = IntStream.range(0, darts).toArray();
        previous = next.clone();
    }

    /** Returns the rotation in which the darts at each vertex ascend. */
    static Rings ascending(DartGraph graph) {
        Rings rings = new Rings(graph.dartCount());
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int i = 1; i < graph.degree(v); i++) {
                rings.putAfter(graph.dart(v, i - 1), graph.dart(v, i));
            }
        }
        return rings;
    }

    /** Returns the next dart for each. */
    int[] rotation() {
        return next;
    }

    int next(int dart) {
        return next[dart];
    }

    int previous(int dart) {
        return previous[dart];
    }

    /** Makes one dart follow another. The rings are whole again once this is done for all darts of a vertex. */
    void link(int dart, int follower) {
        next[dart] = follower;
        previous[follower] = dart;
    }

    /** Links the darts of some edges as in a rotation of the part that has just these edges. */
    void linkPart(int[] edges, int[] rotation) {
        for (int dart = 0; dart < rotation.length; dart++) {
            link(MarkedGraph.wholeDart(edges, dart), MarkedGraph.wholeDart(edges, rotation[dart]));
        }
    }

    /** Puts a dart, and the rest of its ring after it, behind a dart of another ring. */
    void putAfter(int place, int dart) {
        link(previous[dart], next[place]);
        link(place, dart);
    }

    void remove(int dart) {
        link(previous[dart], next[dart]);
        link(dart, dart);
    }

    /** Takes a dart out of its ring and puts it in the place of another. */
    void replace(int old, int dart) {
        remove(dart);
        putAfter(old, dart);
        remove(old);
    }
}
