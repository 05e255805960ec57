package org.espalier.model;

/** Lets a caller watch and cancel a run. A cancelled run throws {@link java.util.concurrent.CancellationException}. */
public interface Monitor {
    /** Never cancels and shows nothing. */
    Monitor NONE = () -> false;

    /** Polled many times a second, from the thread that runs the layout. */
    boolean isCancelled();

    /** Tells what the run is doing now, and how much of all its work is done, from 0 to 1. */
    default void progress(String stage, double fraction) {}
}
