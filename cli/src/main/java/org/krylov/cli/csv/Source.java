package org.krylov.cli.csv;

/** A file together with all that is needed to cut it into rows. */
record Source(FileBytes bytes, Encoding encoding, Sample sample, Header header, ReadSettings settings, Ending ending) {
    /**
     * What only a first pass to the end of the file tells.
     *
     * @param totalLine the line of a total that only its place at the end tells from a row; 0 if there is none
     * @param holesBefore above this line, a record of empty cells is a row of missing values; 0 if none is
     */
    record Ending(long totalLine, long holesBefore) {
        static final Ending PLAIN = new Ending(0, 0);
    }

    Dialect dialect() {
        return sample.dialect();
    }

    Source with(Ending found) {
        return new Source(bytes, encoding, sample, header, settings, found);
    }
}
