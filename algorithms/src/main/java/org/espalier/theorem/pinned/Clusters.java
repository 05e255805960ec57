package org.espalier.theorem.pinned;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The sets of pins that have to share a chain of Lemma 10: each connected component, with all that must lie inside it.
 *
 * @param nested whether some component lies inside another
 */
record Clusters(List<List<Integer>> members, boolean nested) {
    static Clusters of(PinnedGraph graph) {
        PlaneGraph plane = graph.plane();
        DisjointSets faces = new DisjointSets(2 * plane.edgeCount());
        for (int dart = 0; dart < 2 * plane.edgeCount(); dart++) {
            faces.join(dart, plane.nextInFace(dart));
            if (!graph.isDrawn(dart / 2)) {
                faces.join(dart, dart ^ 1);
            }
        }
        DisjointSets clusters = new DisjointSets(plane.vertexCount());
        boolean nested = false;
        for (int e = 0; e < plane.edgeCount(); e++) {
            boolean innerTie = !graph.isDrawn(e)
                    && faces.find(2 * e) != faces.find(graph.outerDart().orElseThrow());
            if (graph.isDrawn(e) || innerTie) {
                clusters.join(plane.origin(2 * e), plane.target(2 * e));
            }
            nested |= innerTie;
        }
        List<List<Integer>> members =
                IntStream.range(0, graph.pins().size())
                        .boxed()
                        .collect(Collectors.groupingBy(clusters::find))
                        .values()
                        .stream()
                        .sorted(Comparator.comparing(cluster -> cluster.get(0)))
                        .toList();
        return new Clusters(members, nested);
    }
}
