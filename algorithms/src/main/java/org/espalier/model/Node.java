package org.espalier.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node: a box with a name. It is known by its index in a {@link Diagram}; the name is only for messages. */
public final class Node {
    /** The parent of a node that is in no group. */
    public static final int NO_PARENT = -1;

    private final String name;
    private final Box box;
    private final boolean placed;
    private final boolean fixed;
    private final boolean group;
    private final int parent;
    private final List<Box> labels;

    private Node(String name, Box box, boolean placed, boolean fixed, boolean group, int parent, List<Box> labels) {
        if (fixed && !placed) {
            throw new IllegalArgumentException("node '" + name + "' has no position, so it cannot be fixed");
        }
        this.name = name;
        this.box = box;
        this.placed = placed;
        this.fixed = fixed;
        this.group = group;
        this.parent = parent;
        this.labels = labels;
    }

    /** Returns a node that stays where it is. */
    public static Node fixed(String name, Box box) {
        return new Node(name, box, true, true, false, NO_PARENT, List.of());
    }

    /** Returns a node of this size that has no position yet. */
    public static Node free(String name, double width, double height) {
        return new Node(name, new Box(0, 0, width, height), false, false, false, NO_PARENT, List.of());
    }

    public String name() {
        return name;
    }

    /** Returns its box. Unless the node {@link #isPlaced is placed}, only the size means anything. */
    public Box box() {
        return box;
    }

    public boolean isPlaced() {
        return placed;
    }

    public boolean isFixed() {
        return fixed;
    }

    /** Returns whether it is an open group: a frame round other nodes, which edges may cross. */
    public boolean isGroup() {
        return group;
    }

    /** Returns the index of the group that holds it, or {@link #NO_PARENT}. */
    public int parent() {
        return parent;
    }

    /** Returns the boxes of its labels, whose coordinates count from its centre. */
    public List<Box> labels() {
        return labels;
    }

    /** Returns this node placed in the given box. If the size changes, a label near a side moves with that side. */
    public Node at(Box newBox) {
        boolean same = labels.isEmpty() || (newBox.width() == box.width() && newBox.height() == box.height());
        return new Node(name, newBox, true, fixed, group, parent, same ? labels : labelsAround(newBox));
    }

    private List<Box> labelsAround(Box newBox) {
        return labels.stream()
                .map(label -> new Box(
                        label.x() + shift(label.centre().x(), box.width(), newBox.width()),
                        label.y() + shift(label.centre().y(), box.height(), newBox.height()),
                        label.width(),
                        label.height()))
                .toList();
    }

    private static double shift(double offset, double size, double newSize) {
        return Math.abs(offset) > size / 6 ? Math.signum(offset) * (newSize - size) / 2 : 0;
    }

    /**
     * Returns this node with labels in the given boxes, whose coordinates count from its centre. New edges and nodes
     * keep off a group's labels, and off what sticks out of any other node, where a small detour allows it.
     */
    public Node withLabels(List<Box> newLabels) {
        return new Node(name, box, placed, fixed, group, parent, List.copyOf(newLabels));
    }

    /** Returns this node fixed or free. Only a placed node can be fixed. */
    public Node withFixed(boolean newFixed) {
        return new Node(name, box, placed, newFixed, group, parent, labels);
    }

    /** Returns this node as an open group. */
    public Node asGroup() {
        return new Node(name, box, placed, fixed, true, parent, labels);
    }

    /** Returns this node inside the group with the given index. */
    public Node inGroup(int newParent) {
        return new Node(name, box, placed, fixed, group, newParent, labels);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Node that
                && name.equals(that.name)
                && box.equals(that.box)
                && placed == that.placed
                && fixed == that.fixed
                && group == that.group
                && parent == that.parent
                && labels.equals(that.labels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, box, placed, fixed, group, parent, labels);
    }

    @Override
    public String toString() {
        return (fixed ? "fixed " : "free ") + (group ? "group " : "node ") + name + (placed ? " at " + box : "");
    }
}
