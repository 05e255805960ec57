package org.espalier.simultaneous;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Layer;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/**
 * Connects both graphs of a pair without changing whether it has a simultaneous embedding.
 *
 * <p>If a blue edge joins two red components, its ends lie in one face of the shared graph. Within that face the red
 * components may be nested at will, so a red copy of the edge fits too. Components of the union are independent, and
 * are joined in both colours. Linear time.
 */
final class Scaffolding {
    private Scaffolding() {}

    static Pair connect(Pair pair) {
        IntList origins = new IntList();
        List<Layer> layers = new ArrayList<>();
        for (Layer side : Pair.SIDES) {
            DisjointSets components = pair.components(side);
            for (int edge = 0; edge < pair.edgeCount(); edge++) {
                link(pair.union().origin(2 * edge), pair.union().target(2 * edge), components, origins);
            }
            int previous = 0;
            for (int v = 1; v < pair.vertexCount(); v++) {
                previous = link(previous, v, components, origins) ? v : previous;
            }
            while (2 * layers.size() < origins.size()) {
                layers.add(side);
            }
        }
        return pair.with(origins, layers);
    }

    private static boolean link(int from, int to, DisjointSets components, IntList origins) {
        if (components.find(from) == components.find(to)) {
            return false;
        }
        components.join(from, to);
        origins.add(from);
        origins.add(to);
        return true;
    }
}
