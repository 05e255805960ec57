package org.espalier.readable.scene;

/**
 * The prices that change from stage to stage, in units of {@link Spacing#unit}.
 *
 * @param crossing the price of a crossing that the rule forbids
 * @param allowed the price of one that it allows
 * @param hit the price of an edge through a box
 * @param stray the price of a node on the wrong side of a group's frame
 */
public record Tariff(double crossing, double allowed, double hit, double stray) {
    /** An editor would refit the group round a stray, so that something fixed would move. */
    private static final double STRAY = 1e7;
    /** An allowed crossing is worth a short detour. */
    private static final double ALLOWED = 5;

    /** For drafts: a crossing is worth a detour, but not one that would ruin the draft. */
    public static final Tariff DRAFT = of(14);

    /** Where crossings cannot all go: each is worth a very long detour, but not an edge through a box. */
    public static final Tariff FEW_CROSSINGS = of(60);

    /** Where a drawing without crossings exists: only a stray is worse than a crossing. */
    public static final Tariff NO_CROSSINGS = new Tariff(1e5, ALLOWED, 60, STRAY);

    /** Nothing is worth a crossing. */
    public static final Tariff STRICT = new Tariff(1e5, ALLOWED, 60, 1000);

    /** For straight lines that are yet to be routed: most boxes can be passed with one bend. */
    public static Tariff unrouted(double crossing) {
        return new Tariff(crossing, crossing / 6, 2.5, STRAY);
    }

    /** Returns the tariff with this price for a crossing, under which an edge through a box costs more. */
    public static Tariff of(double crossing) {
        return new Tariff(crossing, Math.min(ALLOWED, crossing / 6), Math.max(60, 6 * crossing), STRAY);
    }

    double overlap() {
        return Math.max(200, 4 * hit);
    }
}
