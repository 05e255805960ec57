package org.espalier.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Layers;
import org.espalier.actions.ProtectedEdges;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Check;
import org.espalier.model.Layer;
import org.espalier.model.Point;
import org.espalier.render.Composer.Panel;
import org.espalier.render.Legend.State;
import org.espalier.render.Scene.Line;
import org.espalier.render.Scene.Mark;
import org.espalier.render.Scene.Pen;
import org.espalier.render.Scene.Text;
import org.jspecify.annotations.Nullable;

/** Sets one or two views of a drawing on a page, with the legend under them. */
final class Page {
    private static final double MARGIN = 24;

    private Page() {}

    static Scene single(Snapshot snapshot, Check check) {
        Layers layers = layersIfAny(snapshot);
        if (layers == null) {
            return protecting(snapshot, check, protectedIfAny(snapshot));
        }
        Legend legend = new Legend();
        Panel panel = Composer.compose(snapshot, check, layers, Layer.BOTH, legend);
        return finish(panel.bounds(), new ArrayList<>(panel.marks()), legend);
    }

    static Scene protecting(Snapshot snapshot, Check check, List<Integer> protectedEdges) {
        Legend legend = new Legend();
        Panel panel = Composer.compose(snapshot, check, Set.copyOf(protectedEdges), legend);
        return finish(panel.bounds(), new ArrayList<>(panel.marks()), legend);
    }

    /** Both halves show the same part of the plane, so what the graphs share differs only by one shift. */
    static Scene sideBySide(Snapshot snapshot, Check check, Layers layers) {
        Legend legend = new Legend();
        Panel red = Composer.compose(snapshot, check, layers, Layer.RED, legend);
        Panel blue = Composer.compose(snapshot, check, layers, Layer.BLUE, legend);
        Box half = Boxes.union(red.bounds(), blue.bounds());
        double size = 1.3 * Legend.textSize(new Box(0, 0, 2 * half.width(), half.height()));
        double width = Math.max(half.width(), Labels.width(State.BLUE.caption, size));
        double shift = Math.ceil(width + 2 * MARGIN);
        double top = half.y() - 2.5 * size;
        List<Mark> marks = new ArrayList<>(red.marks());
        blue.marks().forEach(mark -> marks.add(mark.movedRight(shift)));
        marks.add(new Text("red graph", new Point(half.x(), top + size), false, size, Palette.RED, false));
        marks.add(new Text("blue graph", new Point(half.x() + shift, top + size), false, size, Palette.BLUE, false));
        double middle = half.x() + shift - MARGIN;
        marks.add(Line.open(
                List.of(new Point(middle, top), new Point(middle, half.bottom())), Pen.solid(Palette.FRAME, 1)));
        return finish(new Box(half.x(), top, shift + width, half.bottom() - top), marks, legend);
    }

    private static @Nullable Layers layersIfAny(Snapshot snapshot) {
        try {
            return Layers.byProperty(snapshot);
        } catch (BadInputException e) {
            // Any file can be painted, even one in which the property means something else.
            return null;
        }
    }

    private static List<Integer> protectedIfAny(Snapshot snapshot) {
        try {
            return ProtectedEdges.byProperty(snapshot);
        } catch (BadInputException e) {
            // As for layers.
            return List.of();
        }
    }

    private static Scene finish(Box drawing, List<Mark> marks, Legend legend) {
        Box page = Boxes.grown(legend.paint(drawing, marks), MARGIN);
        Point origin = new Point(Math.floor(page.x()), Math.floor(page.y()));
        return new Scene((int) Math.ceil(page.width()), (int) Math.ceil(page.height()), origin, marks);
    }
}
