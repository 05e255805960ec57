package org.espalier.oneplanar.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.exact.Effort;
import org.espalier.oneplanar.whole.Answer.Pair;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;

/**
 * Looks for a 1-planar drawing of a non-planar block. All chains are always drawn, and one that is crossed more often
 * than it is long pays a fine, which rises while that lasts. A move takes out a few chains, embeds the rest afresh and
 * draws them again; it costs a planarity test and a shortest path for each.
 */
final class LocalSearch {
    private static final int LEAST_FINE = 20;
    private static final int RISE = 2;
    private static final int MOVES_PER_AMNESTY = 100;
    private static final int TOLERANCE = 25;
    private static final int POLISHING_TOLERANCE = 12;
    private static final int MOST_NODES_MOVED = 3;
    private static final int FIRST_PATIENCE = 200;
    private static final int STEPS_PER_CHAIN = 100;

    private final DartGraph graph;
    private final Chains chains;
    private final DartGraph kernel;
    private final Random random = new Random(1);
    private final int[] fines;
    /** By chain: the numbers of its crossings, in order. Empty before the first drawing. */
    private int[][] routes = new int[0][];

    private long moves;
    private int fewestOverloaded;
    private long lastGain;
    /** How many moves without a gain lead to a fresh start. */
    private long patience = FIRST_PATIENCE;

    LocalSearch(DartGraph graph) {
        this.graph = graph;
        chains = new Chains(graph);
        kernel = chains.kernel;
        fines = new int[chains.count()];
        Arrays.fill(fines, LEAST_FINE);
    }

    /** Goes on from where the last call stopped, and returns whether it has a drawing before the effort ends. */
    boolean find(Effort effort) {
        try {
            if (routes.length == 0) {
                start(effort);
            }
            for (int[] overloaded = overloaded(routes); overloaded.length > 0; overloaded = overloaded(routes)) {
                if (overloaded.length < fewestOverloaded) {
                    fewestOverloaded = overloaded.length;
                    lastGain = moves;
                } else if (moves - lastGain > patience) {
                    start(effort);
                    continue;
                }
                int[][] moved = move(overloaded[random.nextInt(overloaded.length)], effort);
                routes = price(moved) <= price(routes) + random.nextInt(TOLERANCE) ? moved : routes;
                Arrays.stream(overloaded).forEach(chain -> fines[chain] += RISE);
                if (++moves % MOVES_PER_AMNESTY == 0) {
                    Arrays.setAll(fines, chain -> (fines[chain] + LEAST_FINE) / 2);
                }
            }
            return true;
        } catch (Effort.Exhausted e) {
            return false;
        }
    }

    /** Returns the found drawing, after so many moves for each of its crossings have tried to save one. */
    List<Pair> polished(int movesPerCrossing, Effort effort) {
        int[][] best = routes;
        Arrays.fill(fines, LEAST_FINE);
        try {
            for (long i = 0; i < (long) movesPerCrossing * crossingCount(best) && crossingCount(best) > 1; i++) {
                int[] crossed = IntStream.range(0, routes.length)
                        .filter(chain -> routes[chain].length > 0)
                        .toArray();
                int[][] moved = move(crossed[random.nextInt(crossed.length)], effort);
                routes = price(moved) <= price(routes) + random.nextInt(POLISHING_TOLERANCE) ? moved : routes;
                best = crossingCount(routes) < crossingCount(best) && overloaded(routes).length == 0 ? routes : best;
            }
        } catch (Effort.Exhausted e) {
            return pairs(best);
        }
        return pairs(best);
    }

    /** Returns an edge at which the search has trouble. */
    int troubledEdge() {
        int[] overloaded = overloaded(routes);
        return overloaded.length == 0 ? 0 : chains.edge(overloaded[random.nextInt(overloaded.length)], 0);
    }

    private void start(Effort effort) {
        boolean[] out = PlanarCore.leftOut(kernel, random, effort);
        Arrays.fill(fines, LEAST_FINE);
        routes = redraw(new int[out.length][0], out, effort);
        fewestOverloaded = Integer.MAX_VALUE;
        patience += patience / 4;
    }

    /** Redraws a chain, with those that it crosses or with the nodes of a short walk from it. */
    private int[][] move(int focus, Effort effort) {
        boolean[] out = new boolean[routes.length];
        int[] crossed = crossedBy(focus);
        int chain = random.nextBoolean() ? focus : crossed[random.nextInt(crossed.length)];
        out[chain] = true;
        if (random.nextInt(3) == 0) {
            Arrays.stream(crossedBy(chain)).forEach(other -> out[other] = true);
        }
        int node = kernel.origin(2 * chain + random.nextInt(2));
        for (int left = random.nextInt(MOST_NODES_MOVED + 1); left > 0; left--) {
            Arrays.stream(kernel.darts(node)).forEach(dart -> out[dart >> 1] = true);
            node = kernel.target(kernel.dart(node, random.nextInt(kernel.degree(node))));
        }
        return redraw(routes, out, effort);
    }

    private int[][] redraw(int[][] old, boolean[] out, Effort effort) {
        effort.spend((long) STEPS_PER_CHAIN * (old.length + crossingCount(old)));
        Sheet sheet = new Sheet(kernel, shuffled(out, false), old, random, effort.pace());
        new Inserter(sheet, chains, fines, random, effort).insert(shuffled(out, true));
        return sheet.routes();
    }

    private int[] shuffled(boolean[] flags, boolean wanted) {
        IntList chosen = new IntList();
        for (int chain = 0; chain < flags.length; chain++) {
            if (flags[chain] == wanted) {
                int place = random.nextInt(chosen.size() + 1);
                chosen.add(chain);
                chosen.set(chosen.size() - 1, chosen.get(place));
                chosen.set(place, chain);
            }
        }
        return chosen.toArray();
    }

    private int[] crossedBy(int chain) {
        int[] sums = new int[crossingCount(routes)];
        for (int other = 0; other < routes.length; other++) {
            for (int crossing : routes[other]) {
                sums[crossing] += other;
            }
        }
        return Arrays.stream(routes[chain])
                .map(crossing -> sums[crossing] - chain)
                .toArray();
    }

    private int[] overloaded(int[][] drawing) {
        return IntStream.range(0, drawing.length)
                .filter(chain -> drawing[chain].length > chains.length(chain))
                .toArray();
    }

    private long price(int[][] drawing) {
        long price = (long) Inserter.CROSSING_PRICE * crossingCount(drawing);
        for (int chain = 0; chain < drawing.length; chain++) {
            price += (long) fines[chain] * Math.max(0, drawing[chain].length - chains.length(chain));
        }
        return price;
    }

    private static int crossingCount(int[][] drawing) {
        int sum = 0;
        for (int[] route : drawing) {
            sum += route.length;
        }
        return sum / 2;
    }

    /** Spreads the crossings over each chain. Two edges with a common end swap their parts up to it instead. */
    private List<Pair> pairs(int[][] drawing) {
        int[] firstEdge = IntList.unset(crossingCount(drawing));
        List<Pair> pairs = new ArrayList<>();
        for (int chain = 0; chain < drawing.length; chain++) {
            int[] route = drawing[chain];
            for (int i = 0; i < route.length; i++) {
                int edge = chains.edge(chain, (int) ((2L * i + 1) * chains.length(chain) / (2L * route.length)));
                if (firstEdge[route[i]] < 0) {
                    firstEdge[route[i]] = edge;
                } else if (!Subgraph.adjacent(graph, edge, firstEdge[route[i]])) {
                    pairs.add(Pair.of(edge, firstEdge[route[i]]));
                }
            }
        }
        return pairs;
    }
}
