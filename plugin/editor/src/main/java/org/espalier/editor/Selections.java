package org.espalier.editor;

import java.util.BitSet;
import java.util.List;
import org.espalier.actions.Selection;

/** Small operations on selections. */
final class Selections {
    private Selections() {}

    static Selection node(int node) {
        return new Selection(List.of(node), List.of());
    }

    static Selection edge(int edge) {
        return new Selection(List.of(), List.of(edge));
    }

    /** Returns what is in just one of the two. */
    static Selection toggled(Selection one, Selection other) {
        return new Selection(either(one.nodes(), other.nodes()), either(one.edges(), other.edges()));
    }

    static BitSet bits(List<Integer> indices) {
        BitSet bits = new BitSet();
        indices.forEach(bits::set);
        return bits;
    }

    private static List<Integer> either(List<Integer> one, List<Integer> other) {
        BitSet bits = bits(one);
        bits.xor(bits(other));
        return bits.stream().boxed().toList();
    }
}
