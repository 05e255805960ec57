package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Route;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;

/** Tries all sets of crossings with the plain extension test. It takes point nodes and straight fixed edges. */
final class AllCrossings {
    private final Diagram diagram;
    private final int[] loads;
    private final List<Crossing> chosen = new ArrayList<>();

    private AllCrossings(Diagram diagram) {
        this.diagram = diagram;
        loads = fixedLoads(diagram);
    }

    static boolean extendsSomehow(Diagram diagram) {
        return new AllCrossings(diagram).search(0, diagram.edges().size());
    }

    static boolean extendsWithin(Diagram diagram, int crossings) {
        return new AllCrossings(diagram).search(0, crossings);
    }

    static boolean isWitness(Diagram diagram, List<Crossing> crossings) {
        AllCrossings all = new AllCrossings(diagram);
        for (Crossing crossing : crossings) {
            if (!all.mayCross(crossing.edge(), crossing.other())) {
                return false;
            }
            all.choose(crossing);
        }
        return all.isPlanar(diagram.edges().size());
    }

    /** Returns how often each fixed edge is crossed by others. */
    static int[] fixedLoads(Diagram diagram) {
        int[] loads = new int[diagram.edges().size()];
        for (int e = 0; e < loads.length; e++) {
            for (int f = 0; f < loads.length && diagram.edge(e).isFixed(); f++) {
                loads[e] += diagram.edge(f).isFixed() && splits(diagram, e, f) && splits(diagram, f, e) ? 1 : 0;
            }
        }
        return loads;
    }

    private static boolean splits(Diagram diagram, int edge, int other) {
        return side(diagram, edge, diagram.edge(other).source())
                        * side(diagram, edge, diagram.edge(other).target())
                < 0;
    }

    private static double side(Diagram diagram, int edge, int node) {
        Box a = diagram.node(diagram.edge(edge).source()).box();
        Box b = diagram.node(diagram.edge(edge).target()).box();
        Box c = diagram.node(node).box();
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    /** The free edges before this one are settled: each is in a chosen crossing, or has none. */
    private boolean search(int edge, int crossingsLeft) {
        if (edge < loads.length && (diagram.edge(edge).isFixed() || loads[edge] > 0)) {
            return search(edge + 1, crossingsLeft);
        }
        if (!isPlanar(edge)) {
            return false;
        }
        if (edge == loads.length || search(edge + 1, crossingsLeft)) {
            return true;
        }
        for (int other = 0; other < loads.length && crossingsLeft > 0; other++) {
            if ((other > edge || diagram.edge(other).isFixed()) && mayCross(edge, other)) {
                choose(Crossing.of(edge, other));
                if (search(edge + 1, crossingsLeft - 1)) {
                    return true;
                }
                chosen.remove(chosen.size() - 1);
                loads[edge]--;
                loads[other]--;
            }
        }
        return false;
    }

    private void choose(Crossing crossing) {
        chosen.add(crossing);
        loads[crossing.edge()]++;
        loads[crossing.other()]++;
    }

    private boolean mayCross(int edge, int other) {
        Edge one = diagram.edge(edge);
        Edge two = diagram.edge(other);
        return loads[edge] + loads[other] == 0
                && !(one.isFixed() && two.isFixed())
                && IntStream.of(one.source(), one.target(), two.source(), two.target())
                                .distinct()
                                .count()
                        == 4;
    }

    /** Tests the fixed edges, those in the chosen crossings, and the first so many. */
    private boolean isPlanar(int settled) {
        List<Node> nodes = new ArrayList<>(diagram.nodes());
        List<Edge> edges = new ArrayList<>();
        BitSet split = new BitSet();
        for (Crossing crossing : chosen) {
            Node middle = Node.free("x", 0, 0);
            for (int e : List.of(crossing.edge(), crossing.other())) {
                Edge edge = diagram.edge(e);
                split.set(e);
                for (int end : List.of(edge.source(), edge.target())) {
                    edges.add(
                            edge.isFixed()
                                    ? Edge.fixed(end, nodes.size(), Route.STRAIGHT)
                                    : Edge.free(end, nodes.size()));
                }
                if (edge.isFixed()) {
                    Box a = diagram.node(edge.source()).box();
                    Box b = diagram.node(edge.target()).box();
                    middle = RandomOnePlanar.point("x", (a.x() + b.x()) / 2, (a.y() + b.y()) / 2);
                }
            }
            nodes.add(middle);
        }
        for (int e = 0; e < loads.length; e++) {
            if (!split.get(e) && (e < settled || diagram.edge(e).isFixed())) {
                edges.add(diagram.edge(e));
            }
        }
        return ExtensionTest.run(Diagram.of(nodes, edges), Pace.unhurried()) instanceof Verdict.Extends;
    }
}
