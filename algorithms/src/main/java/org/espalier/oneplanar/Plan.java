package org.espalier.oneplanar;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.IntList;

/** A way for each added edge, and the added edges that cross each other. Its cells may or may not be drawable. */
final class Plan {
    final Way[] ways;
    /** By edge: the added edge that it crosses, or -1. Both are direct, and in the same cell. */
    final int[] partners;

    Plan(Way[] ways) {
        this.ways = ways;
        partners = IntList.unset(ways.length);
    }

    Plan copy() {
        Plan copy = new Plan(ways.clone());
        System.arraycopy(partners, 0, copy.partners, 0, partners.length);
        return copy;
    }

    CellChoice cells(AddedPart added) {
        CellChoice choice = new CellChoice(added);
        for (int node : added.newNodes()) {
            int dart = added.graph().dart(node, 0);
            choice.put(node, ways[dart / 2].cellAt(dart));
        }
        return choice;
    }

    void pair(int edge, int other) {
        partners[edge] = other;
        partners[other] = edge;
    }

    /** Returns whether an edge has a crossing that is not counted at a lesser edge. */
    boolean pays(int edge) {
        return !ways[edge].isDirect() || partners[edge] > edge;
    }

    int crossingCount() {
        return (int) IntStream.range(0, ways.length).filter(this::pays).count();
    }

    /** Returns the edges that enter each cell that any enters, by ascending cell. */
    Map<Integer, IntList> edgesByCell() {
        Map<Integer, IntList> edges = new TreeMap<>();
        for (Way way : ways) {
            edges.computeIfAbsent(way.from(), cell -> new IntList()).add(way.edge());
            if (way.to() != way.from()) {
                edges.computeIfAbsent(way.to(), cell -> new IntList()).add(way.edge());
            }
        }
        return edges;
    }

    int[] edgesIn(int cell) {
        return IntStream.range(0, ways.length)
                .filter(edge -> ways[edge].from() == cell || ways[edge].to() == cell)
                .toArray();
    }

    List<Crossing> crossings(AddedPart added) {
        return IntStream.range(0, ways.length)
                .filter(this::pays)
                .mapToObj(edge -> Crossing.of(
                        added.original(edge),
                        ways[edge].isDirect()
                                ? added.original(partners[edge])
                                : added.cells().edgeOfGate(ways[edge].gate())))
                .toList();
    }
}
