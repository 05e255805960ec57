package org.espalier.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.host.HostPair;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Layer;
import org.espalier.model.Node;

/**
 * Two graphs, matched and merged.
 *
 * @param union the red graph's nodes and edges with their own indices, then those that only the blue one has, in its
 *     order. A node of two sizes has room for both, and the red graph's place and group
 * @param layers which graph has what
 * @param red where the first graph lies in the union
 * @param blue where the second graph lies in the union
 * @param warnings what the user should know of the match, one sentence each
 */
public record GraphPair(Snapshot union, Layers layers, Subgraph red, Subgraph blue, List<String> warnings) {
    public GraphPair {
        warnings = List.copyOf(warnings);
    }

    /**
     * Matches the nodes by a key, and the edges by their ends, whichever way they run.
     *
     * @param key {@code label}, {@code id} or a property's name; by default unique labels, and then ids
     * @throws BadInputException if no node matches, the match is ambiguous, or a group matches a plain node
     */
    public static GraphPair of(Snapshot red, Snapshot blue, Optional<String> key) throws BadInputException {
        NodeMatch match = NodeMatch.certain(blue.nodes(), red.nodes(), key);
        int[] partners =
                IntStream.range(0, blue.nodes().size()).map(match::partner).toArray();
        List<Integer> nodePlaces = placed(partners, red.nodes().size());
        List<Integer> edgePlaces =
                placed(EdgeMatch.byEnds(blue, red, match), red.edges().size());
        List<String> doubts = match.ambiguous().isEmpty()
                ? List.of()
                : List.of("Several nodes share " + Words.list(match.ambiguous()) + ", so they were matched by id.");
        return merged(red, blue, nodePlaces, edgePlaces, doubts);
    }

    /**
     * Merges two graphs as an action has matched them.
     *
     * @throws BadInputException if a group matches a plain node
     */
    public static GraphPair of(Snapshot red, Snapshot blue, HostPair match) throws BadInputException {
        return merged(red, blue, match.nodesOfSecond(), match.edgesOfSecond(), List.of());
    }

    private static GraphPair merged(
            Snapshot red, Snapshot blue, List<Integer> nodePlaces, List<Integer> edgePlaces, List<String> doubts)
            throws BadInputException {
        Snapshot union = new Snapshot(
                Diagram.of(nodes(red, blue, nodePlaces), edges(red, blue, nodePlaces, edgePlaces)),
                joined(red.nodes(), blue.nodes(), nodePlaces),
                joined(red.edges(), blue.edges(), edgePlaces));
        Layers layers = new Layers(
                layers(red.nodes().size(), nodePlaces), layers(red.edges().size(), edgePlaces));
        Subgraph second = new Subgraph(blue.diagram(), nodePlaces, edgePlaces);
        List<String> warnings = new ArrayList<>(doubts);
        List<String> regrouped = second.regrouped(union.diagram()).stream()
                .map(v -> Words.name(blue.nodes().get(v)))
                .toList();
        if (!regrouped.isEmpty()) {
            warnings.add("The two graphs put these nodes in different groups, and the layout follows the first: "
                    + Words.list(regrouped) + ".");
        }
        return new GraphPair(union, layers, Subgraph.atStart(red.diagram()), second, warnings);
    }

    /** Returns the warning that is due if nodes are kept, and the two graphs have a node in different places. */
    public Optional<String> disagreement() {
        List<String> moved = new ArrayList<>();
        for (int v = 0; v < blue.nodes().size(); v++) {
            int u = blue.nodes().get(v);
            Node second = blue.own().node(v);
            if (layers.nodes().get(u) == Layer.BOTH
                    && second.isPlaced()
                    && red.own().node(u).isPlaced()
                    && !red.own().node(u).box().centre().equals(second.box().centre())) {
                moved.add(Words.name(union.nodes().get(u)));
            }
        }
        return moved.isEmpty()
                ? Optional.empty()
                : Optional.of("The two graphs have these nodes in different places, and the first one's are kept: "
                        + Words.list(moved) + ".");
    }

    /** Returns whether a node is smaller in one graph than in the union, so that a port might lie outside it. */
    public boolean hasTwoSizes() {
        return red.isSmallerThan(union.diagram()) || blue.isSmallerThan(union.diagram());
    }

    /** Gives each item that has no partner the next index after the red graph's. */
    private static List<Integer> placed(int[] partners, int redCount) {
        int next = redCount;
        int[] places = partners.clone();
        for (int i = 0; i < places.length; i++) {
            if (places[i] == NodeMatch.NONE) {
                places[i] = next++;
            }
        }
        return Arrays.stream(places).boxed().toList();
    }

    private static List<Details> joined(List<Details> red, List<Details> blue, List<Integer> places) {
        List<Details> all = new ArrayList<>(red);
        for (int i = 0; i < blue.size(); i++) {
            if (places.get(i) >= red.size()) {
                all.add(blue.get(i));
            }
        }
        return all;
    }

    private static List<Layer> layers(int redCount, List<Integer> places) {
        List<Layer> layers = new ArrayList<>(Collections.nCopies(redCount, Layer.RED));
        for (int place : places) {
            if (place < redCount) {
                layers.set(place, Layer.BOTH);
            } else {
                layers.add(Layer.BLUE);
            }
        }
        return layers;
    }

    private static List<Node> nodes(Snapshot red, Snapshot blue, List<Integer> places) throws BadInputException {
        List<Node> nodes = new ArrayList<>(red.diagram().nodes());
        for (int v = 0; v < places.size(); v++) {
            Node second = blue.diagram().node(v);
            int u = places.get(v);
            if (u == nodes.size()) {
                nodes.add(second.parent() == Node.NO_PARENT ? second : second.inGroup(places.get(second.parent())));
            } else if (nodes.get(u).isGroup() == second.isGroup()) {
                nodes.set(u, withRoomForBoth(nodes.get(u), second));
            } else {
                throw new BadInputException(Words.quote(Words.name(blue.nodes().get(v)))
                        + " is an open group in only one of the two graphs; open or close it in both, or rename one");
            }
        }
        return nodes;
    }

    private static Node withRoomForBoth(Node first, Node second) {
        Node leader = first.isPlaced() || !second.isPlaced() ? first : second;
        if (first.isGroup()) {
            return leader.inGroup(first.parent());
        }
        double width = Math.max(first.box().width(), second.box().width());
        double height = Math.max(first.box().height(), second.box().height());
        if (!leader.isPlaced()) {
            return Node.free(first.name(), width, height)
                    .inGroup(first.parent())
                    .withLabels(first.at(new Box(0, 0, width, height)).labels());
        }
        Box room = Subgraph.resized(leader.box(), width, height);
        return first.at(room).withFixed(leader.isFixed());
    }

    private static List<Edge> edges(Snapshot red, Snapshot blue, List<Integer> nodePlaces, List<Integer> places) {
        List<Edge> edges = new ArrayList<>(red.diagram().edges());
        for (int e = 0; e < places.size(); e++) {
            if (places.get(e) == edges.size()) {
                Edge edge = blue.diagram().edge(e);
                edges.add(Edge.free(nodePlaces.get(edge.source()), nodePlaces.get(edge.target())));
            }
        }
        return edges;
    }
}
