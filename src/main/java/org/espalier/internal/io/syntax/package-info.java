/** Text, numbers, JSON and tables, with the line that each value came from. */
@NullMarked
package org.espalier.internal.io.syntax;

import org.jspecify.annotations.NullMarked;
