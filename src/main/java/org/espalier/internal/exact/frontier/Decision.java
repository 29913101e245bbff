package org.espalier.internal.exact.frontier;

import java.util.List;

/** What becomes of an edge. With the layer of the item that enters at its step, it is packed into a byte. */
enum Decision {
    UNUSED,
    WIRE,
    LINK;

    static final List<Decision> ALL = List.of(values());

    byte with(int layer) {
        return (byte) (ALL.size() * layer + ALL.indexOf(this));
    }

    static Decision of(byte packed) {
        return ALL.get(packed % ALL.size());
    }

    static int layerOf(byte packed) {
        return packed / ALL.size();
    }
}
