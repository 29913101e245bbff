package org.espalier.internal.heuristic.local;

import java.util.Arrays;

/** A growing stack of plain ints. */
final class IntStack {
    private int[] values = new int[8];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void push(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    int pop() {
        return values[--size];
    }

    /** Removes the value at the index, and puts the last one in its place. */
    int take(int index) {
        int value = values[index];
        values[index] = values[--size];
        return value;
    }

    void sort() {
        Arrays.sort(values, 0, size);
    }

    void clear() {
        size = 0;
    }
}
