package dev.clout.search;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made once, when it is first needed. Safe for many threads. */
public final class Lazy<T> {
    private final Supplier<T> factory;
    private @Nullable T value;

    public Lazy(Supplier<T> factory) {
        this.factory = factory;
    }

    public synchronized T get() {
        if (value == null) {
            value = factory.get();
        }
        return value;
    }
}
