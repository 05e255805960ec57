package org.espalier.actions;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.espalier.host.Host;
import org.espalier.host.HostAction;
import org.espalier.host.HostGraph;
import org.espalier.host.HostOption;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;
import org.espalier.model.Obstruction;
import org.espalier.model.UnsuitableInputException;

/** What all menu actions share: reading the options, and turning every way of ending early into a reply. */
abstract class GuardedAction implements HostAction {
    static final Reply CHANGED = refusal("The graph changed while Espalier worked, so nothing was done. Run it again.");

    private final List<OpenChoice> columns;
    private final List<Setting> settings;

    GuardedAction(List<OpenChoice> columns, List<Setting> settings) {
        this.columns = List.copyOf(columns);
        this.settings = List.copyOf(settings);
    }

    /** Does the work. The open choices are read from what was {@code typed}. */
    abstract Reply work(Host host, HostGraph graph, Settings values, Map<String, String> typed, Monitor monitor)
            throws BadInputException;

    @Override
    public final List<HostOption> options() {
        Stream<HostOption> declared = settings.stream()
                .filter(setting -> !(setting instanceof Setting.Choice choice)
                        || choice.values().size() > 1)
                .map(SettingAsOption::new);
        return Stream.concat(columns.stream(), declared).toList();
    }

    @Override
    public final Reply run(Host host, Map<String, String> values, Monitor monitor) {
        try {
            Settings read = read(values);
            HostGraph graph = host.snapshot();
            return graph.diagram().nodes().isEmpty()
                    ? refusal("The graph has no nodes.")
                    : work(host, graph, read, values, monitor);
        } catch (BadInputException e) {
            return refusal(String.valueOf(e.getMessage()));
        } catch (UnsuitableInputException e) {
            String cause = String.valueOf(e.getMessage());
            return refusal("Nothing was changed: " + cause + (cause.endsWith(".") ? "" : "."));
        } catch (CancellationException e) {
            return new Reply(Reply.Kind.CANCELLED, "Cancelled. Nothing was changed.", List.of());
        } catch (OutOfMemoryError e) {
            return new Reply(
                    Reply.Kind.FAILED,
                    "There is too little memory. Nothing was changed.",
                    List.of("Start the editor with a larger heap (Java's -Xmx option)."));
        } catch (RuntimeException e) {
            return new Reply(Reply.Kind.FAILED, "Espalier failed. Nothing was changed.", List.of(e.toString()));
        }
    }

    private Settings read(Map<String, String> values) throws BadInputException {
        Settings read = Settings.DEFAULT;
        for (Setting setting : settings) {
            HostOption option = new SettingAsOption(setting);
            String text = values.getOrDefault(option.name(), "").strip();
            try {
                read = text.isEmpty() ? read : read.with(setting, text);
            } catch (BadInputException e) {
                throw new BadInputException(option.label() + ": " + e.getMessage() + ".", e);
            }
        }
        return read;
    }

    static String sentence(String clause) {
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }

    static Reply refusal(String why) {
        return new Reply(Reply.Kind.REFUSED, why, List.of());
    }

    /** Throws if the user has cancelled; the last chance before the host is touched. */
    static void requireNotCancelled(Monitor monitor) {
        if (monitor.isCancelled()) {
            throw new CancellationException();
        }
    }

    static Reply impossible(Host host, HostGraph graph, Obstruction obstruction, String summary, List<String> notes) {
        return host.showObstruction(graph, obstruction.nodes(), obstruction.edges())
                ? new Reply(Reply.Kind.IMPOSSIBLE, summary + " The part at fault is now selected.", notes)
                : CHANGED;
    }
}
