/** Clauses, gates and numbers. A change to the clauses made here is a new version of the formula. */
@NullMarked
package org.espalier.internal.certificate.cnf;

import org.jspecify.annotations.NullMarked;
