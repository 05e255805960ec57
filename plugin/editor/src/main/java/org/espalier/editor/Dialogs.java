package org.espalier.editor;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.text.DefaultEditorKit;
import org.espalier.actions.BadInputException;

/** The window's questions and complaints. All their texts are shown as text. */
final class Dialogs {
    private static final int TEXT_WIDTH = 440;
    private static final int MOST_TEXT_HEIGHT = 300;

    private final JFrame frame;

    /** A step that may fail. */
    interface Attempt {
        void run() throws BadInputException;
    }

    Dialogs(JFrame frame) {
        this.frame = frame;
    }

    /** Returns a text that Swing will not take for HTML, which it does only if the very first character is a bracket. */
    static String plain(String text) {
        return text.startsWith("<") ? " " + text : text;
    }

    static String cause(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "There is too little memory for this. Nothing has changed.";
        }
        return failure instanceof BadInputException
                ? String.valueOf(failure.getMessage())
                : "This failed, and nothing has changed: " + failure;
    }

    /** Returns wrapped text that can be copied but not edited. */
    static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setFont(UIManager.getFont("Label.font"));
        return area;
    }

    /** Runs a step, and returns whether it worked. If not, the user has been told why. */
    boolean attempt(Attempt step) {
        frame.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
        try {
            step.run();
            return true;
        } catch (BadInputException | RuntimeException | OutOfMemoryError e) {
            tell(cause(e), JOptionPane.ERROR_MESSAGE);
            return false;
        } finally {
            frame.setCursor(Cursor.getDefaultCursor());
        }
    }

    void tell(String text, int messageType) {
        JOptionPane.showMessageDialog(frame, message(text), "Espalier", messageType);
    }

    /** Returns the index of the chosen answer, or -1 if the dialog was closed. */
    int ask(String question, String... answers) {
        return JOptionPane.showOptionDialog(
                frame,
                message(question),
                "Espalier",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.WARNING_MESSAGE,
                null,
                answers,
                answers[0]);
    }

    /** Shows a form, and returns whether the user said OK. */
    boolean confirm(String title, JComponent form) {
        return JOptionPane.showConfirmDialog(
                        frame, form, title, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
                == JOptionPane.OK_OPTION;
    }

    Optional<String> askText(String title, String old) {
        JTextArea area = new JTextArea(old, 3, 30);
        area.selectAll();
        Object[] form = {new JScrollPane(area), "Shift+Enter starts a new line."};
        JOptionPane pane = new JOptionPane(form, JOptionPane.PLAIN_MESSAGE, JOptionPane.OK_CANCEL_OPTION) {
            @Override
            public void selectInitialValue() {
                area.requestFocusInWindow();
            }
        };
        area.getInputMap().put(KeyStroke.getKeyStroke("shift ENTER"), DefaultEditorKit.insertBreakAction);
        area.getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "accept");
        area.getActionMap().put("accept", new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                pane.setValue(JOptionPane.OK_OPTION);
            }
        });
        JDialog dialog = pane.createDialog(frame, title);
        dialog.setVisible(true);
        dialog.dispose();
        boolean accepted = pane.getValue() instanceof Integer answer && answer == JOptionPane.OK_OPTION;
        return accepted ? Optional.of(area.getText()) : Optional.empty();
    }

    Optional<Path> chooseToOpen(String title, Path near, FileNameExtensionFilter kind) {
        JFileChooser chooser = chooser(near);
        chooser.setDialogTitle(title);
        chooser.setFileFilter(kind);
        return chooser.showOpenDialog(frame) == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    /** Asks for a file to write. A name without an extension gets that of the chosen kind. */
    Optional<Path> chooseToWrite(String title, Path proposal, List<FileNameExtensionFilter> kinds) {
        JFileChooser chooser = chooser(proposal);
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        kinds.forEach(chooser::addChoosableFileFilter);
        chooser.setSelectedFile(proposal.toFile());
        while (chooser.showSaveDialog(frame) == JFileChooser.APPROVE_OPTION) {
            File file = chooser.getSelectedFile();
            if (!file.getName().contains(".") && chooser.getFileFilter() instanceof FileNameExtensionFilter kind) {
                file = new File(file + "." + kind.getExtensions()[0]);
            }
            if (!Files.exists(file.toPath())
                    || ask(file.getName() + " exists. Replace it?", "Cancel", "Replace") == 1) {
                return Optional.of(file.toPath());
            }
        }
        return Optional.empty();
    }

    private static JFileChooser chooser(Path near) {
        return new JFileChooser(near.toAbsolutePath().resolveSibling("").toFile()) {
            @Override
            public String getName(File file) {
                return file == null ? "" : plain(super.getName(file));
            }
        };
    }

    private static JComponent message(String text) {
        JTextArea area = paragraph(text);
        area.setFocusable(false);
        area.setSize(TEXT_WIDTH, Short.MAX_VALUE);
        int height = area.getPreferredSize().height;
        if (height <= MOST_TEXT_HEIGHT) {
            return area;
        }
        JScrollPane scroller = new JScrollPane(area);
        scroller.setPreferredSize(new Dimension(TEXT_WIDTH, MOST_TEXT_HEIGHT));
        return scroller;
    }
}
