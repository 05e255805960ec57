package org.espalier.theorem.partial;

import java.util.ArrayList;
import java.util.List;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The multigraph G'' in Lemma 3 of Chan et al.: each free vertex is contracted along the Hamiltonian cycle into the next
 * fixed one. The paths so contracted are the blocks; block i becomes p_i. Chords within a block become loops.
 *
 * <p>Each dart that is not contracted gets a level: the number of the approximation of the tree that it follows. Levels
 * grow along the cycle, and on both sides of it they grow in the order of the rotation, from the dart by which the cycle
 * arrives to the one by which it leaves. Linear time.
 */
final class ContractedCycle {
    private final PlaneGraph graph;
    private final int[] arrivals;
    private final int[] departures;
    private final int[] blocks;
    private final int[] stepsToFixed;
    private final int[] levels;
    private final boolean[] onRight;
    private final List<Integer> fixedVertices = new ArrayList<>();
    private int topLevel;

    /** Takes the vertices below the count as fixed. The last of them becomes p_n. */
    ContractedCycle(PlaneGraph graph, int[] cycle, int fixedCount) {
        this.graph = graph;
        arrivals = new int[graph.vertexCount()];
        departures = new int[graph.vertexCount()];
        blocks = new int[graph.vertexCount()];
        stepsToFixed = new int[graph.vertexCount()];
        levels = new int[2 * graph.edgeCount()];
        onRight = new boolean[levels.length];
        for (int dart : cycle) {
            departures[graph.origin(dart)] = dart;
            arrivals[graph.target(dart)] = dart ^ 1;
        }
        int closing = departures[fixedCount - 1];
        onRight[closing] = true;
        onRight[closing ^ 1] = true;
        levels[closing ^ 1] = ++topLevel;
        int vertex = graph.target(closing);
        for (int i = 0; i < cycle.length; i++) {
            blocks[vertex] = fixedVertices.size();
            levelChordsAt(vertex);
            int onward = departures[vertex];
            if (vertex < fixedCount) {
                fixedVertices.add(vertex);
                levels[onward] = ++topLevel;
                if (onward != closing) {
                    levels[onward ^ 1] = topLevel;
                }
            }
            vertex = graph.target(onward);
        }
        for (int fixed : fixedVertices) {
            int steps = 0;
            for (int v = graph.target(arrivals[fixed]); v >= fixedCount; v = graph.target(arrivals[v])) {
                stepsToFixed[v] = ++steps;
            }
        }
    }

    private void levelChordsAt(int vertex) {
        for (int d = graph.nextAround(arrivals[vertex]); d != departures[vertex]; d = graph.nextAround(d)) {
            onRight[d] = true;
            levels[d] = ++topLevel;
        }
        for (int d = graph.previousAround(arrivals[vertex]); d != departures[vertex]; d = graph.previousAround(d)) {
            levels[d] = ++topLevel;
        }
    }

    PlaneGraph graph() {
        return graph;
    }

    /** Returns p_1, ..., p_n. */
    List<Integer> fixedVertices() {
        return List.copyOf(fixedVertices);
    }

    int blockOf(int vertex) {
        return blocks[vertex];
    }

    /** Returns how many contracted edges lie between a vertex and the fixed one of its block. */
    int stepsToFixed(int vertex) {
        return stepsToFixed[vertex];
    }

    /** Returns the dart at a vertex that points back along the cycle. */
    int arrival(int vertex) {
        return arrivals[vertex];
    }

    boolean isContracted(int dart) {
        return levels[dart] == 0;
    }

    /** Returns whether a dart is on an edge between p_i and p_(i+1), for i below n. Both its darts have one level. */
    boolean isLink(int dart) {
        return !isContracted(dart) && levels[dart] == levels[dart ^ 1];
    }

    /** Returns whether a chord lies to the right of the cycle. The edge from p_n to p_1 counts as the outermost such. */
    boolean isOnRight(int dart) {
        return onRight[dart];
    }

    int level(int dart) {
        return levels[dart];
    }

    int topLevel() {
        return topLevel;
    }
}
