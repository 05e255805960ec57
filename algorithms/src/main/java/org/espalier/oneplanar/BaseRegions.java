package org.espalier.oneplanar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.espalier.topology.planarity.DartGraph;

/**
 * A guess at the base regions of Eiben et al. (Definition 6), which the paper enumerates. The edges that stay in a cell
 * share out its boundary: a gate belongs to the new nodes whose edges land next before and next after it.
 */
final class BaseRegions {
    private final AddedPart added;
    /** By walk, then by visit: the new nodes that land there. */
    private final Map<Integer, TreeMap<Integer, Set<Integer>>> owners = new HashMap<>();

    /** Takes the ways that agree with a cell for every new node. */
    BaseRegions(AddedPart added, List<List<Way>> options) {
        this.added = added;
        Cells cells = added.cells();
        DartGraph graph = added.graph();
        for (int dart = 0; dart < graph.dartCount(); dart++) {
            Way best = options.get(dart / 2).get(0);
            if (best.isDirect() && added.isNew(graph.origin(dart)) && !added.isNew(graph.target(dart))) {
                int visit = cells.firstVisit(cells.siteOfNode(graph.target(dart)), best.from());
                owners.computeIfAbsent(cells.walkOfVisit(visit), walk -> new TreeMap<>())
                        .computeIfAbsent(visit, key -> new HashSet<>())
                        .add(graph.origin(dart));
            }
        }
    }

    /** Returns whether a way leaves each of its new ends within a region of that node. */
    boolean allows(Way way) {
        return way.isDirect() || (allows(way, 2 * way.edge()) && allows(way, 2 * way.edge() + 1));
    }

    private boolean allows(Way way, int dart) {
        Cells cells = added.cells();
        int node = added.graph().origin(dart);
        int visit = cells.firstVisit(cells.siteOfGate(way.gate()), way.cellAt(dart));
        TreeMap<Integer, Set<Integer>> along = owners.get(cells.walkOfVisit(visit));
        if (along == null || !added.isNew(node)) {
            return true;
        }
        return Objects.requireNonNullElse(along.floorEntry(visit), along.lastEntry())
                        .getValue()
                        .contains(node)
                || Objects.requireNonNullElse(along.ceilingEntry(visit), along.firstEntry())
                        .getValue()
                        .contains(node);
    }
}
