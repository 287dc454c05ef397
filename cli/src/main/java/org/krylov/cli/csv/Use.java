package org.krylov.cli.csv;

/** What a command wants of a column. It decides what becomes of one that is not plainly numbers. */
public enum Use {
    /** It is named as a signal or a score, so anything but numbers is refused. */
    NUMBERS,
    /** It is a signal if it holds numbers, so a doubt is refused or warned of. */
    SIGNAL_IF_NUMBERS,
    /** It is numbers if it plainly is, and text otherwise. */
    ANY,
    /** It is text whatever it holds, so that the groups 007 and 7 differ. */
    TEXT
}
