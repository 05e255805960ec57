package org.espalier.actions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.Options;

/** The checked values of an action's settings. */
public final class Settings {
    public static final Settings DEFAULT = new Settings(Options.DEFAULT, Map.of(), List.of());

    private final Options options;
    private final Map<String, String> choices;
    private final List<Layer> layers;

    private Settings(Options options, Map<String, String> choices, List<Layer> layers) {
        this.options = options;
        this.choices = Map.copyOf(choices);
        this.layers = List.copyOf(layers);
    }

    /**
     * Returns these settings with one more value, given as the user typed it.
     *
     * @throws BadInputException if the setting cannot take the value
     */
    public Settings with(Setting setting, String text) throws BadInputException {
        if (setting instanceof Setting.Flag flag) {
            boolean on = Words.truth(text).orElseThrow(() -> refusal("true or false", text));
            return on ? new Settings(flag.effect().apply(options), choicesWith(flag, "true"), layers) : this;
        }
        if (setting instanceof Setting.Quantity quantity) {
            double number = Words.number(text)
                    .orElseThrow(() -> refusal("a number", text))
                    .doubleValue();
            try {
                return new Settings(quantity.effect().apply(options, number), choices, layers);
            } catch (IllegalArgumentException e) {
                throw new BadInputException(String.valueOf(e.getMessage()), e);
            }
        }
        Setting.Choice choice = (Setting.Choice) setting;
        if (!choice.values().contains(text)) {
            throw refusal(String.join(" or ", choice.values()), text);
        }
        return new Settings(choice.effect().apply(options, text), choicesWith(choice, text), layers);
    }

    private Map<String, String> choicesWith(Setting setting, String value) {
        Map<String, String> more = new HashMap<>(choices);
        more.put(setting.name(), value);
        return more;
    }

    /** Returns these settings with the embedding of a drawing that has the input's nodes and edges, in its order. */
    public Settings withEmbedding(Diagram drawing) {
        return new Settings(options.withEmbedding(drawing), choices, layers);
    }

    /** Returns these settings with the layer of each edge of the diagram that is to be laid out. */
    public Settings withLayers(List<Layer> edgeLayers) {
        return new Settings(options, choices, edgeLayers);
    }

    List<Layer> layers() {
        return layers;
    }

    public Settings withPorts(boolean allowed) {
        return new Settings(options.withPorts(allowed), choices, layers);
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

    private static BadInputException refusal(String expected, String text) {
        return new BadInputException("expected " + expected + ", not " + Words.quote(text));
    }
}
