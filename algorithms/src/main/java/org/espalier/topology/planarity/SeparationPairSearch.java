package org.espalier.topology.planarity;

import org.espalier.control.Pace;

/**
 * Splits a simple biconnected graph at all its separation pairs.
 *
 * <p>This is the path search of Hopcroft and Tarjan, "Dividing a graph into triconnected components", with the
 * corrections of Gutwenger and Mutzel, "A linear time implementation of SPQR-trees". Linear time, no recursion.
 * Vertices go by numbers under which each subtree is a range that starts at its root, the first child's range last.
 */
final class SeparationPairSearch {
    private static final int END_OF_PATH = -1;

    private final SplitComponents found;
    private final PalmTree tree;
    private final int[] names;
    private final PalmTree.Exits exits;

    // By vertex number.
    private final int[] vertexAt;
    private final int[] descendants;
    private final int[] parent;
    private final int[] treeEdge;
    private final int[] degree;
    private final int[] children;
    private final int[] firstArrival;

    /** By vertex of the graph: its number. */
    private final int[] number;
    /** By height: the number of the vertex on the path from the root to the current vertex. */
    private final int[] ancestors;

    // By edge, under the name that it has among the components.
    private final int[] tail;
    private final int[] head;
    /** The place of a frond in the list of those that arrive at its head; -1 for a tree edge. */
    private final int[] arrival;

    // By place in those lists, which are in order of visit.
    private final int[] nextArrival;
    private final int[] arrivesFrom;

    private final IntList visited = new IntList();
    // Triples: the pair (lower, upper) may split off the vertices numbered up to highest.
    private final IntList lower = new IntList();
    private final IntList upper = new IntList();
    private final IntList highest = new IntList();

    private SeparationPairSearch(DartGraph graph, int[] names, SplitComponents found, Pace pace) {
        this.found = found;
        this.names = names;
        tree = new PalmTree(graph, pace);
        int vertexCount = graph.vertexCount();
        int edgeCount = graph.edgeCount();
        int[] keys = new int[edgeCount];
        for (int edge = 0; edge < edgeCount; edge++) {
            keys[edge] = 3 * tree.low[edge] + (!tree.isTreeEdge(edge) ? 1 : hasOneReturn(edge) ? 2 : 0);
        }
        exits = tree.exitsBy(3 * vertexCount, keys);
        vertexAt = new int[vertexCount];
        descendants = new int[vertexCount];
        parent = IntList.unset(vertexCount);
        treeEdge = new int[vertexCount];
        degree = new int[vertexCount];
        children = new int[vertexCount];
        firstArrival = IntList.unset(vertexCount);
        number = new int[vertexCount];
        ancestors = new int[vertexCount];
        // Each split adds one virtual edge, and there are fewer splits than edges.
        int nameCount = found.origins.size() / 2 + edgeCount;
        tail = new int[nameCount];
        head = new int[nameCount];
        arrival = new int[nameCount];
        nextArrival = IntList.unset(edgeCount);
        arrivesFrom = new int[edgeCount];
    }

    /** Adds the split components of a graph with three or more vertices, whose edge e is known as {@code names[e]}. */
    static void split(DartGraph graph, int[] names, SplitComponents found, Pace pace) {
        SeparationPairSearch search = new SeparationPairSearch(graph, names, found, pace);
        search.numberVertices();
        search.listEdges();
        search.search(pace);
    }

    private boolean hasOneReturn(int edge) {
        return tree.secondLow[edge] >= tree.height[tree.tail(edge)];
    }

    private void numberVertices() {
        int[] size = new int[number.length];
        for (int i = size.length - 1; i >= 0; i--) {
            int vertex = tree.preorder[i];
            size[vertex]++;
            if (i > 0) {
                size[tree.tail(tree.parentEdge[vertex])] += size[vertex];
            }
        }
        for (int vertex : tree.preorder) {
            vertexAt[number[vertex]] = vertex;
            descendants[number[vertex]] = size[vertex];
            int end = number[vertex] + size[vertex];
            for (int edge = exits.first[vertex]; edge >= 0; edge = exits.next[edge]) {
                if (tree.isTreeEdge(edge)) {
                    end -= size[tree.head(edge)];
                    number[tree.head(edge)] = end;
                }
            }
        }
    }

    private void listEdges() {
        int[] current = exits.first.clone();
        int[] lastArrival = new int[number.length];
        int vertex = 0;
        while (vertex != 0 || current[0] >= 0) {
            int edge = current[vertex];
            if (edge < 0) {
                vertex = tree.tail(tree.parentEdge[vertex]);
                continue;
            }
            current[vertex] = exits.next[edge];
            int to = number[tree.head(edge)];
            if (tree.isTreeEdge(edge)) {
                link(names[edge], number[vertex], to, -1);
                vertex = tree.head(edge);
            } else {
                link(names[edge], number[vertex], to, edge);
                if (firstArrival[to] < 0) {
                    firstArrival[to] = edge;
                } else {
                    nextArrival[lastArrival[to]] = edge;
                }
                lastArrival[to] = edge;
            }
        }
    }

    private void search(Pace pace) {
        int[] current = exits.first.clone();
        push(END_OF_PATH, 0, 0);
        int vertex = 0;
        while (vertex != 0 || current[0] >= 0) {
            int edge = current[vertex];
            if (edge < 0) {
                pace.poll();
                edge = tree.parentEdge[vertex];
                vertex = tree.tail(edge);
                retreat(edge);
            } else {
                ancestors[tree.height[vertex]] = number[vertex];
                if (startsPath(edge)) {
                    startPath(edge);
                }
                if (tree.isTreeEdge(edge)) {
                    vertex = tree.head(edge);
                    continue;
                }
                visited.add(names[edge]);
            }
            current[vertex] = exits.next[edge];
        }
        while (!visited.isEmpty()) {
            found.add(visited.pop());
        }
        found.close(false);
    }

