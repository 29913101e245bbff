package org.espalier.problem;

/**
 * An edge of a tree, named by its ends.
 *
 * @param source one end
 * @param target the other end
 */
public record Link(String source, String target) {}
