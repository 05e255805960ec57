package org.cytoscape.fake;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;

/** A network and its table. Like Cytoscape's own classes, this one and its parts are not public. */
final class FakeModel implements CyNetwork {
    /** A node. */
    record Vertex(Long getSUID) implements CyNode {}

    /** An edge. */
    record Link(Long getSUID, CyNode getSource, CyNode getTarget) implements CyEdge {}

    private record Row(Map<String, Object> cells, AtomicInteger wholeReads) implements CyRow {
        @Override
        public <T> T get(String column, Class<? extends T> type) {
            return type.cast(cells.get(column));
        }

        /** As in Cytoscape, an empty cell is there as null. */
        @Override
        public Map<String, Object> getAllValues() {
            wholeReads.incrementAndGet();
            return new HashMap<>(cells);
        }

        @Override
        public <T> void set(String column, T value) {
            cells.put(column, value);
        }
    }

    final AtomicInteger wholeRowsRead = new AtomicInteger();
    private final long suid = FakeView.SUIDS.incrementAndGet();
    private final Map<CyIdentifiable, CyRow> rows = new HashMap<>();

    FakeModel() {
        add(this, "Network");
    }

    void add(CyIdentifiable item, String name) {
        rows.put(item, new Row(new HashMap<>(Map.of(NAME, name, SELECTED, false)), wholeRowsRead));
    }

    @Override
    public CyRow getRow(CyIdentifiable of) {
        return rows.get(of);
    }

    @Override
    public Long getSUID() {
        return suid;
    }
}
