package org.espalier.internal.exact.constraint.formulation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Makes the value for each index once, when it is first needed, so that a model holds only what its criteria use. */
final class Memo<T> implements IntFunction<T> {
    private final Map<Integer, T> made = new HashMap<>();
    private final IntFunction<T> maker;

    Memo(IntFunction<T> maker) {
        this.maker = maker;
    }

    @Override
    public T apply(int index) {
        T value = made.get(index);
        if (value == null) {
            value = maker.apply(index);
            made.put(index, value);
        }
        return value;
    }
}
