package org.espalier.editor;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Layers;
import org.espalier.actions.Selection;
import org.espalier.actions.Snapshot;
import org.espalier.model.Layer;

/**
 * Which of two graphs has each node and edge of a draft. In a draft of one graph all is shared.
 *
 * @param isPair whether anything is red or blue
 * @param isOfFile whether the file's property {@code layer} says so, and not the last layout
 */
record Layering(List<Layer> nodes, List<Layer> edges, boolean isPair, boolean isOfFile) {
    Layering {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    static Layering ofFile(Snapshot snapshot) {
        try {
            Layers layers = Layers.byProperty(snapshot);
            boolean pair = Stream.concat(layers.nodes().stream(), layers.edges().stream())
                    .anyMatch(layer -> layer != Layer.BOTH);
            return new Layering(layers.nodes(), layers.edges(), pair, true);
        } catch (BadInputException e) {
            // The file has no layers, or means something else by the word.
            return new Layering(
                    Collections.nCopies(snapshot.nodes().size(), Layer.BOTH),
                    Collections.nCopies(snapshot.edges().size(), Layer.BOTH),
                    false,
                    true);
        }
    }

    /** A node is in the graphs of its edges. */
    static Layering ofEdges(Snapshot snapshot, List<Layer> edges) {
        Layering read = ofFile(marked(snapshot, edges));
        return new Layering(read.nodes, read.edges, read.isPair, false);
    }

    /** Returns the snapshot with these layers as its property, for a picture. */
    Snapshot shownIn(Snapshot snapshot) {
        return isOfFile ? snapshot : marked(snapshot, edges);
    }

    private static Snapshot marked(Snapshot snapshot, List<Layer> edges) {
        return new Snapshot(
                snapshot.diagram(),
                snapshot.nodes().stream().map(node -> Layers.marked(node, "")).toList(),
                IntStream.range(0, edges.size())
                        .mapToObj(e -> Layers.marked(snapshot.edges().get(e), Layers.word(edges.get(e))))
                        .toList());
    }

    /** Returns whether a node is seen in the view of one graph or both. */
    boolean hasNode(Layer view, int node) {
        return view == Layer.BOTH || Layers.covers(nodes.get(node), view);
    }

    boolean hasEdge(Layer view, int edge) {
        return view == Layer.BOTH || Layers.covers(edges.get(edge), view);
    }

    Selection partIn(Layer view, Selection all) {
        return view == Layer.BOTH
                ? all
                : new Selection(
                        all.nodes().stream().filter(v -> hasNode(view, v)).toList(),
                        all.edges().stream().filter(e -> hasEdge(view, e)).toList());
    }
}
