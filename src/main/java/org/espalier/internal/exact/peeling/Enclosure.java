package org.espalier.internal.exact.peeling;

import java.util.BitSet;

/** A connected set of items, and the length of its boundary within some region. */
record Enclosure(BitSet items, long boundary) {}
