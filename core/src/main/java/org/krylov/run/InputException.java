package org.krylov.run;

/** The input or a setting cannot be used. The message is for the analyst: what is wrong, where, and what to do. */
public class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
