package org.espalier.model;

import java.util.List;

/** A {@link Route} with as many digits as it needs. */
public record DecimalRoute(DecimalPoint sourcePort, List<DecimalPoint> bends, DecimalPoint targetPort) {
    public DecimalRoute {
        bends = List.copyOf(bends);
    }

    public Route rounded() {
        return new Route(
                sourcePort.rounded(), bends.stream().map(DecimalPoint::rounded).toList(), targetPort.rounded());
    }
}
