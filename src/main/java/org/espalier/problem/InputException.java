package org.espalier.problem;

/** Bad input. The message names the place, the cause and the remedy, and is fit to show to a user as it is. */
public class InputException extends IllegalArgumentException {
    /**
     * Makes the exception.
     *
     * @param message the place, the cause and the remedy
     */
    public InputException(String message) {
        super(message);
    }
}
