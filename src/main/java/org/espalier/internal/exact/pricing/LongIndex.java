package org.espalier.internal.exact.pricing;

import java.util.Arrays;

/** Numbers distinct keys from 0, in the order in which they are met. A map of boxed keys is several times slower. */
final class LongIndex {
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] keys = new long[8];
    // Each slot holds a key's number plus 1, or 0.
    private int[] slots = new int[16];
    private int size;

    /** A new key gets the next number. */
    int numberOf(long key) {
        int slot = slotOf(key);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        keys[size] = key;
        slots[slot] = ++size;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            slots = new int[2 * keys.length];
            for (int number = 0; number < size; number++) {
                slots[slotOf(keys[number])] = number + 1;
            }
        }
        return size - 1;
    }

    long[] keys() {
        return Arrays.copyOf(keys, size);
    }

    private int slotOf(long key) {
        int slot = (int) ((key * SPREAD) >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
