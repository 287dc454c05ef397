package org.knime.core.data.filestore;

import java.io.File;

public final class FileStore {
    public native File getFile();
}
