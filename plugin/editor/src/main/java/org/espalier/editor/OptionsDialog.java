package org.espalier.editor;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.espalier.host.HostAction;
import org.espalier.host.HostOption;

/** One form for the options of all actions, built from their declarations. */
final class OptionsDialog {
    private static final int HELP_WIDTH = 420;

    private final JPanel form = new JPanel(new GridBagLayout());
    private final Map<String, HostOption> options = new LinkedHashMap<>();
    private final Map<String, Supplier<String>> readers = new LinkedHashMap<>();

    OptionsDialog(List<HostAction> actions, Map<String, String> values) {
        actions.forEach(action -> action.options().forEach(option -> options.putIfAbsent(option.name(), option)));
        options.forEach((name, option) -> addRow(option, field(option, values.getOrDefault(name, ""))));
    }

    /** Asks until every value can be used or the user gives up. */
    Optional<Map<String, String>> ask(Dialogs dialogs) {
        while (dialogs.confirm("Layout options", form)) {
            Map<String, String> values = new LinkedHashMap<>();
            readers.forEach((name, reader) -> values.put(name, reader.get()));
            List<String> objections = options.values().stream()
                    .flatMap(option -> option.objection(values.getOrDefault(option.name(), "")).stream())
                    .toList();
            if (objections.isEmpty()) {
                return Optional.of(values);
            }
            dialogs.tell(String.join("\n", objections), JOptionPane.ERROR_MESSAGE);
        }
        return Optional.empty();
    }

    private JComponent field(HostOption option, String value) {
        return switch (option.kind()) {
            case FLAG -> {
                JCheckBox box = new JCheckBox(Dialogs.plain(option.label()), Boolean.parseBoolean(value));
                readers.put(option.name(), () -> Boolean.toString(box.isSelected()));
                yield box;
            }
            case NUMBER -> {
                JTextField text = new JTextField(value, 8);
                readers.put(option.name(), text::getText);
                yield text;
            }
            case CHOICE -> {
                List<String> choices = option.choices();
                JComboBox<String> list =
                        new JComboBox<>(choices.stream().map(Dialogs::plain).toArray(String[]::new));
                list.setSelectedIndex(Math.max(0, choices.indexOf(value)));
                if (option.isOpen()) {
                    list.setEditable(true);
                    list.setSelectedItem(value.isBlank() ? choices.get(0) : value);
                    readers.put(
                            option.name(),
                            () -> String.valueOf(list.getEditor().getItem()).strip());
                } else {
                    readers.put(option.name(), () -> choices.get(list.getSelectedIndex()));
                }
                yield list;
            }
        };
    }

    private void addRow(HostOption option, JComponent field) {
        field.setName(option.name());
        JTextArea help = Dialogs.paragraph(option.help());
        help.setForeground(Palette.MUTED);
        help.setFocusable(false);
        help.setSize(HELP_WIDTH, Short.MAX_VALUE);

        GridBagConstraints cell = new GridBagConstraints();
        cell.anchor = GridBagConstraints.WEST;
        cell.weightx = 1;
        if (option.kind() != HostOption.Kind.FLAG) {
            JLabel label = new JLabel(Dialogs.plain(option.label()));
            label.setLabelFor(field);
            form.add(label, cell);
            cell.anchor = GridBagConstraints.EAST;
        }
        cell.gridwidth = GridBagConstraints.REMAINDER;
        form.add(field, cell);
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(2, 0, 12, 0);
        form.add(help, cell);
    }
}
