package org.espalier.readable;

import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;

/** Remembers the cheapest of the whole drawings that a scene has shown. */
final class Cheapest {
    private final Pricer pricer;
    private Patch drawing;
    private double price;

    /** Starts with what the scene shows now. */
    Cheapest(Pricer pricer) {
        this.pricer = pricer;
        drawing = Patch.whole(pricer.scene());
        price = drawing.price(pricer);
    }

    /** Takes what the scene shows now if it is cheaper, and returns whether it was. */
    boolean offer() {
        Patch now = Patch.whole(pricer.scene());
        double priceNow = now.price(pricer);
        boolean cheaper = priceNow < price;
        if (cheaper) {
            drawing = now;
            price = priceNow;
        }
        return cheaper;
    }

    void restore() {
        drawing.restore();
        pricer.scene().reindex();
    }
}
