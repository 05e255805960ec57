package org.espalier.cytoscape;

import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.WindowConstants;
import org.espalier.actions.swing.PlainText;

/** A question from a running task, with a list of answers. */
final class ChoiceDialog {
    private static final int POLL_MILLIS = 100;

    private ChoiceDialog() {}

    /**
     * Waits, off the UI thread, for the index of the answer. However that ends, the dialog goes.
     *
     * @throws CancellationException if the user gives up, or {@code stopped} comes to hold
     */
    static int ask(JFrame owner, String question, List<String> answers, BooleanSupplier stopped) {
        CompletableFuture<Integer> answer = new CompletableFuture<>();
        // Only the UI thread touches this.
        List<JDialog> opened = new ArrayList<>();
        EventQueue.invokeLater(() -> {
            try {
                JDialog dialog = create(owner, question, answers, answer);
                opened.add(dialog);
                dialog.setVisible(true);
            } catch (RuntimeException e) {
                answer.completeExceptionally(e);
            }
        });
        try {
            return await(answer, stopped);
        } finally {
            EventQueue.invokeLater(() -> opened.forEach(JDialog::dispose));
        }
    }

    private static int await(CompletableFuture<Integer> answer, BooleanSupplier stopped) {
        while (true) {
            try {
                return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (stopped.getAsBoolean()) {
                    answer.cancel(false);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            } catch (ExecutionException e) {
                throw Reflection.unchecked(Objects.requireNonNullElse(e.getCause(), e));
            }
        }
    }

    private static JDialog create(
            JFrame owner, String question, List<String> answers, CompletableFuture<Integer> answer) {
        // The number tells equal names apart, and keeps Swing from reading one as HTML.
        JComboBox<String> list = new JComboBox<>(IntStream.range(0, answers.size())
                .mapToObj(i -> (i + 1) + ". " + answers.get(i))
                .toArray(String[]::new));
        list.setName("choice");
        Object[] form = {PlainText.paragraph(question), list};
        JOptionPane pane = new JOptionPane(form, JOptionPane.QUESTION_MESSAGE, JOptionPane.OK_CANCEL_OPTION);
        pane.addPropertyChangeListener(JOptionPane.VALUE_PROPERTY, event -> {
            if (pane.getValue() instanceof Integer button && button == JOptionPane.OK_OPTION) {
                answer.complete(list.getSelectedIndex());
            } else {
                answer.cancel(false);
            }
        });
        JDialog dialog = new JDialog(owner, "Espalier", false);
        // Cytoscape's progress dialog is modal. It opens meanwhile, and must neither block nor cover this one.
        dialog.setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
        dialog.setAlwaysOnTop(true);
        dialog.setContentPane(pane);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                answer.cancel(false);
            }
        });
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
        return dialog;
    }
}
