package org.espalier.render;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.espalier.actions.Look.Shape;
import org.espalier.model.Box;
import org.espalier.model.Layer;
import org.espalier.model.Point;
import org.espalier.render.Scene.Line;
import org.espalier.render.Scene.Mark;
import org.espalier.render.Scene.Pen;
import org.espalier.render.Scene.Text;

/** A row under the drawing that explains the states which occur in it. A drawing that is all fixed needs none. */
final class Legend {
    private final Set<State> states = EnumSet.noneOf(State.class);

    /** What a picture says of a node or an edge. */
    enum State {
        RED("red graph only", Palette.RED, Scene.CLEAR, Palette.RED_NODE),
        BLUE("blue graph only", Palette.BLUE, Scene.CLEAR, Palette.BLUE_NODE),
        SHARED("both graphs", Palette.LINE, Scene.CLEAR),
        PROTECTED("protected", Palette.PROTECTED, Scene.CLEAR),
        UNPROTECTED("may be crossed", Palette.LINE, Scene.CLEAR),
        FIXED("fixed", Palette.LINE, Scene.CLEAR),
        NEW("new", Palette.NEW, Palette.NEW_GLOW),
        WAITING("not placed yet", Palette.NEW, Scene.CLEAR),
        CROSSED("crossed or overlapping", Palette.LINE, Palette.CROSSED_GLOW),
        OBSTRUCTING("cannot be drawn without a crossing", Palette.LINE, Palette.OBSTRUCTING_GLOW);

        final String caption;
        final int ink;
        final int glow;
        final int fill;

        State(String caption, int ink, int glow) {
            this(caption, ink, glow, Palette.NODE);
        }

        State(String caption, int ink, int glow, int fill) {
            this.caption = caption;
            this.ink = ink;
            this.glow = glow;
            this.fill = fill;
        }

        /** Returns by how much its lines are wider than others. Width tells them apart where the file has colours. */
        double boldness() {
            return this == PROTECTED ? 2.2 : 1;
        }

        static State of(Layer layer) {
            return switch (layer) {
                case RED -> RED;
                case BLUE -> BLUE;
                case BOTH -> SHARED;
            };
        }
    }

    void note(State state) {
        states.add(state);
    }

    /** A large picture is seen scaled down. */
    static double textSize(Box drawing) {
        return Math.max(12, Math.max(drawing.width(), drawing.height()) / 110);
    }

    /** Adds the legend under a drawing, and returns the box round both. */
    Box paint(Box drawing, List<Mark> marks) {
        if (states.stream().allMatch(state -> state == State.FIXED)) {
            return drawing;
        }
        if (states.contains(State.SHARED) || states.contains(State.PROTECTED)) {
            // Its sample would be that of what is shared, or may be crossed.
            states.remove(State.FIXED);
        }
        double size = textSize(drawing);
        double x = drawing.x();
        double y = drawing.bottom() + 2.5 * size;
        for (State state : states) {
            List<Point> sample = List.of(new Point(x, y), new Point(x + 2.4 * size, y));
            Box node = Box.around(new Point(x + 1.2 * size, y), 0.9 * size, 0.9 * size);
            Pen glow = Pen.solid(state.glow, 0.6 * size);
            marks.add(Line.open(sample, glow));
            marks.add(Scene.outline(Shape.ROUNDED, node, Scene.CLEAR, glow));
            marks.add(Line.open(sample, new Pen(state.ink, state.boldness() * size / 8, state == State.WAITING)));
            marks.add(Scene.outline(Shape.ROUNDED, node, state.fill, Pen.solid(state.ink, size / 10)));
            marks.add(new Text(
                    state.caption, new Point(x + 3.1 * size, y + 0.35 * size), false, size, Palette.MUTED, false));
            x += 4.8 * size + Labels.width(state.caption, size);
        }
        return Boxes.union(drawing, new Box(drawing.x(), y, x - 1.7 * size - drawing.x(), size / 2));
    }
}
