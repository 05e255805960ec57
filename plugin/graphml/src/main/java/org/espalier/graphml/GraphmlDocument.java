package org.espalier.graphml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Snapshot;
import org.espalier.model.Diagram;

/**
 * A GraphML file from yEd, yEd Live or any other program. It keeps the file's text, and writes a drawing by splicing
 * the geometry that changed into it, so that everything else survives. A document is immutable.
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
        String name = Values.lowerCase(targetName);
        return Rewrite.of(reading, drawn).apply(name.endsWith(".graphmlz") || name.endsWith(".gz"));
    }

    Reading reading() {
        return reading;
    }
}
