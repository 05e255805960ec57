package org.espalier.planarise;

import java.util.List;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * A drawing up to its shape: a plane multigraph in which each edge of a diagram is a path.
 *
 * @param graph vertex v is node v of the diagram, and the later ones are crossings. An edge that is on no path only
 *     holds its ends in one face
 * @param paths for each edge of the diagram, its darts from the source to the target
 */
public record Planarisation(PlaneGraph graph, List<List<Integer>> paths) {
    public Planarisation {
        paths = paths.stream().map(List::copyOf).toList();
    }
}
