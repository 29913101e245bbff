package org.espalier.problem;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.espalier.internal.text.Words;

/** The tree that the criterion {@code shape} compares with. */
public sealed interface Shape {
    /**
     * Reads {@code chain}, {@code star} or {@code kary:N}.
     *
     * @throws InputException for any other text
     */
    static Shape parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (name.equals("chain")) {
            return new Kary(1);
        }
        if (name.equals("star")) {
            return new Star();
        }
        if (name.matches("kary:[0-9]{1,6}")) {
            return new Kary(Integer.parseInt(name.substring("kary:".length())));
        }
        throw new InputException(
                "unknown shape '" + text + "'. " + Words.didYouMean(name, List.of("chain", "star", "kary:2"))
                        + "Use chain, star, kary:N or a list of edges");
    }

    /** One cluster joined to all others. */
    record Star() implements Shape {
        @Override
        public String toString() {
            return "star";
        }
    }

    /**
     * A tree that is filled level by level, from the left.
     *
     * @param children how many children a full cluster has; 1 gives a chain
     */
    record Kary(int children) implements Shape {
        /** Refuses a count below 1. */
        public Kary {
            if (children < 1) {
                throw new InputException("the shape 'kary:" + children + "' is no tree; give a number of 1 or more");
            }
        }

        @Override
        public String toString() {
            return children == 1 ? "chain" : "kary:" + children;
        }
    }

    /**
     * A tree given by its edges.
     *
     * @param edges pairs of names of places; the names mean nothing outside the shape
     */
    record Listed(List<Link> edges) implements Shape {
        /** Copies the edges. */
        public Listed {
            edges = List.copyOf(edges);
        }

        @Override
        public String toString() {
            return edges.stream()
                    .map(edge -> edge.source() + "-" + edge.target())
                    .collect(Collectors.joining(","));
        }
    }
}
