package org.espalier.graphml;

import org.apache.tinkerpop.gremlin.structure.Graph;
import org.espalier.actions.BadInputException;
import org.espalier.model.Options;
import org.espalier.model.Result;

/**
 * Takes a document to and from an Apache TinkerPop graph. Data become properties of the same name, and the drawing
 * becomes properties whose names start with {@code espalier.}. Only the use of this class loads TinkerPop.
 */
public final class TinkerGraphs {
    static final String PREFIX = "espalier.";
    static final String X = "espalier.x";
    static final String Y = "espalier.y";
    static final String WIDTH = "espalier.width";
    static final String HEIGHT = "espalier.height";
    static final String PARENT = "espalier.parent";
    static final String SHAPE = "espalier.shape";
    static final String LABEL = "espalier.label";
    static final String COLOR = "espalier.color";
    static final String BENDS = "espalier.bends";
    static final String PORTS = "espalier.ports";
    static final String SOURCE_ARROW = "espalier.sourceArrow";
    static final String TARGET_ARROW = "espalier.targetArrow";

    /** The names under which TinkerPop keeps the labels of its elements in GraphML. */
    static final String VERTEX_LABEL = "labelV";

    static final String EDGE_LABEL = "labelE";

    private TinkerGraphs() {}

    /** Returns a new in-memory graph of the nodes and edges in the document's snapshot. */
    public static Graph toGraph(GraphmlDocument document) {
        return GraphExport.of(document.reading());
    }

    /**
     * Returns a document of any graph, with its elements in the order of their ids.
     *
     * @throws BadInputException if its geometry or its groups make no sense, or two vertex ids have the same text
     */
    public static GraphmlDocument toDocument(Graph graph) throws BadInputException {
        return GraphImport.of(graph).document();
    }

    /**
     * Keeps the fixed part of any graph, lays out the rest, and writes the drawing as properties: {@code espalier.x},
     * {@code .y}, {@code .width} and {@code .height} on vertices, and {@code espalier.bends} and {@code .ports} on edges.
     * A vertex with a position is fixed, and so is an edge with {@code espalier.bends} between two such, unless a boolean
     * property {@code fixed} says otherwise.
     *
     * <p>Only a {@link Result.Drawn} is written. If the graph refuses a value, the earlier ones are taken back and its
     * exception is passed on. A transaction is left for the caller to commit.
     *
     * @return the answer, whose indices follow the ids as text, shorter ones first, with a group's members after it
     * @throws BadInputException as {@link #toDocument} does, or if {@code fixed} is neither true nor false
     * @throws org.espalier.model.UnsuitableInputException if the graph does not suit the options, or doubles cannot hold
     *     the drawing; nothing is written then
     * @throws java.util.concurrent.CancellationException if the options' monitor cancels
     */
    public static Result layOut(Graph graph, Options options) throws BadInputException {
        return GraphLayout.run(graph, options);
    }
}
