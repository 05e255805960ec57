package org.espalier.cytoscape;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.WindowConstants;
import org.espalier.actions.swing.PlainText;
import org.espalier.host.Reply;

/** Shows a reply. It is not modal, so the user can look at the selected obstruction while reading about it. */
final class ReplyDialog {
    private static final int MARGIN = 32;

    private ReplyDialog() {}

    static JDialog create(JFrame owner, String title, Reply reply) {
        int icon =
                switch (reply.kind()) {
                    case DRAWN, CHECKED, CANCELLED -> JOptionPane.INFORMATION_MESSAGE;
                    case IMPOSSIBLE, REFUSED -> JOptionPane.WARNING_MESSAGE;
                    case FAILED -> JOptionPane.ERROR_MESSAGE;
                };
        String text = Stream.concat(Stream.of(reply.summary()), reply.notes().stream())
                .collect(Collectors.joining("\n\n"));
        JOptionPane pane = new JOptionPane(PlainText.scrolled(PlainText.paragraph(text)), icon);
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
}
