package org.espalier.rule;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;

/**
 * Which edges of a drawing may cross, and how often. No edge may meet itself.
 *
 * @param pairs which two different edges may cross at all
 * @param mostPerPair how often two such edges may cross
 * @param mostPerEdge how often one edge may be crossed in all
 */
public record CrossingRule(Pairs pairs, int mostPerPair, int mostPerEdge) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /** Nothing may cross. */
    public static final CrossingRule PLANE = new CrossingRule((edge, other) -> false, 0, 0);

    /** A symmetric relation on the indices of edges. */
    @FunctionalInterface
    public interface Pairs {
        boolean mayCross(int edge, int other);
    }

    /** Only a red and a blue edge may cross. */
    public static CrossingRule betweenLayers(List<Layer> layers, int mostPerPair) {
        Layer[] of = layers.toArray(Layer[]::new);
        return new CrossingRule(
                (edge, other) -> of[edge] != of[other] && of[edge] != Layer.BOTH && of[other] != Layer.BOTH,
                mostPerPair,
                UNLIMITED);
    }

    /** No protected edge may be crossed. */
    public static CrossingRule protecting(Set<Integer> edges, int mostPerPair) {
        BitSet guarded = new BitSet();
        edges.forEach(guarded::set);
        return new CrossingRule((edge, other) -> !guarded.get(edge) && !guarded.get(other), mostPerPair, UNLIMITED);
    }

    /** Each edge may be crossed once, by one with which it has no end in common. */
    public static CrossingRule onePlanar(Diagram diagram) {
        return new CrossingRule((edge, other) -> !shareAnEnd(diagram.edge(edge), diagram.edge(other)), 1, 1);
    }

    private static boolean shareAnEnd(Edge one, Edge other) {
        return one.source() == other.source()
                || one.source() == other.target()
                || one.target() == other.source()
                || one.target() == other.target();
    }

    /** Returns this rule for only some of its pairs. */
    public CrossingRule restrictedTo(Pairs some) {
        return new CrossingRule(
                (edge, other) -> some.mayCross(edge, other) && pairs.mayCross(edge, other), mostPerPair, mostPerEdge);
    }

    public boolean allows(int edge, int other) {
        return edge != other && pairs.mayCross(edge, other);
    }
}
