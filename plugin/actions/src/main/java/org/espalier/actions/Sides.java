package org.espalier.actions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.espalier.host.HostGraph;
import org.espalier.model.Layer;

/**
 * The layers of an editor's edges, from its selection and a column.
 *
 * @param layers one for each edge
 * @param notes how the column was read, if that is not plain
 */
record Sides(List<Layer> layers, List<String> notes) {
    /**
     * The selected edges are shared or, if only nodes are selected, the edges between them. The column gives the rest
     * as the property {@code layer} of a file would, except that two values of its own stand for red and blue.
     */
    static Sides of(HostGraph graph, String column) throws BadInputException {
        Snapshot read = HostSnapshots.of(graph);
        BitSet shared = shared(graph);
        List<String> cells = IntStream.range(0, read.edges().size())
                .mapToObj(e -> shared.get(e)
                        ? Layers.word(Layer.BOTH)
                        : cell(read.edges().get(e), column))
                .toList();
        List<String> own = ownValues(cells, column);
        UnaryOperator<String> side =
                cell -> own.contains(cell) ? Layers.word(own.indexOf(cell) == 0 ? Layer.RED : Layer.BLUE) : cell;
        List<Details> edges = IntStream.range(0, cells.size())
                .mapToObj(e -> Layers.marked(read.edges().get(e), side.apply(cells.get(e))))
                .toList();
        // A selection overrides the column, so it may well contradict the layers of the nodes.
        boolean nodesCount = shared.isEmpty() && own.isEmpty();
        List<Details> nodes = read.nodes().stream()
                .map(node -> Layers.marked(node, nodesCount ? cell(node, column) : ""))
                .toList();
        Snapshot marked = new Snapshot(read.diagram(), nodes, edges);
        List<Layer> layers = Layers.areGiven(marked) ? byProperty(marked, column) : List.of();
        if (layers.stream().allMatch(layer -> layer == Layer.BOTH)) {
            throw new BadInputException(noSides(read, shared, column));
        }
        List<String> notes = new ArrayList<>();
        if (!own.isEmpty()) {
            notes.add("In the column " + Words.quote(column) + ", " + Words.quote(own.get(0)) + " is red and "
                    + Words.quote(own.get(1)) + " is blue.");
        }
        long blank = IntStream.range(0, cells.size())
                .filter(e -> cells.get(e).isEmpty() && layers.get(e) == Layer.BOTH)
                .count();
        if (blank > 0) {
            notes.add("Taken as shared, with no value in the column " + Words.quote(column) + ": "
                    + Words.count(blank, "edge") + ".");
        }
        return new Sides(layers, notes);
    }

    private static BitSet shared(HostGraph graph) {
        BitSet shared = new BitSet();
        new Selection(graph.selectedNodes(), graph.selectedEdges())
                .edgesMeant(graph.diagram())
                .forEach(shared::set);
        return shared;
    }

    /** Returns the two values that stand for red and blue, in sorted order; none if the column uses those words. */
    private static List<String> ownValues(List<String> cells, String column) throws BadInputException {
        Set<String> values = new TreeSet<>(cells);
        values.removeIf(value -> value.isEmpty() || Layers.named(value).orElse(Layer.RED) == Layer.BOTH);
        long named =
                values.stream().filter(value -> Layers.named(value).isPresent()).count();
        if (named == values.size()) {
            return List.of();
        }
        if (named > 0 || values.size() != 2) {
            throw new BadInputException("The column " + Words.quote(column)
                    + " must hold red, blue and both, or just two values of its own, but it holds " + Words.list(values)
                    + ".");
        }
        return List.copyOf(values);
    }

    private static List<Layer> byProperty(Snapshot marked, String column) throws BadInputException {
        try {
            return Layers.byProperty(marked).edges();
        } catch (BadInputException e) {
            throw new BadInputException(
                    "The column " + Words.quote(column) + " does not give layers: " + e.getMessage() + ".", e);
        }
    }

    private static String noSides(Snapshot read, BitSet shared, String column) {
        if (!shared.isEmpty() && shared.cardinality() == read.edges().size()) {
            return "The selection holds every edge. Select only what the two graphs share, or nothing.";
        }
        Set<String> columns = new TreeSet<>();
        read.edges().stream()
                .flatMap(edge -> edge.properties().keySet().stream())
                .forEach(columns::add);
        return "No " + (shared.isEmpty() ? "" : "unselected ") + "edge is red or blue in the column "
                + Words.quote(column) + ". Fill it in, or name another in the options. "
                + (columns.isEmpty()
                        ? "The editor gives no edge columns."
                        : "The edges have " + Words.list(columns) + ".");
    }

    private static String cell(Details item, String column) {
        return Words.oneLine(Words.property(item, column).orElse(""));
    }
}
