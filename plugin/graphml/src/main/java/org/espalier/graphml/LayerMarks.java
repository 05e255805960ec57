package org.espalier.graphml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.espalier.actions.Details;
import org.espalier.actions.Layers;
import org.espalier.actions.Snapshot;
import org.espalier.model.Layer;
import org.jspecify.annotations.Nullable;

/** Gives each node and edge of a drawn file its layer, as a property and, where the user chose none, as a colour. */
final class LayerMarks {
    /** What editors and Espalier give to whatever is new. */
    private static final Set<String> USUAL_FILLS = Set.of("#FFCC00", DesktopMarkup.FILL);

    private static final Set<String> USUAL_LINES = Set.of("#000000");
    private static final Tints FILLS = new Tints(USUAL_FILLS, "#F9CDCD", "#C9E0FA");
    private static final Tints LINES = new Tints(USUAL_LINES, "#D62728", "#1F6FD0");

    private final Structure file;
    private final Splices splices;
    private final DataEdits data;
    private final Dialect.Editor editor;

    private record Tints(Set<String> usual, String red, String blue) {}

    /** A node or an edge, with its details as the file has them and as the input had them. */
    private record Item(Element element, Details now, Details given, Layer layer) {}

    private LayerMarks(Reading reading) {
        file = reading.file();
        splices = new Splices(file.root().tree());
        data = new DataEdits(file, splices);
        editor = reading.dialect().editor(splices, data);
    }

    /** The input's snapshot and the layers are in the order of the file's snapshot. */
    static Splices of(Reading reading, Snapshot input, Layers layers) {
        LayerMarks marks = new LayerMarks(reading);
        List<Item> nodes = new ArrayList<>();
        for (int v = 0; v < reading.file().nodes().size(); v++) {
            int i = reading.shownAs(v);
            if (!reading.isHidden(v)) {
                Element element = reading.file().nodes().get(v).element();
                nodes.add(new Item(
                        element,
                        reading.snapshot().nodes().get(i),
                        input.nodes().get(i),
                        layers.nodes().get(i)));
            }
        }
        List<Item> edges = new ArrayList<>();
        for (int e = 0; e < reading.file().edges().size(); e++) {
            int i = reading.edgeIndex(e);
            if (i != Reading.HIDDEN) {
                Element element = reading.file().edges().get(e).element();
                edges.add(new Item(
                        element,
                        reading.snapshot().edges().get(i),
                        input.edges().get(i),
                        layers.edges().get(i)));
            }
        }
        nodes.forEach(marks::name);
        edges.forEach(marks::name);
        marks.paint(
                nodes.stream()
                        .filter(node -> node.element().child("graph") == null)
                        .toList(),
                FILLS);
        marks.paint(edges, LINES);
        return marks.splices;
    }

    private void name(Item item) {
        if (Layers.isGiven(item.now())) {
            return;
        }
        Element owner = item.element();
        String word = Layers.word(item.layer());
        String key = keyFor(owner.name());
        owner.children("data").stream()
                .filter(blank -> blank.get("key").equals(key))
                .findFirst()
                .ifPresentOrElse(
                        blank -> splices.setText(blank, word), () -> data.add(owner, DataEdits.data(owner, key, word)));
    }

    private String keyFor(String kind) {
        for (Keys.Key key : file.keys().all()) {
            if (key.covers(kind) && key.name().strip().equalsIgnoreCase(Layers.PROPERTY)) {
                return key.id();
            }
        }
        return data.key(kind + "Layer", "attr.name=\"layer\" attr.type=\"string\" for=\"" + kind + "\"");
    }

    private void paint(List<Item> items, Tints tints) {
        boolean chosen = items.stream()
                .map(item -> item.given().look().color())
                .anyMatch(color -> color != null && !tints.usual().contains(color));
        for (Item item : items) {
            String color = colorOf(item, chosen ? Layer.BOTH : item.layer(), tints);
            if (color != null && !color.equals(item.now().look().color())) {
                editor.paint(item.element(), color);
            }
        }
    }

    /** An item's own colour may be missing in the file, if its graphics were made anew in another dialect. */
    private static @Nullable String colorOf(Item item, Layer layer, Tints tints) {
        return switch (layer) {
            case RED -> tints.red();
            case BLUE -> tints.blue();
            case BOTH -> item.given().look().color();
        };
    }
}
