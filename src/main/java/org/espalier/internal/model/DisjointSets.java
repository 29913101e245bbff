package org.espalier.internal.model;

/** Union-find on plain ints, for inner loops where JGraphT's boxed one is too slow. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        reset();
    }

    /** Puts each element in a set of its own. */
    public void reset() {
        for (int element = 0; element < parent.length; element++) {
            parent[element] = element;
        }
    }

    public int find(int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Each element's set, numbered from 0 in the order of the sets' first elements. */
    public int[] numbered() {
        int[] numbers = new int[parent.length];
        int sets = 0;
        for (int element = 0; element < numbers.length; element++) {
            numbers[element] = find(element) == element ? sets++ : numbers[find(element)];
        }
        return numbers;
    }

    /** Joins two sets, and returns whether they were apart. */
    public boolean union(int a, int b) {
        int first = find(a);
        int second = find(b);
        parent[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }
}
