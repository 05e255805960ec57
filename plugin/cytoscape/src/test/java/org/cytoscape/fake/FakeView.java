package org.cytoscape.fake;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;

/** Visual values in two layers: a locked value hides a plain one, which hides the default. */
class FakeView<S> implements View<S> {
    static final AtomicLong SUIDS = new AtomicLong();

    final Map<VisualProperty<?>, Object> plain = new HashMap<>();
    final Map<VisualProperty<?>, Object> locked = new HashMap<>();
    private final long suid = SUIDS.incrementAndGet();
    private final S model;
    private final Consumer<View<?>> beforeWrite;

    FakeView(S model, Consumer<View<?>> beforeWrite) {
        this.model = model;
        this.beforeWrite = beforeWrite;
    }

    @Override
    public Long getSUID() {
        return suid;
    }

    @Override
    public S getModel() {
        return model;
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T getVisualProperty(VisualProperty<T> property) {
        return (T) locked.getOrDefault(property, plain.getOrDefault(property, property.getDefault()));
    }

    @Override
    public <T, V extends T> void setVisualProperty(VisualProperty<? extends T> property, V value) {
        write(plain, property, value);
    }

    @Override
    public <T, V extends T> void setLockedValue(VisualProperty<? extends T> property, V value) {
        write(locked, property, value);
    }

    @Override
    public void clearValueLock(VisualProperty<?> property) {
        write(locked, property, null);
    }

    @Override
    public boolean isDirectlyLocked(VisualProperty<?> property) {
        return locked.containsKey(property);
    }

    private void write(Map<VisualProperty<?>, Object> layer, VisualProperty<?> property, Object value) {
        beforeWrite.accept(this);
        layer.compute(property, (key, old) -> value);
    }
}
