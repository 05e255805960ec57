package org.espalier.graphml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.actions.GraphPair;
import org.espalier.actions.Layers;
import org.espalier.actions.Snapshot;
import org.espalier.actions.Subgraph;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Layer;
import org.espalier.model.Node;
import org.espalier.model.Result;

/** Two graphs that are to be drawn together, from one file with layers or from two files, and the files of the result. */
public final class GraphmlPair {
    private final Snapshot union;
    private final Layers layers;
    private final List<String> warnings;
    private final Function<Layer, Sheet> sheets;
    private final Optional<GraphPair> match;

    /** A document, where its graph lies in the union, and the labels and looks that the input gave it. */
    private record Sheet(GraphmlDocument document, Subgraph part, Snapshot given) {}

    private GraphmlPair(
            Snapshot union,
            Layers layers,
            List<String> warnings,
            Function<Layer, Sheet> sheets,
            Optional<GraphPair> match) {
        this.union = union;
        this.layers = layers;
        this.warnings = List.copyOf(warnings);
        this.sheets = sheets;
        this.match = match;
    }

    /**
     * Takes the two graphs from the property {@code layer}.
     *
     * @throws BadInputException as {@link Layers#byProperty} does
     */
    public static GraphmlPair of(GraphmlDocument document) throws BadInputException {
        Layers layers = Layers.byProperty(document.snapshot());
        return new GraphmlPair(
                document.snapshot(),
                layers,
                document.warnings(),
                layer -> layer == Layer.BOTH
                        ? new Sheet(
                                document, Subgraph.atStart(document.snapshot().diagram()), document.snapshot())
                        : only(layer, document, layers),
                Optional.empty());
    }

    /**
     * Matches two files, of which the first is the red graph.
     *
     * @throws BadInputException as {@link GraphPair#of} does
     */
    public static GraphmlPair of(GraphmlDocument first, GraphmlDocument second, Optional<String> key)
            throws BadInputException {
        return of(first, second, GraphPair.of(first.snapshot(), second.snapshot(), key));
    }

    /** Takes two files whose snapshots have been matched. */
    public static GraphmlPair of(GraphmlDocument first, GraphmlDocument second, GraphPair pair)
            throws BadInputException {
        Merge merge = new Merge(first.reading(), second.reading(), pair.blue());
        Sheet both = merged(first.edited(merge.splices()), merge.unionIds(), pair);
        List<String> warnings = new ArrayList<>(first.warnings());
        warnings.addAll(second.warnings());
        warnings.addAll(pair.warnings());
        if (Layers.areGiven(first.snapshot()) || Layers.areGiven(second.snapshot())) {
            warnings.add(
                    "With two files the property 'layer' is not read. The file with both graphs has its values as '"
                            + KeyMerge.FORMER_LAYER + "'.");
        }
        return new GraphmlPair(
                withIds(pair.union(), merge.unionIds()),
                pair.layers(),
                warnings,
                layer -> switch (layer) {
                    case RED -> new Sheet(first, pair.red(), first.snapshot());
                    case BLUE -> new Sheet(second, pair.blue(), second.snapshot());
                    case BOTH -> both;
                },
                Optional.of(pair));
    }

    /** A new node stands inside its group, so the file's order of nodes may not be the union's. */
    private static Sheet merged(GraphmlDocument document, List<String> unionIds, GraphPair pair) {
        Map<String, Integer> byId = new HashMap<>();
        unionIds.forEach(id -> byId.put(id, byId.size()));
        List<Integer> nodes = document.snapshot().nodes().stream()
                .map(node -> Objects.requireNonNull(byId.get(node.id())))
                .toList();
        List<Node> sized = new ArrayList<>(pair.red().own().nodes());
        sized.addAll(pair.union().diagram().nodes().subList(sized.size(), nodes.size()));
        List<Integer> edges =
                IntStream.range(0, pair.union().edges().size()).boxed().toList();
        return sheet(
                document,
                pair.union()
                        .withDiagram(Diagram.of(sized, pair.union().diagram().edges())),
                nodes,
                edges);
    }

    private static Sheet only(Layer layer, GraphmlDocument document, Layers layers) {
        Layer other = layer == Layer.RED ? Layer.BLUE : Layer.RED;
        return sheet(
                document.without(indices(layers.nodes(), other, true), indices(layers.edges(), other, true)),
                document.snapshot(),
                indices(layers.nodes(), other, false),
                indices(layers.edges(), other, false));
    }

