package org.espalier.simultaneous;

import org.espalier.exact.ParityClasses;
import org.espalier.topology.planarity.IntList;

/**
 * The unknowns of the search: for three darts at a vertex, whether they follow each other counter-clockwise. Each is
 * made when first asked for. Three shared darts have one unknown for both graphs.
 */
final class Triples {
    final ParityClasses classes = new ParityClasses();
    /** Three for each variable, ascending. */
    private final IntList darts = new IntList();

    private int[] table = IntList.unset(64);

    int count() {
        return classes.variableCount();
    }

    /** Returns the first, second or third of the darts that are counter-clockwise if the variable is true. */
    int dart(int variable, int index) {
        return darts.get(3 * variable + index);
    }

    /** Returns the literal which says that three different darts are counter-clockwise. */
    int literal(int a, int b, int c) {
        int low = Math.min(a, Math.min(b, c));
        int high = Math.max(a, Math.max(b, c));
        int middle = a ^ b ^ c ^ low ^ high;
        int odd = (a > b) ^ (b > c) ^ (a > c) ? 1 : 0;
        int slot = slot(low, middle, high);
        if (table[slot] >= 0) {
            return 2 * table[slot] + odd;
        }
        table[slot] = count();
        darts.add(low);
        darts.add(middle);
        darts.add(high);
        int literal = classes.fresh();
        if (2 * count() > table.length) {
            table = IntList.unset(2 * table.length);
            for (int variable = 0; variable < count(); variable++) {
                table[slot(dart(variable, 0), dart(variable, 1), dart(variable, 2))] = variable;
            }
        }
        return literal + odd;
    }

    private int slot(int a, int b, int c) {
        long mixer = 0x9E3779B97F4A7C15L;
        int slot = (int) ((((a * mixer + b) * mixer + c) * mixer) >>> Integer.SIZE) & (table.length - 1);
        while (table[slot] >= 0
                && (dart(table[slot], 0) != a || dart(table[slot], 1) != b || dart(table[slot], 2) != c)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
