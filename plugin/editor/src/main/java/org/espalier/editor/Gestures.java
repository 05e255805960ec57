package org.espalier.editor;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.espalier.actions.Selection;
import org.jspecify.annotations.Nullable;

/** Turns the mouse into selections, edits and changes of the view. */
final class Gestures extends MouseAdapter {
    static final String HINT =
            "Drag: select or move  \u00B7  Double-click: add node  \u00B7  Ctrl-drag: add edge  \u00B7  Right-drag: pan";

    /** A hand that clicks moves the mouse by up to so many pixels. */
    private static final double TREMOR = 4;

    private static final double ZOOM_PER_NOTCH = 1.15;

    private final Session session;
    private final Viewer viewer;
    private final EditCommands edits;
    private @Nullable MouseEvent press;
    private @Nullable Drag drag;
    private long revision;

    /** What a drag does on its way, and at its end. */
    private interface Drag {
        void to(Point mouse);

        default void drop(Point mouse) {
            to(mouse);
        }
    }

    Gestures(Session session, Viewer viewer, EditCommands edits) {
        this.session = session;
        this.viewer = viewer;
        this.edits = edits;
        viewer.addMouseListener(this);
        viewer.addMouseMotionListener(this);
        viewer.addMouseWheelListener(this);
        session.onChange(() -> {
            if (revision != session.revision()) {
                abort();
            }
        });
    }

    /** Drops the gesture that is under way, and returns whether there was one. */
    boolean abort() {
        boolean underWay = press != null;
        press = null;
        drag = null;
        viewer.sketch(null);
        viewer.preview(session.draft());
        return underWay;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        abort();
        press = event;
        revision = session.revision();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (drag == null && press != null && press.getPoint().distance(event.getPoint()) > TREMOR) {
            drag = begin(press);
        }
        if (drag != null) {
            drag.to(event.getPoint());
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Drag ended = drag;
        if (!abort()) {
            return;
        }
        if (ended != null) {
            ended.drop(event.getPoint());
        } else if (SwingUtilities.isLeftMouseButton(event)) {
            click(event);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (press == null) {
            viewer.zoom(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), event.getPoint());
        }
    }

    private void click(MouseEvent event) {
        List<Selection> under = viewer.figures().at(event.getPoint());
        if (event.isShiftDown() || isCommandDown(event)) {
            under.stream().findFirst().ifPresent(top -> session.select(Selections.toggled(session.selection(), top)));
        } else if (event.getClickCount() == 2) {
            Optional<Integer> node = nodeAt(event.getPoint());
            if (node.isPresent()) {
                session.select(Selections.node(node.get()));
                edits.editLabel();
            } else if (under.stream().allMatch(part -> part.edges().isEmpty())) {
                edits.addNode(viewer.toDrawing(event.getPoint()));
            }
        } else {
            // Clicking again goes one deeper, which reaches what is covered.
            int next = under.indexOf(session.selection()) + 1;
            session.select(under.isEmpty() ? Selection.NONE : under.get(next % under.size()));
        }
    }

    private Drag begin(MouseEvent start) {
        Point from = start.getPoint();
        if (!SwingUtilities.isLeftMouseButton(start) || start.isAltDown()) {
            return mouse -> {
                viewer.pan(mouse.x - from.x, mouse.y - from.y);
                from.setLocation(mouse);
            };
        }
        Optional<Integer> node = nodeAt(from);
        if (node.isEmpty()) {
            return band(from, start.isShiftDown() || isCommandDown(start));
        }
        if (isCommandDown(start)) {
            return connection(node.get(), from);
        }
        if (!session.selection().nodes().contains(node.get())) {
            Selection kept = start.isShiftDown() ? session.selection() : Selection.NONE;
            session.select(Selections.toggled(kept, Selections.node(node.get())));
        }
        return move(from);
    }

    private Drag band(Point from, boolean adds) {
        Rectangle2D band = new Rectangle2D.Double();
        return new Drag() {
            @Override
            public void to(Point mouse) {
                band.setFrameFromDiagonal(from, mouse);
                viewer.sketch(band);
            }

            @Override
            public void drop(Point mouse) {
                band.setFrameFromDiagonal(from, mouse);
                Selection kept = adds ? session.selection() : Selection.NONE;
                session.select(Selection.union(List.of(kept, viewer.figures().within(band))));
            }
        };
    }

    private Drag connection(int source, Point from) {
        return new Drag() {
            private boolean hasLeft;

            @Override
            public void to(Point mouse) {
                hasLeft = hasLeft || !viewer.figures().frame(source).contains(mouse);
                viewer.sketch(new Line2D.Double(from, mouse));
            }

            @Override
            public void drop(Point mouse) {
                nodeAt(mouse)
                        .filter(target -> hasLeft || target != source)
                        .ifPresent(target -> edits.addEdge(source, target));
            }
        };
    }

    private Drag move(Point from) {
        Move move = new Move(session.draft(), session.selection().nodes());
        double scale = viewer.figures().scale();
        // A power of two near a pixel keeps the numbers in the file short.
        double step = Math.scalb(1.0, Math.min(0, Math.getExponent(1 / scale)));
        return new Drag() {
            @Override
            public void to(Point mouse) {
                viewer.preview(moved(mouse));
            }

            @Override
            public void drop(Point mouse) {
                if (!mouse.equals(from)) {
                    edits.move(moved(mouse));
                }
            }

            private Draft moved(Point mouse) {
                return move.by(
                        Math.rint((mouse.x - from.x) / scale / step) * step,
                        Math.rint((mouse.y - from.y) / scale / step) * step);
            }
        };
    }

    /** Returns the node to take hold of: the top one, unless the only selected node lies here too. */
    private Optional<Integer> nodeAt(Point mouse) {
        Figures figures = viewer.figures();
        List<Integer> selected = session.selection().nodes();
        List<Integer> nodes = figures.at(mouse).stream()
                .flatMap(part -> part.nodes().stream())
                .filter(v -> figures.isHandle(v, mouse))
                .toList();
        return nodes.stream()
                .filter(v -> selected.equals(List.of(v)) && !figures.isBackdrop(v))
                .findFirst()
                .or(() -> nodes.stream().findFirst());
    }

    private static boolean isCommandDown(MouseEvent event) {
        return event.isControlDown() || event.isMetaDown();
    }
}
