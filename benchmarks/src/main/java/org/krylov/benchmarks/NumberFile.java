package org.krylov.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.krylov.run.InputException;

/**
 * The numeric columns of a file with a header, separated by commas or semicolons. Empty cells are NaN.
 *
 * @param columns in the file's order
 */
record NumberFile(Path path, Map<String, double[]> columns) {
    static NumberFile read(Path path) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(header(path).contains(";") ? ';' : ',')
                .setHeader()
                .get();
        Map<String, DoubleStream.Builder> numeric = new LinkedHashMap<>();
        try (CSVParser parser = format.parse(Files.newBufferedReader(path))) {
            List<String> names = parser.getHeaderNames();
            names.forEach(name -> numeric.put(name, DoubleStream.builder()));
            for (CSVRecord row : parser) {
                for (String name : List.copyOf(numeric.keySet())) {
                    try {
                        String cell = row.get(name);
                        double value = cell.isBlank() ? Double.NaN : Double.parseDouble(cell);
                        Objects.requireNonNull(numeric.get(name)).add(Double.isFinite(value) ? value : Double.NaN);
                    } catch (NumberFormatException text) {
                        if (row.getRecordNumber() > 1) {
                            throw new InputException(path + " has text among the numbers of column '" + name
                                    + "', in row " + row.getRecordNumber() + ".");
                        }
                        numeric.remove(name);
                    }
                }
            }
        } catch (IllegalArgumentException malformed) {
            throw new InputException(path + " is not a table: " + malformed.getMessage(), malformed);
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        numeric.forEach((name, values) -> columns.put(name, values.build().toArray()));
        return new NumberFile(path, columns);
    }

    private static String header(Path path) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(path)) {
            return Objects.requireNonNullElse(reader.readLine(), "");
        }
    }

    double[] column(String name) {
        double[] values = columns.get(name);
        if (values == null) {
            throw new InputException(path + " has no numeric column '" + name + "'.");
        }
        return values;
    }
}
