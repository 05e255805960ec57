package org.espalier.render;

import java.util.List;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Layers;
import org.espalier.actions.Snapshot;
import org.espalier.model.Check;
import org.espalier.model.Diagram;
import org.espalier.model.Inspection;

/** A picture of a drawing, with its fixed, new, crossed and obstructing parts told apart. */
public final class Picture {
    private final Scene scene;

    private Picture(Scene scene) {
        this.scene = scene;
    }

    /** Returns the diagram as a picture takes it: free nodes that lie in a pile have no position. */
    public static Diagram withoutPiles(Diagram diagram) {
        return Tray.unplacePiles(diagram);
    }

    /**
     * Paints a snapshot, given the check of its diagram {@link #withoutPiles without piles}. If the property {@code
     * layer} makes it two graphs, they are told apart, and only the crossings within one of them are marked. Else
     * the property {@code protected} counts as the edges of {@link #protecting} do.
     */
    public static Picture of(Snapshot snapshot, Check check) {
        return new Picture(Page.single(snapshot, check));
    }

    /** Paints these edges bold, and marks only the crossings on them. */
    public static Picture protecting(Snapshot snapshot, Check check, List<Integer> protectedEdges) {
        return new Picture(Page.protecting(snapshot, check, protectedEdges));
    }

    /** Marks only the crossings on an edge that has several, and those between edges with a common end. */
    public static Picture onePlanar(Snapshot snapshot, Check check) {
        Inspection faults = OneCrossingFaults.among(snapshot.diagram(), check.inspection());
        return protecting(snapshot, new Check(faults, Optional.empty()), List.of());
    }

    /**
     * Paints the red graph on the left and the blue one on the right, at the same scale and position.
     *
     * @throws BadInputException if the layers are missing or contradict each other
     */
    public static Picture sideBySide(Snapshot snapshot, Check check) throws BadInputException {
        if (!Layers.areGiven(snapshot)) {
            throw new BadInputException("there are no two graphs to paint side by side:"
                    + " no node or edge has a property 'layer' with the value red, blue or both");
        }
        return new Picture(Page.sideBySide(snapshot, check, Layers.byProperty(snapshot)));
    }

    public int width() {
        return scene.width();
    }

    public int height() {
        return scene.height();
    }

    /** Returns an SVG file in UTF-8. */
    public byte[] svg() {
        return SvgWriter.write(scene);
    }

    /**
     * Returns a PNG file.
     *
     * @throws BadInputException if this Java runtime has no graphics library or no font
     */
    public byte[] png() throws BadInputException {
        try {
            return PngWriter.write(scene);
        } catch (LinkageError | InternalError e) {
            throw new BadInputException(
                    "this Java runtime cannot paint a PNG; install fontconfig and a font, or write an SVG", e);
        }
    }
}