    private boolean startsPath(int edge) {
        return tree.tail(edge) == 0 || exits.first[tree.tail(edge)] != edge;
    }

    private void startPath(int edge) {
        int from = number[tree.tail(edge)];
        int to = number[tree.head(edge)];
        int end = ancestors[tree.low[edge]];
        boolean climbs = tree.isTreeEdge(edge);
        int top = climbs ? to + descendants[to] - 1 : lower.last() > end ? 0 : from;
        int partner = from;
        while (lower.last() > end) {
            top = Math.max(top, highest.last());
            partner = upper.last();
            pop();
        }
        push(end, partner, top);
        if (climbs) {
            push(END_OF_PATH, 0, 0);
        }
    }

    private void retreat(int edge) {
        int from = number[tree.tail(edge)];
        int child = number[tree.head(edge)];
        visited.add(treeEdge[child]);
        child = splitAlongPath(from, child);
        int entering = tree.parentEdge[vertexAt[child]];
        int height = tree.height[vertexAt[from]];
        if (tree.low[entering] < height
                && tree.secondLow[entering] >= height
                && (parent[from] != 0 || exits.next[edge] >= 0)) {
            splitOffSubtree(from, child, ancestors[tree.low[entering]]);
        }
        if (startsPath(edge)) {
            while (lower.last() != END_OF_PATH) {
                pop();
            }
            pop();
        }
        while (lower.last() != END_OF_PATH
                && lower.last() != from
                && upper.last() != from
                && firstArrivalFrom(from) > highest.last()) {
            pop();
        }
    }

    /** Splits at the pairs of the second type whose lower vertex is given, and returns the child that it then has. */
    private int splitAlongPath(int from, int firstChild) {
        int child = firstChild;
        while (from != 0 && (lower.last() == from || liesOnChain(child))) {
            if (lower.last() == from && parent[upper.last()] == from) {
                pop();
                continue;
            }
            int parallel = -1;
            if (liesOnChain(child)) {
                found.add(take());
                child = head[visited.last()];
                found.add(take());
                if (!visited.isEmpty() && joins(visited.last(), from, child)) {
                    parallel = take();
                }
            } else {
                child = upper.last();
                int top = highest.last();
                pop();
                while (!visited.isEmpty() && liesWithin(visited.last(), from, top)) {
                    if (joins(visited.last(), from, child)) {
                        parallel = take();
                    } else {
                        found.add(take());
                    }
                }
            }
            int virtual = found.closeWithEdge(false, vertexAt[from], vertexAt[child]);
            if (parallel >= 0) {
                virtual = found.bundle(parallel, virtual, vertexAt[from], vertexAt[child]);
            }
            link(virtual, from, child, -1);
            visited.add(virtual);
        }
        return child;
    }

    /** Splits at a pair of the first type: the subtree of the child is attached at these two vertices alone. */
    private void splitOffSubtree(int from, int child, int end) {
        int place = -1;
        while (!visited.isEmpty() && touchesSubtree(visited.last(), child)) {
            if (head[visited.last()] == end) {
                place = arrival[visited.last()];
            }
            found.add(take());
        }
        int virtual = found.closeWithEdge(false, vertexAt[from], vertexAt[end]);
        if (!visited.isEmpty() && joins(visited.last(), from, end)) {
            virtual = found.bundle(take(), virtual, vertexAt[from], vertexAt[end]);
        }
        if (end == parent[from]) {
            unlink(treeEdge[from]);
            link(found.bundle(treeEdge[from], virtual, vertexAt[from], vertexAt[end]), end, from, -1);
        } else {
            link(virtual, from, end, place);
            visited.add(virtual);
        }
    }

    private boolean liesOnChain(int vertex) {
        return degree[vertex] == 2 && children[vertex] == 1;
    }

    private boolean joins(int edge, int one, int other) {
        return (tail[edge] == one && head[edge] == other) || (tail[edge] == other && head[edge] == one);
    }

    private boolean liesWithin(int edge, int first, int last) {
        return Math.min(tail[edge], head[edge]) >= first && Math.max(tail[edge], head[edge]) <= last;
    }

    private boolean touchesSubtree(int edge, int root) {
        int end = root + descendants[root];
        return (tail[edge] >= root && tail[edge] < end) || (head[edge] >= root && head[edge] < end);
    }

    private int firstArrivalFrom(int vertex) {
        while (firstArrival[vertex] >= 0 && arrivesFrom[firstArrival[vertex]] < 0) {
            firstArrival[vertex] = nextArrival[firstArrival[vertex]];
        }
        return firstArrival[vertex] < 0 ? -1 : arrivesFrom[firstArrival[vertex]];
    }

    private void link(int edge, int from, int to, int place) {
        tail[edge] = from;
        head[edge] = to;
        arrival[edge] = place;
        degree[from]++;
        degree[to]++;
        if (place >= 0) {
            arrivesFrom[place] = from;
        } else {
            children[from]++;
            parent[to] = from;
            treeEdge[to] = edge;
        }
    }

    private void unlink(int edge) {
        degree[tail[edge]]--;
        degree[head[edge]]--;
        if (arrival[edge] >= 0) {
            arrivesFrom[arrival[edge]] = -1;
        } else {
            children[tail[edge]]--;
        }
    }

    /** Takes the edge visited last out of the graph. */
    private int take() {
        unlink(visited.last());
        return visited.pop();
    }

    private void push(int newLower, int newUpper, int newHighest) {
        lower.add(newLower);
        upper.add(newUpper);
        highest.add(newHighest);
    }

    private void pop() {
        lower.pop();
        upper.pop();
        highest.pop();
    }
}
