package org.espalier.cytoscape;

import java.awt.Color;
import java.awt.Dimension;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.espalier.host.Reply;

/** Shows a reply. It is not modal, so the user can look at the selected obstruction while reading about it. */
final class ReplyDialog {
    private static final int TEXT_WIDTH = 440;
    private static final int MOST_HEIGHT = 320;
    private static final int MARGIN = 32;

    private ReplyDialog() {}

    static JDialog create(JFrame owner, String title, Reply reply) {
        int icon =
                switch (reply.kind()) {
                    case DRAWN, CHECKED, CANCELLED -> JOptionPane.INFORMATION_MESSAGE;
                    case IMPOSSIBLE, REFUSED -> JOptionPane.WARNING_MESSAGE;
                    case FAILED -> JOptionPane.ERROR_MESSAGE;
                };
        JTextArea text = plainText(Stream.concat(Stream.of(reply.summary()), reply.notes().stream())
                .collect(Collectors.joining("\n\n")));
        JScrollPane scroller = new JScrollPane(text);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setViewportBorder(BorderFactory.createEmptyBorder());
        scroller.setOpaque(false);
        scroller.getViewport().setOpaque(false);
        scroller.setPreferredSize(new Dimension(TEXT_WIDTH, Math.min(MOST_HEIGHT, text.getPreferredSize().height + 4)));
        JOptionPane pane = new JOptionPane(scroller, icon);
        JDialog dialog = new JDialog(owner, title, false);
        pane.addPropertyChangeListener(JOptionPane.VALUE_PROPERTY, event -> dialog.dispose());
        dialog.setContentPane(pane);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        // After a layout the keyboard stays with Cytoscape, so that the undo key works at once.
        dialog.setAutoRequestFocus(reply.kind() != Reply.Kind.DRAWN);
        dialog.pack();
        // In a corner, where it hides least of the drawing.
        dialog.setLocation(
                owner.getX() + Math.max(0, owner.getWidth() - dialog.getWidth() - MARGIN),
                owner.getY() + Math.max(0, owner.getHeight() - dialog.getHeight() - MARGIN));
        return dialog;
    }

    /** Returns wrapped text that can be copied. Unlike a label, a text area never reads it as HTML. */
    static JTextArea plainText(String content) {
        JTextArea text = new JTextArea(content);
        text.setEditable(false);
        text.setOpaque(false);
        text.setBackground(new Color(0, true));
        text.setBorder(BorderFactory.createEmptyBorder());
        text.setFont(UIManager.getFont("Label.font"));
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setSize(TEXT_WIDTH, Short.MAX_VALUE);
        text.setCaretPosition(0);
        return text;
    }
}
