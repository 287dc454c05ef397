package org.knime.core.data.blob;

import org.knime.core.data.DataType;

public final class BinaryObjectDataCell {
    public static final DataType TYPE = null;
}
