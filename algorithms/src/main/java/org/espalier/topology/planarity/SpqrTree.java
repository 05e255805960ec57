package org.espalier.topology.planarity;

import org.espalier.control.Pace;

/**
 * The tree of the triconnected components of a biconnected graph, which describes all its planar embeddings (Di
 * Battista and Tamassia, "On-line planarity testing"). Near-linear time.
 *
 * <p>The edges of all skeletons are numbered together, node after node, and have darts as in a {@link DartGraph}. Each
 * is either a real edge of the graph or a virtual edge, which has a twin in a neighbouring node.
 */
final class SpqrTree {
    /** The shape of a skeleton: a cycle, a bundle of parallel edges, or a simple triconnected graph. */
    enum Kind {
        SERIES,
        PARALLEL,
        RIGID
    }

    private final Kind[] kinds;
    private final Buckets skeletons;
    private final int[] nodeOfEdge;
    private final int[] names;
    private final int[] twins;
    private final IntList origins;

    /** Decomposes a biconnected graph without loops that has at least two edges. */
    SpqrTree(DartGraph graph, Pace pace) {
        SplitComponents parts = split(graph, pace);
        origins = parts.origins;
        int[] nodeOfMember = parts.owners.toArray();
        int[] seenAt = IntList.unset(origins.size() / 2);
        DisjointSets merged = new DisjointSets(parts.sizes.size());
        for (int member = 0; member < nodeOfMember.length; member++) {
            int other = seenAt[parts.members.get(member)];
            seenAt[parts.members.get(member)] = member;
            Kind kind = kindOf(parts, nodeOfMember[member]);
            if (other >= 0 && kind != Kind.RIGID && kind == kindOf(parts, nodeOfMember[other])) {
                merged.join(nodeOfMember[member], nodeOfMember[other]);
                nodeOfMember[member] = -1;
                nodeOfMember[other] = -1;
            }
        }
        int[] nodeOfPart = new int[parts.sizes.size()];
        int nodeCount = 0;
        kinds = new Kind[nodeOfPart.length];
        for (int part = 0; part < nodeOfPart.length; part++) {
            nodeOfPart[part] = merged.find(part) == part ? nodeCount++ : nodeOfPart[merged.find(part)];
            kinds[nodeOfPart[part]] = kindOf(parts, part);
        }
        for (int member = 0; member < nodeOfMember.length; member++) {
            nodeOfMember[member] = nodeOfMember[member] < 0 ? -1 : nodeOfPart[nodeOfMember[member]];
        }
        skeletons = new Buckets(nodeCount, nodeOfMember);
        nodeOfEdge = new int[skeletons.itemCount()];
        names = new int[nodeOfEdge.length];
        twins = IntList.unset(nodeOfEdge.length);
        int[] edgeNamed = IntList.unset(seenAt.length);
        for (int edge = 0; edge < names.length; edge++) {
            nodeOfEdge[edge] = nodeOfMember[skeletons.at(edge)];
            names[edge] = parts.members.get(skeletons.at(edge));
            int twin = edgeNamed[names[edge]];
            edgeNamed[names[edge]] = edge;
            if (twin >= 0) {
                twins[edge] = twin;
                twins[twin] = edge;
            }
        }
    }

    int nodeCount() {
        return skeletons.keyCount();
    }

    Kind kind(int node) {
        return kinds[node];
    }

    int dartCount() {
        return 2 * names.length;
    }

    int firstDart(int node) {
        return 2 * skeletons.start(node);
    }

    /** Returns the number after that of the last dart of a node. */
    int endDart(int node) {
        return 2 * skeletons.end(node);
    }

    /** Returns the vertex of the graph that a skeleton dart leaves. */
    int origin(int dart) {
        return origins.get(realDart(dart));
    }

    int[] origins(int node) {
        int[] result = new int[endDart(node) - firstDart(node)];
        for (int i = 0; i < result.length; i++) {
            result[i] = origin(firstDart(node) + i);
        }
        return result;
    }

    boolean isVirtual(int dart) {
        return twins[dart >> 1] >= 0;
    }

    /** Returns the dart of the twin of a virtual edge that leaves the same vertex. */
    int twin(int dart) {
        return 2 * twins[dart >> 1] + (dart & 1);
    }

    /** Returns the dart of the graph for a skeleton dart that is not virtual. */
    int realDart(int dart) {
        return 2 * names[dart >> 1] + (dart & 1);
    }

    /** Returns all nodes, each after its parent, with node 0 as the root. */
    int[] nodesFromRoot() {
        int[] order = new int[nodeCount()];
        boolean[] reached = new boolean[order.length];
        reached[0] = true;
        int count = 1;
        for (int i = 0; i < count; i++) {
            for (int edge = skeletons.start(order[i]); edge < skeletons.end(order[i]); edge++) {
                if (twins[edge] >= 0 && !reached[nodeOfEdge[twins[edge]]]) {
                    reached[nodeOfEdge[twins[edge]]] = true;
                    order[count++] = nodeOfEdge[twins[edge]];
                }
            }
        }
        return order;
    }

    private static Kind kindOf(SplitComponents parts, int part) {
        int size = parts.sizes.get(part);
        return size == 0 ? Kind.PARALLEL : size == 3 ? Kind.SERIES : Kind.RIGID;
    }

    /** Bundles parallel edges, so that the search sees a simple graph. */
    private static SplitComponents split(DartGraph graph, Pace pace) {
        SplitComponents parts = new SplitComponents(graph);
        if (graph.vertexCount() == 2) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                parts.add(edge);
            }
            parts.close(true);
            return parts;
        }
        IntList origins = new IntList();
        IntList names = new IntList();
        int[] edgeTo = IntList.unset(graph.vertexCount());
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            int firstOwn = names.size();
            for (int i = 0; i < graph.degree(vertex); i++) {
                int dart = graph.dart(vertex, i);
                int other = graph.target(dart);
                if (other < vertex) {
                    continue;
                }
                if (edgeTo[other] >= firstOwn) {
                    names.set(edgeTo[other], parts.bundle(names.get(edgeTo[other]), dart >> 1, vertex, other));
                } else {
                    edgeTo[other] = names.size();
                    names.add(dart >> 1);
                    origins.add(vertex);
                    origins.add(other);
                }
            }
        }
        SeparationPairSearch.split(new DartGraph(graph.vertexCount(), origins.toArray()), names.toArray(), parts, pace);
        return parts;
    }
}
