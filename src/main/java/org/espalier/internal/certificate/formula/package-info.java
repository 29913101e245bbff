/** The formula that says that a front lacks a solution. It shares no code with the search. */
@NullMarked
package org.espalier.internal.certificate.formula;

import org.jspecify.annotations.NullMarked;
