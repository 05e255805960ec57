package org.espalier.graphml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;

/**
 * A GraphML file from yEd, yEd Live or any other program. It keeps the file's text, and writes a drawing by splicing
 * the geometry that changed into it, so that everything else survives. A document is immutable.
 *
 * <p>Edits are spliced in likewise, and take nodes and edges by their indices in the snapshot; any other index gives an
 * {@link IndexOutOfBoundsException}. A file with positions but no yEd graphics gains them with its first edit, so that
 * nothing in it moves.
 */
public final class GraphmlDocument {
    private final Source source;
    private final Reading reading;
    private final List<String> warnings;

    private GraphmlDocument(Source source) {
        this.source = source;
        Warnings found = new Warnings();
        Structure file = new Structure(XmlParser.parse(source), found);
        reading = new Reading(file, Dialect.of(file), found);
        warnings = found.lines();
    }

    /** Returns a yEd document with no nodes. */
    public static GraphmlDocument empty() {
        String text = """
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="%s" xmlns:y="%s">
                  <graph edgedefault="directed" id="G">
                  </graph>
                </graphml>
                """.formatted(DataEdits.GRAPHML, DesktopDialect.NAMESPACE);
        return new GraphmlDocument(new Source(text.getBytes(StandardCharsets.UTF_8), "untitled"));
    }

    /**
     * Reads a file, gzipped or not.
     *
     * @throws BadInputException with one line that names the file, the place and the cause
     */
    public static GraphmlDocument read(Path file) throws BadInputException {
        try {
            return new GraphmlDocument(new Source(bytesOf(file), file.toString()));
        } catch (Refusal refusal) {
            throw new BadInputException(refusal.getMessage(), refusal);
        }
    }

    /**
     * Reads the bytes of a file, gzipped or not.
     *
     * @param name what messages call the file
     * @throws BadInputException with one line that names the file, the place and the cause
     */
    public static GraphmlDocument read(byte[] bytes, String name) throws BadInputException {
        try {
            return new GraphmlDocument(new Source(bytes, name));
        } catch (Refusal refusal) {
            throw new BadInputException(refusal.getMessage(), refusal);
        }
    }

    private static byte[] bytesOf(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new Refusal(name, "this is a folder, not a file");
        }
        try {
            if (Files.size(file) > Source.MAX_BYTES) {
                throw Source.tooLarge(name);
            }
            if (Files.isRegularFile(file)) {
                return Files.readAllBytes(file);
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return pipe.readNBytes(Source.MAX_BYTES + 1);
            }
        } catch (NoSuchFileException e) {
            throw new Refusal(name, "there is no such file");
        } catch (AccessDeniedException e) {
            throw new Refusal(name, "there is no permission to read it");
        } catch (IOException e) {
            throw new Refusal(name, "it cannot be read: " + e.getMessage());
        }
    }

    /** Returns the graph as it is seen. Whatever the file places or draws is fixed. */
    public Snapshot snapshot() {
        return reading.snapshot();
    }

    /** Returns one line for each kind of thing in the file that is not laid out as it stands. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns the file with the geometry of this drawing, in its own encoding, and gzipped if it was. Reading it gives
     * the very same boxes and visible routes. A node that is not placed, and its edges, are left as they are.
     *
     * @param drawn a diagram with the nodes and edges of the snapshot, in its order
     * @throws IllegalArgumentException if it has other nodes or edges
     */
    public byte[] write(Diagram drawn) {
        return Rewrite.of(reading, drawn).apply(source.isCompressed());
    }

    /** As {@link #write(Diagram)}, but gzipped just if the name of the target ends in {@code .graphmlz} or {@code .gz}. */
    public byte[] write(Diagram drawn, String targetName) {
        return Rewrite.of(reading, drawn).apply(isCompressed(targetName));
    }

    /** As {@link #write(Diagram, String)}, with all the digits of the free nodes and edges in the exact drawing. */
    public byte[] write(Diagram rounded, ExactDrawing exact, String targetName) {
        return Rewrite.of(reading, rounded, exact).apply(isCompressed(targetName));
    }

    static boolean isCompressed(String fileName) {
        String name = Values.lowerCase(fileName);
        return name.endsWith(".graphmlz") || name.endsWith(".gz");
    }

    /** Returns whether the file gives what is fixed in this diagram other digits than the doubles in the snapshot have. */
    public boolean hasLongNumbers(Diagram diagram) {
        return LongNumbers.inFixedPart(reading, diagram);
    }

    /** Returns the document that {@link #write(Diagram)} would write. */
    public GraphmlDocument withDrawing(Diagram drawn) {
        return edited(Rewrite.of(reading, drawn));
    }

    /** Returns this document with one more node, in no group and last in the snapshot. */
    public GraphmlDocument withNode(String label, Box box) {
        return edited(restructure().addNode(label, box));
    }

    /** Returns this document with one more edge, straight and last in the snapshot. */
    public GraphmlDocument withEdge(int source, int target) {
        return edited(restructure().addEdge(source, target));
    }

    /** Returns this document with a node's label replaced by plain text. Any further labels of the node stay. */
    public GraphmlDocument withLabel(int node, String label) {
        return edited(restructure().relabel(node, label));
    }

    /**
     * Returns this document without these nodes and edges, the content of the groups and folders among them, and the
     * edges at any of those. The rest keep their order.
     */
    public GraphmlDocument without(Collection<Integer> nodes, Collection<Integer> edges) {
        return edited(restructure().drop(nodes, edges));
    }

    private Restructure restructure() {
        return new Restructure(reading.isScaled() ? withDrawing(snapshot().diagram()).reading : reading);
    }

    GraphmlDocument edited(Splices splices) {
        try {
            return splices.isEmpty() ? this : new GraphmlDocument(new Source(splices.apply(false), source));
        } catch (Refusal refusal) {
            throw new IllegalArgumentException(refusal.getMessage(), refusal);
        }
    }

    Reading reading() {
        return reading;
    }
}
