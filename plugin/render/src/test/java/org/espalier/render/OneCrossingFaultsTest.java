package org.espalier.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.espalier.Espalier;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

class OneCrossingFaultsTest {
    private static final int NODES = 9;
    private static final int EDGES = 4;

    @Test
    void theEdgesAtFaultAreThoseThatEachPairByItselfShows() {
        Random random = new Random(1);
        int allowed = 0;
        for (int trial = 0; trial < 300; trial++) {
            Diagram diagram = scattered(random, trial % 2 * 1e7);

            List<Integer> found =
                    OneCrossingFaults.among(diagram, Espalier.inspect(diagram)).crossedEdges();

            assertThat(found).as("trial %d", trial).containsExactlyElementsOf(byPairs(diagram));
            allowed += Espalier.inspect(diagram).crossedEdges().size() - found.size();
        }
        assertThat(allowed).isGreaterThan(50);
    }

    private static Set<Integer> byPairs(Diagram diagram) {
        Set<Integer> faulty = new TreeSet<>();
        for (int e = 0; e < EDGES; e++) {
            Edge one = diagram.edge(e);
            int strikes = 0;
            for (int f = 0; f < EDGES; f++) {
                Edge other = diagram.edge(f);
                int ends = new TreeSet<>(List.of(one.source(), one.target(), other.source(), other.target())).size();
                if (e != f) {
                    Diagram pair = Diagram.of(diagram.nodes(), List.of(one, other));
                    strikes += Espalier.inspect(pair).counts().crossings() * (ends < 4 ? 2 : 1);
                }
            }
            if (strikes > 1) {
                faulty.add(e);
            }
        }
        return faulty;
    }

    private static Diagram scattered(Random random, double origin) {
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < NODES; v++) {
            nodes.add(Node.fixed("", Box.around(somewhere(random, origin), 0, 0)));
        }
        List<Edge> edges = new ArrayList<>();
        for (int e = 0; e < EDGES; e++) {
            Route route = random.nextBoolean() ? Route.STRAIGHT : Route.through(List.of(somewhere(random, origin)));
            edges.add(Edge.fixed(e, EDGES + random.nextInt(NODES - EDGES), route));
        }
        return Diagram.of(nodes, edges);
    }

    private static Point somewhere(Random random, double origin) {
        return new Point(origin + 500 * random.nextDouble(), origin + 500 * random.nextDouble());
    }
}
