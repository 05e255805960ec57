package org.cytoscape.view.presentation.property;

import java.util.List;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.values.Bend;
import org.cytoscape.view.presentation.property.values.Handle;

/** Stands in for the properties of the API, with their defaults. */
public final class BasicVisualLexicon {
    public static final VisualProperty<Double> NODE_X_LOCATION = () -> 0.0;
    public static final VisualProperty<Double> NODE_Y_LOCATION = () -> 0.0;
    public static final VisualProperty<Double> NODE_WIDTH = () -> 60.0;
    public static final VisualProperty<Double> NODE_HEIGHT = () -> 40.0;
    public static final VisualProperty<Boolean> NODE_VISIBLE = () -> true;
    public static final VisualProperty<String> NODE_LABEL = () -> "";
    public static final VisualProperty<String> EDGE_LABEL = () -> "";
    public static final VisualProperty<Boolean> EDGE_VISIBLE = () -> true;
    public static final VisualProperty<Bend> EDGE_BEND = () -> Unbent.VALUE;
    public static final VisualProperty<Object> EDGE_STACKING = () -> EdgeStackingVisualProperty.AUTO_BEND;
    public static final VisualProperty<Double> EDGE_STACKING_DENSITY = () -> 0.5;

    private BasicVisualLexicon() {}

    /** The default Bend: immutable, and without a serialised form. */
    private enum Unbent implements Bend {
        VALUE;

        @Override
        public List<Handle> getAllHandles() {
            return List.of();
        }

        @Override
        public String getSerializableString() {
            return null;
        }
    }
}
