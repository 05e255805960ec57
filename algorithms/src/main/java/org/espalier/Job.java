package org.espalier;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Style;
import org.espalier.model.UnsuitableInputException;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.sketch.Tracing;
import org.espalier.theorem.Problem;
import org.espalier.topology.Embedding;
import org.espalier.topology.Prescription;
import org.espalier.verify.Verifier;

/** One call of a layout: its input, and what follows from that for every method. */
final class Job {
    /** Theorem 1 of Chan et al. allows this many bends for each vertex of the fixed part. */
    private static final int BENDS_PER_FIXED_VERTEX = 72;
    /** With less fixed, a frame stands in for the fixed part. */
    private static final int LEAST_FIXED_VERTICES = 4;

    final Diagram input;
    final Options options;
    final Pace pace;
    final Skeleton skeleton;
    /** Whether Schaefer's constructions and bounds apply, and not those of Chan et al. */
    final boolean pinned;

    Job(Diagram input, Options options, boolean askedToPin) {
        this.input = input;
        this.options = options;
        pace = new Pace(options);
        skeleton = Skeleton.of(input, pace);
        Optional<Node> free =
                input.nodes().stream().filter(node -> !node.isFixed()).findFirst();
        if (options.style() != Style.POLYLINE && free.isPresent()) {
            throw new UnsuitableInputException("the style " + styleName() + " needs every node to be fixed, and '"
                    + free.get().name() + "' is not");
        }
        pinned = (askedToPin || options.style() != Style.POLYLINE)
                && free.isEmpty()
                && input.edges().stream().noneMatch(Edge::isFixed);
        options.embedding().ifPresent(this::requirePlaneReference);
    }

    String styleName() {
        return options.style().name().toLowerCase(Locale.ROOT);
    }

    /** Returns the most bends that a paper allows on one edge of this input. */
    long bendBound() {
        long n = input.nodes().stream().filter(node -> !node.isGroup()).count();
        if (pinned) {
            return options.style() == Style.ORTHOGONAL ? 10 * n + 6 : 5 * n / 2 + 1;
        }
        return (long) BENDS_PER_FIXED_VERTEX
                * Math.max(LEAST_FIXED_VERTICES, skeleton.map().vertexCount());
    }

    /** Returns why no construction can draw this input even if it extends. */
    Optional<String> unconstructible() {
        for (int v = 0; v < input.nodes().size(); v++) {
            if (input.node(v).isGroup() && !input.node(v).isFixed()) {
                return Optional.of("the constructions cannot place the group '"
                        + input.node(v).name() + "'");
            }
        }
        for (Edge edge : input.edges()) {
            if (edge.isFixed() && !edge.curve().isEmpty()) {
                return Optional.of("the constructions need fixed edges to be polylines, and the edge from '"
                        + input.node(edge.source()).name() + "' to '"
                        + input.node(edge.target()).name() + "' is curved");
            }
            for (int end : new int[] {edge.source(), edge.target()}) {
                if (!edge.isFixed() && skeleton.isOpen(end)) {
                    return Optional.of("the constructions cannot route an edge to '"
                            + input.node(end).name() + "', which holds other nodes");
                }
            }
        }
        Optional<String> touched = touchedNode();
        if (touched.isPresent()) {
            return Optional.of("the constructions need the centre of '" + touched.get()
                    + "' to be clear of other nodes and fixed edges");
        }
        return options.style() == Style.POLYLINE || pinned
                ? Optional.empty()
                : Optional.of("the construction for the style " + styleName() + " keeps no edge");
    }

