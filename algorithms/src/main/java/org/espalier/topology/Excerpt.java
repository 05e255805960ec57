package org.espalier.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.IntList;

/** Some nodes and edges of a diagram, as a diagram of their own. */
public final class Excerpt {
    private final int[] nodes;
    private final int[] edges;
    private final Diagram diagram;

    /** Takes items that are edges, whose ends come with them, or the complements of nodes. */
    public Excerpt(Diagram whole, int[] items) {
        IntList chosenNodes = new IntList();
        IntList chosenEdges = new IntList();
        for (int item : items) {
            if (item < 0) {
                chosenNodes.add(~item);
            } else {
                chosenEdges.add(item);
                chosenNodes.add(whole.edge(item).source());
                chosenNodes.add(whole.edge(item).target());
            }
        }
        nodes = chosenNodes.toSortedSet();
        edges = chosenEdges.toSortedSet();
        List<Node> ownNodes = new ArrayList<>(nodes.length);
        for (int index : nodes) {
            ownNodes.add(whole.node(index).inGroup(Node.NO_PARENT));
        }
        List<Edge> ownEdges = new ArrayList<>(edges.length);
        for (int index : edges) {
            Edge edge = whole.edge(index);
            int source = Arrays.binarySearch(nodes, edge.source());
            int target = Arrays.binarySearch(nodes, edge.target());
            ownEdges.add(
                    edge.isFixed()
                            ? Edge.fixed(source, target, edge.route()).withCurve(edge.curve())
                            : Edge.free(source, target));
        }
        diagram = Diagram.of(ownNodes, ownEdges);
    }

    public Diagram diagram() {
        return diagram;
    }

    /** Returns whether it does not extend. A backdrop that has turned solid without the nodes on it is no proof. */
    boolean isBlocked(Skeleton ofWhole, Pace pace) {
        Skeleton own = Skeleton.of(diagram, pace);
        for (int node = 0; node < nodes.length; node++) {
            if (own.isOpen(node) != ofWhole.isOpen(nodes[node])) {
                return false;
            }
        }
        return ExtensionTest.run(diagram, own, pace) instanceof Verdict.Blocked;
    }

    /** Returns the indices of its nodes in the whole, ascending. */
    public List<Integer> nodes() {
        return Arrays.stream(nodes).boxed().toList();
    }

    /** Returns the indices of its edges in the whole, ascending. */
    public List<Integer> edges() {
        return Arrays.stream(edges).boxed().toList();
    }
}
