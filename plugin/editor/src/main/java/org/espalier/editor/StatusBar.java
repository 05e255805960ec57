package org.espalier.editor;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.espalier.actions.Selection;
import org.espalier.actions.Words;
import org.espalier.actions.swing.PlainText;

/** The foot of the window: hints, replies, counts and progress. Notes stand here too, where they hide no node. */
@SuppressWarnings("serial")
final class StatusBar extends JPanel {
    private static final int MOST_NOTES_HEIGHT = 110;

    private final JLabel message = new JLabel(Gestures.HINT);
    private final JLabel counts = new JLabel();
    private final JProgressBar progress = new JProgressBar(0, 100);
    private final JButton cancel = new JButton("Cancel");
    private final JTextArea notes = PlainText.paragraph("");
    private final JScrollPane notesPane = new JScrollPane(notes);
    private long revision;

    StatusBar(Session session) {
        super(new BorderLayout(12, 0));
        setBackground(Colors.PANEL);
        setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, Colors.RULE),
                BorderFactory.createEmptyBorder(3, 10, 3, 2)));
        message.setName("message");
        message.setPreferredSize(new Dimension(0, 24));
        counts.setForeground(Colors.MUTED);
        cancel.setMargin(new Insets(0, 8, 0, 8));
        cancel.setFocusable(false);
        notes.setName("notes");
        notes.setForeground(Colors.LINE);
        notes.setFocusable(false);
        notesPane.setBorder(BorderFactory.createEmptyBorder(0, 0, 2, 8));
        notesPane.setOpaque(false);
        notesPane.getViewport().setOpaque(false);
        JPanel right = new JPanel(new GridBagLayout());
        right.setOpaque(false);
        GridBagConstraints cell = new GridBagConstraints();
        cell.insets = new Insets(0, 0, 0, 8);
        List.of(progress, cancel, counts).forEach(part -> right.add(part, cell));
        add(notesPane, BorderLayout.SOUTH);
        add(message, BorderLayout.CENTER);
        add(right, BorderLayout.EAST);
        session.onChange(() -> follow(session));
        follow(session);
        showIdle();
        warn(session.draft().document().warnings());
    }

    void onCancel(Runnable listener) {
        cancel.addActionListener(event -> listener.run());
    }

    /** Shows a sentence and its notes until the next edit. */
    void say(String summary, List<String> more) {
        message.setForeground(Colors.INK);
        message.setText(PlainText.line(summary));
        message.setToolTipText(PlainText.line(summary));
        notes.setText(String.join("\n", more));
        notes.setCaretPosition(0);
        notes.setSize(Math.max(600, getWidth() - 40), Short.MAX_VALUE);
        notesPane.setPreferredSize(new Dimension(0, Math.min(MOST_NOTES_HEIGHT, notes.getPreferredSize().height + 6)));
        notesPane.setVisible(!more.isEmpty());
        revalidate();
    }

    /** Shows the hints, under the warnings about a file. */
    void warn(List<String> warnings) {
        say(Gestures.HINT, warnings);
        message.setForeground(Colors.MUTED);
    }

    void showProgress(Job job) {
        say(job.isCancelled() ? "Cancelling\u2026" : job.stage() + "\u2026", List.of());
        progress.setValue((int) (100 * job.fraction()));
        progress.setVisible(true);
        cancel.setVisible(true);
    }

    void showIdle() {
        progress.setVisible(false);
        cancel.setVisible(false);
        warn(List.of());
    }

    private void follow(Session session) {
        Selection selection = session.selection();
        Selection counted = selection.isEmpty() ? session.allInView() : selection;
        String graph =
                switch (session.inView()) {
                    case RED -> "Red graph: ";
                    case BLUE -> "Blue graph: ";
                    case BOTH -> "";
                };
        counts.setText(graph + Words.count(counted.nodes().size(), "node") + ", "
                + Words.count(counted.edges().size(), "edge") + (selection.isEmpty() ? "" : " selected"));
        if (revision != session.revision()) {
            revision = session.revision();
            warn(List.of());
        }
    }
}
