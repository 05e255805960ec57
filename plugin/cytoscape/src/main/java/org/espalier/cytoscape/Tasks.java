package org.espalier.cytoscape;

import java.lang.reflect.Array;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;

/** Typed forms of Cytoscape's task interfaces. */
final class Tasks {
    /** What a task does. Cytoscape runs it on a thread of its own. */
    interface Job {
        void run(Progress progress);
    }

    private final Api.Work api;
    private final BooleanSupplier stopped;

    /** All tasks count as cancelled once {@code stopped} holds. */
    Tasks(Api.Work api, BooleanSupplier stopped) {
        this.api = api;
        this.stopped = stopped;
    }

    /** Returns a NetworkViewTaskFactory, which is handed the current CyNetworkView. */
    Object viewFactory(String title, Function<Object, Job> jobFor) {
        return Reflection.implement(
                api.createViewTasks.getDeclaringClass(),
                title,
                Map.of(
                        api.createViewTasks,
                        arguments -> iterator(title, jobFor.apply(Objects.requireNonNull(arguments[0]))),
                        api.isReadyForView,
                        arguments -> arguments[0] != null));
    }

    /** Returns a TaskFactory. */
    Object factory(String title, Job job) {
        return Reflection.implement(
                api.createTasks.getDeclaringClass(),
                title,
                Map.of(api.createTasks, arguments -> iterator(title, job), api.isReady, arguments -> true));
    }

    private Object iterator(String title, Job job) {
        // Cytoscape cancels from another thread, and does not interrupt.
        AtomicBoolean cancelled = new AtomicBoolean();
        Reflection.Body run = arguments -> {
            Object monitor = Objects.requireNonNull(arguments[0]);
            Reflection.call(api.setTitle, monitor, title);
            job.run(new Progress(monitor, cancelled));
            return null;
        };
        Reflection.Body cancel = arguments -> {
            cancelled.set(true);
            return null;
        };
        Class<?> task = api.run.getDeclaringClass();
        Object[] tasks = (Object[]) Array.newInstance(task, 1);
        tasks[0] = Reflection.implement(task, title, Map.of(api.run, run, api.cancel, cancel));
        try {
            return api.newIterator.newInstance((Object) tasks);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cytoscape did not accept the task " + title, e);
        }
    }

    /** A typed TaskMonitor. */
    final class Progress implements Monitor {
        private final Object monitor;
        private final AtomicBoolean cancelled;
        private String shownStage = "";
        private int shownPercent = -1;

        private Progress(Object monitor, AtomicBoolean cancelled) {
            this.monitor = monitor;
            this.cancelled = cancelled;
        }

        @Override
        public boolean isCancelled() {
            return cancelled.get() || stopped.getAsBoolean();
        }

        /** Passes on only news: Cytoscape logs each message, and queues each call for its UI thread. */
        @Override
        public void progress(String stage, double fraction) {
            if (!stage.equals(shownStage)) {
                shownStage = stage;
                Reflection.call(api.setStatusMessage, monitor, withoutMarkup(stage));
            }
            int percent = (int) (100 * fraction);
            if (percent != shownPercent) {
                shownPercent = percent;
                Reflection.call(api.setProgress, monitor, fraction);
            }
        }

        /** Puts a reply into the task history. */
        void record(Reply reply) {
            Object level =
                    switch (reply.kind()) {
                        case DRAWN, CHECKED, CANCELLED -> api.info;
                        case IMPOSSIBLE, REFUSED -> api.warn;
                        case FAILED -> api.error;
                    };
            show(level, reply.summary());
            reply.notes().forEach(note -> show(api.info, note));
        }

        private void show(Object level, String message) {
            // Unless told to wait 0 seconds, Cytoscape sleeps after a warning, and for ten seconds after an error.
            Reflection.call(api.showMessage, monitor, level, withoutMarkup(message), 0);
        }
    }

    /** Some of Cytoscape's panels read a message as HTML and some as text, so escaping would suit only the former. */
    private static String withoutMarkup(String message) {
        return message.replace('<', '‹').replace('>', '›');
    }
}
