package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;

/** All nodes of a diagram with some of its edges. */
public final class EdgeSubset {
    private final Diagram whole;
    private final int[] edges;

    public EdgeSubset(Diagram whole, IntPredicate chosen) {
        this.whole = whole;
        edges = IntStream.range(0, whole.edges().size()).filter(chosen).toArray();
    }

    public int edgeOfWhole(int edge) {
        return edges[edge];
    }

    public Diagram diagram() {
        return Diagram.of(
                whole.nodes(), Arrays.stream(edges).mapToObj(whole::edge).toList());
    }

    /** Returns the whole diagram with the nodes and edges of a drawing of the subset. */
    Diagram wholeWith(Diagram drawn) {
        List<Edge> all = new ArrayList<>(whole.edges());
        for (int i = 0; i < edges.length; i++) {
            all.set(edges[i], drawn.edge(i));
        }
        return Diagram.of(drawn.nodes(), all);
    }
}
