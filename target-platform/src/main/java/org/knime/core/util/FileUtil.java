package org.knime.core.util;

import java.io.File;

public final class FileUtil {
    public static native File getWorkflowTempDir();
}
