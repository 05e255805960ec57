package org.cytoscape.fake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cytoscape.model.CyEdge;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualStyle;

/** A network view with its style and its renderer. */
final class FakeNetworkView extends FakeView<CyNetwork> implements CyNetworkView, VisualStyle {
    private static final int MOST_CONTROL_POINTS = 256;

    final Map<CyNode, FakeView<CyNode>> nodes = new LinkedHashMap<>();
    final Map<CyEdge, FakeView<CyEdge>> edges = new LinkedHashMap<>();
    final Map<VisualProperty<?>, String> mappedColumns = new HashMap<>();

    FakeNetworkView(CyNetwork network) {
        super(network, view -> {});
    }

    @Override
    public Collection<View<CyNode>> getNodeViews() {
        return shuffled(nodes.values());
    }

    @Override
    public Collection<View<CyEdge>> getEdgeViews() {
        return shuffled(edges.values());
    }

    /** Cytoscape's order depends on the SUIDs in no useful way. */
    private <T> List<View<T>> shuffled(Collection<FakeView<T>> views) {
        List<View<T>> list = new ArrayList<>(views);
        Collections.shuffle(list, new Random(getSUID()));
        return list;
    }

    @Override
    public View<CyNode> getNodeView(CyNode node) {
        return nodes.get(node);
    }

    @Override
    public View<CyEdge> getEdgeView(CyEdge edge) {
        return edges.get(edge);
    }

    /** Fails as the renderer does. A corner takes two control points, so 128 of them fit. */
    @Override
    public void updateView() {
        for (View<CyEdge> edge : edges.values()) {
            int handles = edge.getVisualProperty(BasicVisualLexicon.EDGE_BEND)
                    .getAllHandles()
                    .size();
            int points = edge.getVisualProperty(FakeCytoscape.EDGE_CURVED) ? handles : 2 * handles;
            if (points > MOST_CONTROL_POINTS) {
                throw new ArrayIndexOutOfBoundsException(points);
            }
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public <V> VisualMappingFunction<?, V> getVisualMappingFunction(VisualProperty<V> property) {
        String column = mappedColumns.get(property);
        return column == null ? null : row -> (V) row.get(column, Object.class);
    }
}
