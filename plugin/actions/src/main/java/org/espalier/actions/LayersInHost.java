package org.espalier.actions;

import java.util.List;
import java.util.Map;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;

/** Draws two graphs that an editor holds as one. The selection and a column tell them apart. */
final class LayersInHost extends PairInHost {
    private static final OpenChoice COLUMN = new OpenChoice(
            "layer-column",
            "Layer column",
            "The edge column or property that tells two layers apart: red, blue and both, or any two values.",
            List.of(Layers.PROPERTY));

    LayersInHost() {
        super(COLUMN);
    }

    @Override
    public String id() {
        return "simultaneous-layers";
    }

    @Override
    public String title() {
        return "Draw two layers together";
    }

    @Override
    public String help() {
        return "Takes the selection as what two graphs share, and the side of each other edge from the layer column."
                + " With nothing selected the column alone decides. Only a red and a blue edge may cross.";
    }

    @Override
    Reply work(Host host, HostGraph graph, Settings values, Map<String, String> typed, Monitor monitor)
            throws BadInputException {
        Sides sides = Sides.of(graph, COLUMN.in(typed));
        return draw(host, graph, sides.layers(), sides.notes(), values, monitor);
    }
}
