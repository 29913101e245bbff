package org.espalier.internal.heuristic.local;

/** A set of small numbers in which every operation, clearing too, takes constant time. */
final class IndexSet {
    // A permutation of all numbers, with the members first.
    private final int[] order;
    private final int[] place;
    private int size;

    IndexSet(int capacity) {
        order = new int[capacity];
        for (int number = 0; number < capacity; number++) {
            order[number] = number;
        }
        place = order.clone();
    }

    int size() {
        return size;
    }

    /** The members come first, and the absent numbers follow from {@link #size} on. */
    int get(int index) {
        return order[index];
    }

    int indexOf(int number) {
        return place[number];
    }

    boolean contains(int number) {
        return place[number] < size;
    }

    void add(int number) {
        if (!contains(number)) {
            put(number, size++);
        }
    }

    void set(int number, boolean member) {
        if (member) {
            add(number);
        } else if (contains(number)) {
            put(number, --size);
        }
    }

    void clear() {
        size = 0;
    }

    private void put(int number, int index) {
        int displaced = order[index];
        order[place[number]] = displaced;
        place[displaced] = place[number];
        order[index] = number;
        place[number] = index;
    }
}
