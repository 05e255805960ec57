package org.espalier.topology.planarity;

/** The bonds, triangles and triconnected graphs into which a block falls, as they are found. */
final class SplitComponents {
    /** By dart, real edges first and virtual edges after them: its origin. */
    final IntList origins = new IntList();
    /** The edges of all components, one component after another. A virtual edge is listed twice. */
    final IntList members = new IntList();
    /** By place in {@link #members}: the component. */
    final IntList owners = new IntList();
    /** By component: its number of edges, or 0 if it is a bond. */
    final IntList sizes = new IntList();

    private int closedMembers;

    SplitComponents(DartGraph graph) {
        for (int dart = 0; dart < graph.dartCount(); dart++) {
            origins.add(graph.origin(dart));
        }
    }

    int newEdge(int from, int to) {
        origins.add(from);
        origins.add(to);
        return origins.size() / 2 - 1;
    }

    /** Adds an edge to the component that is being gathered. */
    void add(int edge) {
        members.add(edge);
        owners.add(sizes.size());
    }

    /** Ends the component that is being gathered. */
    void close(boolean bond) {
        sizes.add(bond ? 0 : members.size() - closedMembers);
        closedMembers = members.size();
    }

    /** Ends the component that is being gathered with a new virtual edge, and returns that edge. */
    int closeWithEdge(boolean bond, int from, int to) {
        int edge = newEdge(from, to);
        add(edge);
        close(bond);
        return edge;
    }

    /** Makes a bond of two parallel edges, and returns the virtual edge that stands for both. */
    int bundle(int first, int second, int from, int to) {
        add(first);
        add(second);
        return closeWithEdge(true, from, to);
    }
}