    /** Returns a fixed node with a free edge that shares its vertex of the map with a node or an edge not its own. */
    private Optional<String> touchedNode() {
        PlaneMap map = skeleton.map();
        int[] nodesAt = new int[map.vertexCount()];
        int[] nodeAt = new int[map.vertexCount()];
        for (int v = 0; v < input.nodes().size(); v++) {
            if (skeleton.vertexOf(v) >= 0) {
                nodesAt[skeleton.vertexOf(v)]++;
                nodeAt[skeleton.vertexOf(v)] = v;
            }
        }
        for (int h = 0; h < map.halfEdgeCount(); h++) {
            int node = nodeAt[map.origin(h)];
            boolean foreign = IntStream.of(skeleton.edgesAlong(h))
                    .mapToObj(input::edge)
                    .anyMatch(edge -> edge.source() != node && edge.target() != node);
            nodesAt[map.origin(h)] += foreign ? 1 : 0;
        }
        return input.edges().stream()
                .filter(edge -> !edge.isFixed())
                .flatMapToInt(edge -> IntStream.of(edge.source(), edge.target()))
                .filter(v -> skeleton.vertexOf(v) >= 0 && nodesAt[skeleton.vertexOf(v)] > 1)
                .mapToObj(v -> input.node(v).name())
                .findFirst();
    }

    /** Returns the problem of realising the prescribed embedding or, if there is none, the given one. */
    Problem problem(Embedding found) {
        return options.embedding()
                .map(reference -> prescription(!pinned))
                .map(asked -> new Problem(
                        asked.diagram(),
                        asked.skeleton(),
                        asked.embedding(),
                        input.edges().size(),
                        pinned ? asked.outerDart() : OptionalInt.empty()))
                .orElseGet(
                        () -> new Problem(input, skeleton, found, input.edges().size(), OptionalInt.empty()));
    }

    /** Returns the embedding that the options prescribe, with the free nodes where the reference suggests. */
    Prescription prescription(boolean framed) {
        Diagram reference = options.embedding().orElseThrow();
        Diagram traced = Tracing.over(input, reference);
        List<Box> boxes = new ArrayList<>(traced.nodes().stream().map(Node::box).toList());
        IntStream.range(0, input.edges().size())
                .filter(e -> input.edge(e).isFixed())
                .forEach(e -> input.shownPoints(e).forEach(point -> boxes.add(Box.around(point, 0, 0))));
        Box all = Shapes.bounds(boxes);
        double side = Math.max(all.width(), all.height());
        Box frame = Shapes.grown(all, side > 0 ? 0.75 * side : 1);
        return Prescription.of(traced, reference, framed ? frame : new Box(0, 0, 0, 0), pace);
    }

    /** Returns a drawing of the input with scaffolding, without it. */
    Diagram withoutScaffolding(Diagram drawn) {
        return Diagram.of(
                drawn.nodes().subList(0, input.nodes().size()),
                drawn.edges().subList(0, input.edges().size()));
    }

    private void requirePlaneReference(Diagram reference) {
        if (input.nodes().stream().anyMatch(node -> node.isGroup() && !node.isFixed())) {
            throw new UnsuitableInputException("an embedding can be prescribed only when every group is fixed");
        }
        boolean same = reference.nodes().size() == input.nodes().size()
                && reference.edges().size() == input.edges().size()
                && IntStream.range(0, input.edges().size())
                        .allMatch(e -> reference.edge(e).source()
                                        == input.edge(e).source()
                                && reference.edge(e).target() == input.edge(e).target());
        if (!same) {
            throw new UnsuitableInputException("the embedding is a drawing of another graph");
        }
        reference.nodes().stream().filter(node -> !node.isPlaced()).findFirst().ifPresent(node -> {
            throw new UnsuitableInputException("the embedding has no position for '" + node.name() + "'");
        });

        Verifier.inspect(reference.withFixedPartOf(input), pace).crossedEdges().stream()
                .findFirst()
                .map(input::edge)
                .ifPresent(edge -> {
                    throw new UnsuitableInputException("the embedding is no plane drawing: the edge from '"
                            + input.node(edge.source()).name() + "' to '"
                            + input.node(edge.target()).name() + "' is crossed");
                });
    }
}
