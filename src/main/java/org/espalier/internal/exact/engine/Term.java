package org.espalier.internal.exact.engine;

/** A variable, a literal or a sum of them. */
public sealed interface Term permits Bool, IntVar, Linear {}
