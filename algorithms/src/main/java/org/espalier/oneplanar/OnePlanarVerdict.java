package org.espalier.oneplanar;

import java.util.List;
import org.espalier.model.Obstruction;

/** Whether the fixed part of a diagram has a 1-planar extension. */
public sealed interface OnePlanarVerdict {
    /** It has one with these new crossings: with a node put at each, it extends without any. */
    record Extends(List<Crossing> crossings) implements OnePlanarVerdict {
        public Extends {
            crossings = List.copyOf(crossings);
        }
    }

    /** It has none, and neither has this small part of the diagram. */
    record Conflict(Obstruction obstruction) implements OnePlanarVerdict {}

    /** The time limit came first. */
    record Open() implements OnePlanarVerdict {}
}
