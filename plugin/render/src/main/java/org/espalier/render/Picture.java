package org.espalier.render;

import org.espalier.actions.BadInputException;
import org.espalier.actions.Snapshot;
import org.espalier.model.Check;
import org.espalier.model.Diagram;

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

    /** Paints a snapshot, given the check of its diagram {@link #withoutPiles without piles}. */
    public static Picture of(Snapshot snapshot, Check check) {
        return new Picture(Composer.compose(snapshot, check));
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
