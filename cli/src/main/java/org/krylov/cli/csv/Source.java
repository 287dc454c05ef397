package org.krylov.cli.csv;

/** A file together with all that is needed to cut it into rows. */
record Source(FileBytes bytes, Encoding encoding, Dialect dialect, Header header, ReadSettings settings) {}
