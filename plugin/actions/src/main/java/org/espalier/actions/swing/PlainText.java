package org.espalier.actions.swing;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** Shows text as text. Left alone, Swing's labels, buttons, lists and tooltips would render one that looks like HTML. */
public final class PlainText {
    private static final int WIDTH = 440;
    private static final int MOST_HEIGHT = 320;

    private PlainText() {}

    /** Returns a text that Swing will not take for HTML, which it does only if the very first character is a bracket. */
    public static String line(String text) {
        return text.startsWith("<") ? " " + text : text;
    }

    /** Returns wrapped text that can be copied but not edited. A text area never reads it as HTML. */
    public static JTextArea paragraph(String content) {
        JTextArea text = new JTextArea(content);
        text.setEditable(false);
        text.setOpaque(false);
        text.setBackground(new Color(0, true));
        text.setBorder(BorderFactory.createEmptyBorder());
        text.setFont(UIManager.getFont("Label.font"));
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setSize(WIDTH, Short.MAX_VALUE);
        text.setCaretPosition(0);
        return text;
    }

    /** Fits a paragraph into a dialog, with a scroll bar if it is long. */
    public static JScrollPane scrolled(JTextArea text) {
        JScrollPane scroller = new JScrollPane(text);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.setViewportBorder(BorderFactory.createEmptyBorder());
        scroller.setOpaque(false);
        scroller.getViewport().setOpaque(false);
        scroller.setPreferredSize(new Dimension(WIDTH, Math.min(MOST_HEIGHT, text.getPreferredSize().height + 4)));
        return scroller;
    }
}
