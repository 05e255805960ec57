package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Whether a graph has a drawing in which no edge is crossed twice, with the evidence. */
public sealed interface Answer {
    /** Two edges without a common end; {@code edge < other}. */
    record Pair(int edge, int other) {
        static final Comparator<Pair> ORDER =
                Comparator.comparingInt(Pair::edge).thenComparingInt(Pair::other);

        static Pair of(int one, int another) {
            return new Pair(Math.min(one, another), Math.max(one, another));
        }
    }

    /** With a vertex of degree 4 at each of these crossings the graph is planar. No edge is in two of them. */
    record Drawable(List<Pair> crossings) implements Answer {
        public Drawable {
            crossings = List.copyOf(crossings);
        }
    }

    /** The graph of these edges alone is not 1-planar. */
    record Impossible(List<Integer> edges) implements Answer {
        public Impossible {
            edges = List.copyOf(edges);
        }

        static Impossible of(int[] edges) {
            return new Impossible(Arrays.stream(edges).sorted().boxed().toList());
        }

        int[] toArray() {
            return edges.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    /** The search was cut short. */
    record Open() implements Answer {}
}
