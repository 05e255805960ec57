package org.espalier.model;

import java.util.List;

/**
 * What the verifier found in a drawing. All lists are in a stable order.
 *
 * @param counts the measures
 * @param crossingPoints where edges cross, rounded to doubles
 * @param crossedEdges the edges that take part in a counted crossing, ascending
 * @param crowdedNodes the nodes that are hit, overlap or stray, ascending
 */
public record Inspection(
        Counts counts, List<Point> crossingPoints, List<Integer> crossedEdges, List<Integer> crowdedNodes) {
    public Inspection {
        crossingPoints = List.copyOf(crossingPoints);
        crossedEdges = List.copyOf(crossedEdges);
        crowdedNodes = List.copyOf(crowdedNodes);
    }
}
