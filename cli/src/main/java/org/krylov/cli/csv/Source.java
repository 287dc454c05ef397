package org.krylov.cli.csv;

/**
 * A file together with all that is needed to cut it into rows.
 *
 * @param totalLine the line of a total that only its place at the end tells from a row; 0 if there is none
 */
record Source(
        FileBytes bytes, Encoding encoding, Dialect dialect, Header header, ReadSettings settings, long totalLine) {
    Source withTotalLine(long line) {
        return new Source(bytes, encoding, dialect, header, settings, line);
    }
}
