/** The entry point of the library, and the options of a run. */
@NullMarked
package org.espalier;

import org.jspecify.annotations.NullMarked;
