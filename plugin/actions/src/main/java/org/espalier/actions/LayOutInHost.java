package org.espalier.actions;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;

/** Runs a layout on an editor's graph, and writes the result back as one edit. */
final class LayOutInHost extends GuardedAction {
    private final LayoutAction layout;
    private final MenuItem item;

    LayOutInHost(LayoutAction layout, MenuItem item) {
        super(
                List.of(),
                Stream.concat(item.settings().stream(), layout.settings().stream())
                        .toList());
        this.layout = layout;
        this.item = item;
    }

    @Override
    public String id() {
        return item.id();
    }

    @Override
    public String title() {
        return item.title();
    }

    @Override
    public String help() {
        return item.help();
    }

    @Override
    Reply work(Host host, HostGraph graph, Settings values, Map<String, String> typed, Monitor monitor)
            throws BadInputException {
        Storable storable = new Storable(graph, item.rule().apply(graph, values));
        return new HostRun(host, graph, storable, List.of())
                .run(layout, values, monitor, drawn -> host.apply(graph, item.title(), drawn));
    }
}
