package org.espalier.actions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Route;

/** Turns a route round, for an edge that runs the other way in another graph. */
final class Reversal {
    private Reversal() {}

    static Route of(Route route) {
        return new Route(route.targetPort(), backwards(route.bends()), route.sourcePort());
    }

    static DecimalRoute of(DecimalRoute route) {
        return new DecimalRoute(route.targetPort(), backwards(route.bends()), route.sourcePort());
    }

    private static <T> List<T> backwards(List<T> bends) {
        List<T> copy = new ArrayList<>(bends);
        Collections.reverse(copy);
        return copy;
    }
}
