package org.krylov.knime.node;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.blob.BinaryObjectCellFactory;
import org.knime.core.data.blob.BinaryObjectDataCell;
import org.knime.core.data.blob.BinaryObjectDataValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;

/** A view's page as the one binary cell of an internal table, which KNIME keeps on disk and saves with the workflow. */
final class StoredPage {
    private static final String NOT_EXECUTED = """
            <!doctype html><html lang="en"><meta charset="utf-8"><title>No results yet</title>
            <p style="font: 14px system-ui, sans-serif; margin: 2em">Execute the node to see its results.</p></html>""";

    private StoredPage() {}

    static BufferedDataTable store(String html, ExecutionContext context) throws IOException {
        DataCell page = new BinaryObjectCellFactory(context).create(html.getBytes(StandardCharsets.UTF_8));
        BufferedDataContainer container = context.createDataContainer(
                new DataTableSpec(new DataColumnSpecCreator("Page", BinaryObjectDataCell.TYPE).createSpec()));
        container.addRowToTable(new DefaultRow(RowKey.createRowKey(0L), page));
        container.close();
        return container.getTable();
    }

    static String load(PortObjectHolder node) {
        PortObject[] stored = node.getInternalPortObjects();
        if (stored == null || stored.length == 0) {
            return NOT_EXECUTED;
        }
        try (CloseableRowIterator rows = ((BufferedDataTable) stored[0]).iterator();
                InputStream page = ((BinaryObjectDataValue) rows.next().getCell(0)).openInputStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(
                    "The view's page cannot be read. Reset the node and execute it again.", unreadable);
        }
    }
}