    private static List<Integer> indices(List<Layer> layers, Layer layer, boolean inIt) {
        return IntStream.range(0, layers.size())
                .filter(i -> (layers.get(i) == layer) == inIt)
                .boxed()
                .toList();
    }

    /** What plain data means depends on the rest of its file, so sizes and looks come from the graph as it was read. */
    private static Sheet sheet(GraphmlDocument edited, Snapshot source, List<Integer> nodes, List<Integer> edges) {
        Diagram shape = edited.snapshot().diagram();
        Diagram own = Diagram.of(
                IntStream.range(0, nodes.size())
                        .mapToObj(v -> source.diagram()
                                .node(nodes.get(v))
                                .inGroup(shape.node(v).parent()))
                        .toList(),
                shape.edges());
        return new Sheet(
                edited,
                new Subgraph(own, nodes, edges),
                new Snapshot(own, chosen(source.nodes(), nodes), chosen(source.edges(), edges)));
    }

    private static <T> List<T> chosen(List<T> all, List<Integer> indices) {
        return indices.stream().map(all::get).toList();
    }

    private static Snapshot withIds(Snapshot graph, List<String> ids) {
        List<Details> nodes = new ArrayList<>();
        for (Details node : graph.nodes()) {
            nodes.add(new Details(ids.get(nodes.size()), node.label(), node.properties(), node.look()));
        }
        return new Snapshot(graph.diagram(), nodes, graph.edges());
    }

    /** Returns the one graph that holds both, as it is to be laid out. */
    public Snapshot union() {
        return union;
    }

    public Layers layers() {
        return layers;
    }

    /** Returns whether edges may end off centre. They may not if a node has two sizes. */
    public boolean allowsPorts() {
        return match.filter(GraphPair::hasTwoSizes).isEmpty();
    }

    /** Returns what the user should know of the input, given whether the layout keeps its nodes. */
    public List<String> warnings(boolean nodesStay) {
        List<String> all = new ArrayList<>(warnings);
        match.filter(pair -> nodesStay).flatMap(GraphPair::disagreement).ifPresent(all::add);
        return all;
    }

    /** Verifies the drawing again with each graph's own sizes, as a smaller box may show what its room would hide. */
    public List<String> warningsOn(Result.Drawn drawn) {
        // A construction holds for points, so for boxes of any size.
        boolean shown = !allowsPorts()
                && drawn.violations() == 0
                && drawn.exact().isEmpty()
                && Stream.of(Layer.RED, Layer.BLUE)
                        .map(layer ->
                                Espalier.inspect(sheets.apply(layer).part().drawnAs(drawn.diagram())))
                        .anyMatch(own -> own.counts().crossings() > 0);
        return shown
                ? List.of("Two edges of one graph cross beside a node, inside the room left for its other size.")
                : List.of();
    }

    /**
     * Returns a file with the drawing of the union: the red or the blue graph's own, or one with both, in which the
     * layers are marked.
     *
     * @param targetName decides whether it is gzipped, as for {@link GraphmlDocument#write(Diagram, String)}
     */
    public byte[] write(Layer layer, Result.Drawn drawn, String targetName) {
        return write(layer, drawn.diagram(), drawn.exact().orElse(Rewrite.NO_DIGITS), targetName);
    }

    /** The same for a drawing whose doubles are its exact numbers. */
    public byte[] write(Layer layer, Diagram drawn, String targetName) {
        return write(layer, drawn, Rewrite.NO_DIGITS, targetName);
    }

    private byte[] write(Layer layer, Diagram drawn, ExactDrawing digits, String targetName) {
        Sheet sheet = sheets.apply(layer);
        Diagram diagram = sheet.part().drawnAs(drawn);
        ExactDrawing exact = sheet.part().digitsOf(drawn, digits);
        Splices edits = Rewrite.of(sheet.document().reading(), diagram, exact, sheet.given());
        if (layer == Layer.BOTH) {
            Layers inOrder = new Layers(chosen(layers.nodes(), sheet.part().nodes()), layers.edges());
            edits = LayerMarks.of(sheet.document().edited(edits).reading(), sheet.given(), inOrder);
        }
        return edits.apply(GraphmlDocument.isCompressed(targetName));
    }
}
