package org.knime.core.node;

import java.io.IOException;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.filestore.FileStore;

public class ExecutionContext extends ExecutionMonitor {
    public native FileStore createFileStore(String name) throws IOException;

    public native BufferedDataContainer createDataContainer(DataTableSpec spec);

    public native BufferedDataTable createColumnRearrangeTable(
            BufferedDataTable table, ColumnRearranger rearranger, ExecutionMonitor progress)
            throws CanceledExecutionException;
}
