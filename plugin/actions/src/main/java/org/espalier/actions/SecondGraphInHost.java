package org.espalier.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.host.Host;
import org.espalier.host.HostGraph;
import org.espalier.host.HostPair;
import org.espalier.host.Reply;
import org.espalier.host.SecondGraph;
import org.espalier.model.Monitor;

/** Draws an editor's graph together with a second one that the user chooses. */
final class SecondGraphInHost extends PairInHost {
    private static final String AUTOMATIC = "auto";
    private static final OpenChoice MATCH = new OpenChoice(
            "match",
            "Match nodes by",
            "What a node of a second graph must share with its partner: label, id or a column. Default: unique labels,"
                    + " then ids.",
            List.of(AUTOMATIC, "label", "id"));

    SecondGraphInHost() {
        super(MATCH);
    }

    @Override
    public String id() {
        return "simultaneous-second";
    }

    @Override
    public String title() {
        return "Draw together with a second graph";
    }

    @Override
    public String help() {
        return "Asks for a second network or file, and draws both graphs so that what they share is in the same place and"
                + " neither crosses itself. This graph is the red one.";
    }

    @Override
    Reply work(Host host, HostGraph graph, Settings values, Map<String, String> typed, Monitor monitor)
            throws BadInputException {
        SecondGraph second = host.chooseSecondGraph()
                .orElseThrow(() -> new BadInputException(
                        "This editor has no second graph to offer. Open one, or put both into one graph with layers."));
        HostGraph other = second.snapshot();
        if (other.diagram().nodes().isEmpty()) {
            return refusal("The second graph has no nodes.");
        }
        GraphPair pair = match(graph, other, key(typed));
        List<String> warnings = new ArrayList<>(pair.warnings());
        if (values.isOn(Setting.KEEP_NODES)) {
            pair.disagreement().ifPresent(warnings::add);
        }
        Host union = new UnionHost(
                second,
                new HostPair(graph, other, pair.blue().nodes(), pair.blue().edges()),
                pair);
        return draw(union, union.snapshot(), pair.layers().edges(), warnings, values, monitor);
    }

    private static Optional<String> key(Map<String, String> typed) {
        return Optional.of(MATCH.in(typed)).filter(name -> !name.equals(AUTOMATIC));
    }

    private static GraphPair match(HostGraph red, HostGraph blue, Optional<String> key) throws BadInputException {
        try {
            return GraphPair.of(HostSnapshots.of(red), HostSnapshots.of(blue), key);
        } catch (BadInputException e) {
            throw new BadInputException(sentence(String.valueOf(e.getMessage())), e);
        }
    }
}
