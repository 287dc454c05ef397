package org.krylov.knime.dialog;

import org.knime.node.parameters.migration.DefaultProvider;

/** For a setting that a new node has on. A node that was saved before it existed keeps its columns and rows. */
final class OffInSavedNodes implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
        return false;
    }
}
