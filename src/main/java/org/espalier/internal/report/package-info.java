/** The pictures of a result: a page to explore, and a figure for print. Both are made of the same drawings. */
@NullMarked
package org.espalier.internal.report;

import org.jspecify.annotations.NullMarked;
