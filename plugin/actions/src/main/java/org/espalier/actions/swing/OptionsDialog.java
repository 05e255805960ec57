package org.espalier.actions.swing;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.espalier.host.HostOption;

/** A dialog with a row for each declared option. It stays open until the values can be used, or it is cancelled. */
public final class OptionsDialog {
    /** The control of one option. A blank value stands for the default. */
    private record Field(JComponent control, Supplier<String> read, Consumer<String> write) {}

    private final OptionValues values;
    private final JDialog dialog;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final JTextArea objection = PlainText.paragraph("");

    private OptionsDialog(JFrame owner, OptionValues values) {
        this.values = values;
        this.dialog = new JDialog(owner, "Espalier options", false);
    }

    public static JDialog create(JFrame owner, OptionValues values) {
        return new OptionsDialog(owner, values).build();
    }

    private JDialog build() {
        JPanel content = new JPanel(new BorderLayout(0, 8));
        content.setBorder(BorderFactory.createEmptyBorder(8, 16, 12, 16));
        JScrollPane rows = new JScrollPane(
                form(), JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        rows.setBorder(BorderFactory.createEmptyBorder());
        rows.getVerticalScrollBar().setUnitIncrement(16);
        content.add(rows, BorderLayout.CENTER);
        objection.setName("objection");
        objection.setForeground(Color.RED.darker());
        objection.setFocusable(false);
        JPanel foot = new JPanel(new BorderLayout(0, 8));
        foot.add(objection, BorderLayout.CENTER);
        foot.add(buttons(), BorderLayout.SOUTH);
        content.add(foot, BorderLayout.SOUTH);
        fill(values.values());
        dialog.setContentPane(content);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        fit();
        dialog.setLocationRelativeTo(dialog.getOwner());
        return dialog;
    }

    /** On a small screen the rows scroll, so that the buttons stay in reach. */
    private void fit() {
        dialog.pack();
        int most = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds().height;
        if (dialog.getHeight() > most) {
            dialog.setSize(dialog.getWidth() + new JScrollBar().getPreferredSize().width, most);
        }
    }

    private JPanel form() {
        JPanel form = new JPanel(new GridBagLayout());
        for (HostOption option : values.options()) {
            Field field = field(option);
            field.control().setName(option.name());
            JTextArea help = PlainText.paragraph(option.help());
            help.setFont(help.getFont().deriveFont(Font.PLAIN, help.getFont().getSize2D() - 1));
            help.setFocusable(false);
            int row = 2 * fields.size();
            if (option.kind() == HostOption.Kind.FLAG) {
                form.add(field.control(), cell(0, row, 2, 10));
            } else {
                JLabel label = new JLabel(PlainText.line(option.label()));
                label.setLabelFor(field.control());
                form.add(label, cell(0, row, 1, 10));
                form.add(field.control(), cell(1, row, 1, 10));
            }
            form.add(help, cell(0, row + 1, 2, 2));
            fields.put(option.name(), field);
        }
        return form;
    }

    private static GridBagConstraints cell(int column, int row, int span, int above) {
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = column;
        cell.gridy = row;
        cell.gridwidth = span;
        cell.weightx = 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(above, 0, 0, 0);
        return cell;
    }

    private static Field field(HostOption option) {
        return switch (option.kind()) {
            case FLAG -> {
                JCheckBox box = new JCheckBox(PlainText.line(option.label()));
                yield new Field(
                        box,
                        () -> String.valueOf(box.isSelected()),
                        value -> box.setSelected(Boolean.parseBoolean(value)));
            }
            case NUMBER -> {
                JTextField text = new JTextField(10);
                yield new Field(text, () -> text.getText().strip(), text::setText);
            }
            case CHOICE -> {
                List<String> choices = option.choices();
                JComboBox<String> list =
                        new JComboBox<>(choices.stream().map(PlainText::line).toArray(String[]::new));
                if (option.isOpen()) {
                    list.setEditable(true);
                    yield new Field(
                            list,
                            () -> String.valueOf(list.getEditor().getItem()).strip(),
                            value -> list.setSelectedItem(PlainText.line(value.isBlank() ? choices.get(0) : value)));
                }
                yield new Field(
                        list,
                        () -> choices.get(list.getSelectedIndex()),
                        value -> list.setSelectedIndex(Math.max(0, choices.indexOf(value))));
            }
        };
    }

    private JPanel buttons() {
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
        JButton ok = button("OK", this::accept);
        buttons.add(button("Defaults", () -> fill(Map.of())));
        buttons.add(button("Cancel", dialog::dispose));
        buttons.add(ok);
        dialog.getRootPane().setDefaultButton(ok);
        return buttons;
    }

    private static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.setName(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    private void fill(Map<String, String> shown) {
        fields.forEach((name, field) -> field.write().accept(shown.getOrDefault(name, "")));
        objection.setText("");
    }

    private void accept() {
        Map<String, String> typed = new LinkedHashMap<>();
        fields.forEach((name, field) -> typed.put(name, field.read().get()));
        values.offer(typed)
                .ifPresentOrElse(
                        why -> {
                            objection.setText(why);
                            fit();
                        },
                        dialog::dispose);
    }
}
