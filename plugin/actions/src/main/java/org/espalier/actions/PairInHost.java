package org.espalier.actions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Layer;
import org.espalier.model.Monitor;

/** Draws the union of two graphs in an editor. Subclasses say where the two come from. */
abstract class PairInHost extends GuardedAction {
    private static final LayoutAction LAYOUT = LayoutAction.SIMULTANEOUS;

    PairInHost(OpenChoice source) {
        super(List.of(source), LAYOUT.settings());
    }

    final Reply draw(
            Host host, HostGraph union, List<Layer> layers, List<String> warnings, Settings values, Monitor monitor) {
        Storable storable = Storable.withoutObstacles(union, LAYOUT.keeps().mark(union.diagram(), values));
        Settings layered = values.withLayers(storable.ofProblem(layers));
        List<String> notes = new ArrayList<>(warnings);
        notes.add("Edges: " + Collections.frequency(layers, Layer.BOTH) + " shared, "
                + Collections.frequency(layers, Layer.RED) + " red and " + Collections.frequency(layers, Layer.BLUE)
                + " blue.");
        return new HostRun(host, union, storable, notes)
                .run(LAYOUT, layered, monitor, drawn -> host.applyLayered(union, title(), drawn, layers));
    }
}
