package org.krylov.settings;

/** Whether signals are brought to one unit before states are made of them. */
public enum Scaling {
    /** Each signal has its training level taken off and is divided by its training spread. */
    STANDARD,
    NONE
}
