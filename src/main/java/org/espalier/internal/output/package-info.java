/** Results and gap studies as the files that users ask for by extension. */
@NullMarked
package org.espalier.internal.output;

import org.jspecify.annotations.NullMarked;
