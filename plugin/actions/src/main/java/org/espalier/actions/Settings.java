package org.espalier.actions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.Options;

/** The checked values of an action's settings. */
public final class Settings {
    public static final Settings DEFAULT = new Settings(Options.DEFAULT, Map.of(), List.of(), List.of());

    private final Options options;
    private final Map<String, String> choices;
    private final List<Layer> layers;
    private final List<Integer> protectedEdges;

    private Settings(Options options, Map<String, String> choices, List<Layer> layers, List<Integer> protectedEdges) {
        this.options = options;
        this.choices = Map.copyOf(choices);
        this.layers = List.copyOf(layers);
        this.protectedEdges = List.copyOf(protectedEdges);
    }

    /**
     * Returns these settings with one more value, given as the user typed it.
     *
     * @throws BadInputException if the setting cannot take the value
     */
    public Settings with(Setting setting, String text) throws BadInputException {
        if (setting instanceof Setting.Flag flag) {
            boolean on = Words.truth(text).orElseThrow(() -> refusal("true or false", text, ""));
            return on
                    ? new Settings(flag.effect().apply(options), choicesWith(flag, "true"), layers, protectedEdges)
                    : this;
        }
        if (setting instanceof Setting.Quantity quantity) {
            double number = Words.number(text)
                    .orElseThrow(() -> refusal("a number", text, decimalHint(text)))
                    .doubleValue();
            try {
                return new Settings(quantity.effect().apply(options, number), choices, layers, protectedEdges);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            }
        }
        Setting.Choice choice = (Setting.Choice) setting;
        if (!choice.values().contains(text)) {
            throw new BadInputException(Spelling.notAmong(choice.values(), text));
        }
        return new Settings(choice.effect().apply(options, text), choicesWith(choice, text), layers, protectedEdges);
    }

    private Map<String, String> choicesWith(Setting setting, String value) {
        Map<String, String> more = new HashMap<>(choices);
        more.put(setting.name(), value);
        return more;
    }

    /** Returns these settings with the embedding of a drawing that has the input's nodes and edges, in its order. */
    public Settings withEmbedding(Diagram drawing) {
        return new Settings(options.withEmbedding(drawing), choices, layers, protectedEdges);
    }

    /** Returns these settings with the layer of each edge of the diagram that is to be laid out. */
    public Settings withLayers(List<Layer> edgeLayers) {
        return new Settings(options, choices, edgeLayers, protectedEdges);
    }

    List<Layer> layers() {
        return layers;
    }

    /** Returns these settings with the indices of the edges that may not be crossed. */
    public Settings withProtected(List<Integer> edges) {
        return new Settings(options, choices, layers, edges);
    }

    Set<Integer> protectedEdges() {
        return new TreeSet<>(protectedEdges);
    }

    public Settings withPorts(boolean allowed) {
        return new Settings(options.withPorts(allowed), choices, layers, protectedEdges);
    }

    public boolean isOn(Setting.Flag flag) {
        return choices.containsKey(flag.name());
    }

    public Options options() {
        return options;
    }

    public String chosen(Setting.Choice choice) {
        return choices.getOrDefault(choice.name(), choice.values().get(0));
    }

    private static String decimalHint(String text) {
        return Words.number(text.replace(',', '.')).isPresent() ? " (write decimals with a point, and no commas)" : "";
    }

    private static BadInputException refusal(String expected, String text, String hint) {
        return new BadInputException("expected " + expected + ", not " + Words.quote(text) + hint);
    }
}
