package org.krylov.tests.remote;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** What the running KNIME has installed. */
public interface Catalogue {
    /** A node as KNIME's node repository shows it. Options and ports map a name to its description. */
    record Entry(
            String factory,
            String name,
            String category,
            String summary,
            String intro,
            List<String> keywords,
            Map<String, String> options,
            List<String> portDescriptions,
            byte[] icon,
            boolean hasDefaultIcon)
            implements Serializable {}

    String knimeVersion() throws Exception;

    /** What KNIME will decide as it ends, by the workspace's preference. */
    boolean sendsUsageStatistics() throws Exception;

    /** Starts the bundle and gives its version. Fails with the resolver's report if it does not resolve. */
    String start(String bundle) throws Exception;

    /** The nodes that the bundle registers. */
    List<Entry> nodes(String bundle) throws Exception;
}
