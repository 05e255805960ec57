package org.espalier.topology;

import java.util.List;

/** The answer of the {@link ExtensionTest}. */
public sealed interface Verdict {
    /** The free part can be drawn without a crossing, in this way. */
    record Extends(Embedding embedding) implements Verdict {}

    /**
     * The free part cannot be drawn without a crossing.
     *
     * @param edges the free edges at all the places where it fails, by ascending index. The diagram extends without
     *     them. Other free edges may share the blame: {@link Obstructions} finds a set that fails by itself.
     */
    record Blocked(List<Integer> edges) implements Verdict {
        public Blocked {
            edges = List.copyOf(edges);
        }
    }
}
