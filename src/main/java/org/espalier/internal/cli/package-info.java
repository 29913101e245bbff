/** The command line. Only this package prints, and only {@link org.espalier.internal.cli.Main} ends the process. */
@NullMarked
package org.espalier.internal.cli;

import org.jspecify.annotations.NullMarked;
