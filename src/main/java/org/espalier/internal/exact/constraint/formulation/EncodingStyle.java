package org.espalier.internal.exact.constraint.formulation;

/**
 * Choices in the encoding that suit an engine, and never change the solutions.
 *
 * @param faces whether a planar graph's spanning tree is encoded through its faces, which pays with a linear relaxation
 * @param shortSums whether weighted sums run over edges rather than listed clusters, which suits pure propagation
 */
public record EncodingStyle(boolean faces, boolean shortSums) {}
