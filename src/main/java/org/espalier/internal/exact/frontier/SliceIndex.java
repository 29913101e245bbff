package org.espalier.internal.exact.frontier;

import java.util.Arrays;

/** Numbers distinct arrays of one length from 0, in the order in which they are met, and keeps them side by side. */
final class SliceIndex {
    private static final int SPREAD = 0x9E3779B1;
    private static final int FIRST_SLOTS = 32;

    /** Slice number i starts at i times the length. */
    char[] slices = new char[0];

    private int length;
    // Each slot holds a slice's number plus 1, or 0. Only those up to the mask are in use.
    private int[] slots = new int[FIRST_SLOTS];
    private int mask;
    private int size;

    SliceIndex(int length) {
        reset(length, 0);
    }

    /** Forgets all slices, and makes room for so many of the given length. */
    void reset(int newLength, int expected) {
        length = newLength;
        size = 0;
        useSlots(Math.max(FIRST_SLOTS, 4 * Integer.highestOneBit(expected)));
    }

    int size() {
        return size;
    }

    int length() {
        return length;
    }

    /** Of the array's start. A new slice gets the next number. */
    int numberOf(char[] slice) {
        int slot = slotOf(slice, 0);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        System.arraycopy(slice, 0, slices, size * length, length);
        slots[slot] = ++size;
        if (2 * size > mask) {
            useSlots(2 * (mask + 1));
            for (int number = 0; number < size; number++) {
                slots[slotOf(slices, number * length)] = number + 1;
            }
        }
        return size - 1;
    }

    private void useSlots(int count) {
        mask = count - 1;
        if (slots.length < count) {
            slots = new int[count];
        } else {
            Arrays.fill(slots, 0, count, 0);
        }
        if (slices.length < count / 2 * length) {
            slices = Arrays.copyOf(slices, count / 2 * length);
        }
    }

    private int slotOf(char[] from, int start) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash + from[start + i]) * SPREAD;
        }
        int slot = (hash ^ (hash >>> 15)) & mask;
        while (slots[slot] != 0 && !holds(slots[slot] - 1, from, start)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean holds(int number, char[] from, int start) {
        for (int i = 0; i < length; i++) {
            if (slices[number * length + i] != from[start + i]) {
                return false;
            }
        }
        return true;
    }
}
