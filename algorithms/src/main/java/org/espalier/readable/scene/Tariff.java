package org.espalier.readable.scene;

/**
 * The two prices that change from stage to stage, in units of {@link Spacing#unit}.
 *
 * @param crossing the price of a crossing
 * @param hit the price of an edge through a box
 */
public record Tariff(double crossing, double hit) {
    /** A crossing is worth a long detour, and is still better than an edge through a box. */
    public static final Tariff FEW_CROSSINGS = new Tariff(14, 45);

    /** Nothing is worth a crossing. */
    public static final Tariff NO_CROSSINGS = new Tariff(1e5, 45);

    /** For straight lines that are yet to be routed: most boxes can be passed with one bend. */
    public static final Tariff UNROUTED = new Tariff(5, 2.5);
}
