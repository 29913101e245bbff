/** The SAT solvers that write refutations. Nothing that they say is trusted. */
@NullMarked
package org.espalier.internal.certificate.prover;

import org.jspecify.annotations.NullMarked;
