package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.espalier.actions.BadInputException;
import org.espalier.actions.GraphPair;
import org.espalier.actions.Layers;
import org.espalier.actions.PairAudit;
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

    /** A document, and where its graph lies in the union. */
    private record Sheet(GraphmlDocument document, Subgraph part) {}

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
                                document, Subgraph.atStart(document.snapshot().diagram()))
                        : only(layer, document, layers),
                Optional.empty());
    }

    private static Sheet only(Layer layer, GraphmlDocument document, Layers layers) {
        Layer other = layer == Layer.RED ? Layer.BLUE : Layer.RED;
        GraphmlDocument rest =
                document.without(indices(layers.nodes(), other, true), indices(layers.edges(), other, true));
        List<Integer> nodes = indices(layers.nodes(), other, false);
        return new Sheet(
                rest,
                new Subgraph(
                        sizedAs(
                                document.snapshot().diagram(),
                                nodes,
                                rest.snapshot().diagram()),
                        nodes,
                        indices(layers.edges(), other, false)));
    }

    private static List<Integer> indices(List<Layer> layers, Layer layer, boolean inIt) {
        return IntStream.range(0, layers.size())
                .filter(i -> (layers.get(i) == layer) == inIt)
                .boxed()
                .toList();
    }

    /** Sizes in plain data are scaled by the file's other nodes, so they are taken from the file as it came. */
    private static Diagram sizedAs(Diagram source, List<Integer> origins, Diagram edited) {
        List<Node> nodes = IntStream.range(0, origins.size())
                .mapToObj(
                        v -> source.node(origins.get(v)).inGroup(edited.node(v).parent()))
                .toList();
        return Diagram.of(nodes, edited.edges());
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
        if (allowsPorts()) {
            return List.of();
        }
        int known = PairAudit.violations(drawn.diagram(), drawn.exact(), layers.edges());
        for (Layer layer : Layer.values()) {
            Subgraph part = sheets.apply(layer).part();
            int shown = PairAudit.violations(
                    part.drawnAs(drawn.diagram()),
                    drawn.exact().map(exact -> part.digitsOf(drawn.diagram(), exact)),
                    part.edges().stream().map(layers.edges()::get).toList());
            if (shown > known) {
                return List.of("Two edges of one graph cross beside a node, inside the room left for its other size.");
            }
        }
        return List.of();
    }

    /**
     * Returns a file with the drawing of the union: the red or the blue graph's own, or one with both, in which the
     * layers are marked.
     *
     * @param targetName decides whether it is gzipped, as for {@link GraphmlDocument#write(Diagram, String)}
     */
    public byte[] write(Layer layer, Result.Drawn drawn, String targetName) {
        Sheet sheet = sheets.apply(layer);
        Diagram diagram = sheet.part().drawnAs(drawn.diagram());
        ExactDrawing exact =
                sheet.part().digitsOf(drawn.diagram(), drawn.exact().orElse(Rewrite.NO_DIGITS));
        return sheet.document().write(diagram, exact, targetName);
    }
}
