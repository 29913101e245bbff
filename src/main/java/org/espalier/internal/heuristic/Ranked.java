package org.espalier.internal.heuristic;

/** An entry of a priority queue. The subject breaks the last tie, so that every run takes the same order. */
record Ranked(long first, long second, int subject) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
        if (first != other.first) {
            return Long.compare(first, other.first);
        }
        return second != other.second ? Long.compare(second, other.second) : Integer.compare(subject, other.subject);
    }
}
