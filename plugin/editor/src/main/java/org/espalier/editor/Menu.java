package org.espalier.editor;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.KeyStroke;
import org.espalier.actions.swing.PlainText;
import org.jspecify.annotations.Nullable;

/** A menu whose items know their own text and when they apply. */
@SuppressWarnings("serial")
final class Menu extends JMenu {
    private final List<Runnable> updates = new ArrayList<>();

    Menu(String title) {
        super(title);
        setMnemonic(title.charAt(0));
    }

    /** Returns a key with Ctrl, or with Command on a Mac. */
    static KeyStroke command(int key) {
        return KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
    }

    static KeyStroke shiftCommand(int key) {
        return KeyStroke.getKeyStroke(
                key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx() | InputEvent.SHIFT_DOWN_MASK);
    }

    static KeyStroke bare(int key) {
        return KeyStroke.getKeyStroke(key, 0);
    }

    void item(String text, @Nullable KeyStroke key, Runnable command) {
        item(() -> text, key, () -> true, command);
    }

    JMenuItem item(Supplier<String> text, @Nullable KeyStroke key, BooleanSupplier applies, Runnable command) {
        return item(new JMenuItem(), text, key, applies, command);
    }

    /** Adds one of several alternatives, which is ticked while it holds. */
    void alternative(String text, KeyStroke key, BooleanSupplier applies, BooleanSupplier holds, Runnable command) {
        JMenuItem item = item(new JRadioButtonMenuItem(), () -> text, key, applies, command);
        updates.add(() -> item.setSelected(holds.getAsBoolean()));
    }

    private JMenuItem item(
            JMenuItem item, Supplier<String> text, @Nullable KeyStroke key, BooleanSupplier applies, Runnable command) {
        add(item);
        item.setAccelerator(key);
        item.addActionListener(event -> {
            // A layout may have ended between the click and this event.
            if (applies.getAsBoolean()) {
                command.run();
            }
        });
        Runnable update = () -> {
            item.setText(PlainText.line(text.get()));
            item.setEnabled(applies.getAsBoolean());
        };
        update.run();
        updates.add(update);
        return item;
    }

    void refresh() {
        updates.forEach(Runnable::run);
    }

    @Override
    public void removeAll() {
        updates.clear();
        super.removeAll();
    }
}
