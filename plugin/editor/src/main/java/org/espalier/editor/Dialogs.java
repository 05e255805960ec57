package org.espalier.editor;

import java.awt.Cursor;
import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.text.DefaultEditorKit;
import org.espalier.actions.BadInputException;
import org.espalier.actions.swing.OptionValues;
import org.espalier.actions.swing.OptionsDialog;
import org.espalier.actions.swing.PlainText;
import org.espalier.host.HostAction;

/** The window's questions and complaints. All their texts are shown as text. */
final class Dialogs {
    private final JFrame frame;

    /** A step that may fail. */
    interface Attempt {
        void run() throws BadInputException;
    }

    Dialogs(JFrame frame) {
        this.frame = frame;
    }

    static String cause(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "There is too little memory for this. Nothing has changed. Start the editor with a larger heap, as in"
                    + " JAVA_OPTS=-Xmx4g.";
        }
        return failure instanceof BadInputException
                ? String.valueOf(failure.getMessage())
                : "This failed, and nothing has changed: " + failure;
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

    /** Returns the values of the actions' options, which are the old ones if the user gives up. */
    Map<String, String> askOptions(List<HostAction> actions, Map<String, String> old) {
        OptionValues values = new OptionValues(actions, old);
        JDialog dialog = OptionsDialog.create(frame, values);
        dialog.setModal(true);
        dialog.setVisible(true);
        return values.values();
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
                return file == null ? "" : PlainText.line(super.getName(file));
            }
        };
    }

    private static JComponent message(String text) {
        JTextArea area = PlainText.paragraph(text);
        area.setFocusable(false);
        return PlainText.scrolled(area);
    }
}
