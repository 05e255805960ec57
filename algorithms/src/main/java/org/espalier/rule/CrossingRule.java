package org.espalier.rule;

import java.util.List;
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

    public boolean allows(int edge, int other) {
        return edge != other && pairs.mayCross(edge, other);
    }
}
