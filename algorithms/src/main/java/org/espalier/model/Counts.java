package org.espalier.model;

/**
 * The measures of a drawing. After a layout, only pairs with a free member count, and only free edges add bends and
 * length.
 *
 * @param crossings points that two edges share, touching included, and edges that meet themselves. A point is hidden,
 *     and does not count, inside a node at which both edges end or a group at which either ends
 * @param hits pairs of an edge and a node that it passes through. A box that overlaps one of the edge's ends cannot be
 *     avoided and does not count
 * @param overlaps pairs of nodes whose boxes share inner points, or that are the same point
 * @param strays nodes that are not inside their own group, or reach into another
 * @param bends the bends of all edges
 * @param maxBends the most bends on one edge
 * @param length the length of all edges
 */
public record Counts(int crossings, int hits, int overlaps, int strays, int bends, int maxBends, double length) {}
