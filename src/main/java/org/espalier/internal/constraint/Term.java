package org.espalier.internal.constraint;

/** A variable, a literal or a sum of them. */
public sealed interface Term permits Bool, IntVar, Linear {}
