package org.krylov.evidence.exemplar;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.IntStream;
import org.krylov.evidence.Signal;
import org.krylov.evidence.Windows;
import org.krylov.run.Monitor;
import org.krylov.series.Series;
import org.krylov.settings.Scaling;
import org.krylov.state.SignalScale;

/** Scoring's main loop, at one size of window. It lies in the search's package, so that the core need not show it. */
public final class Search {
    /** The shape of the search's inner product: so many coordinates of a tile of so many windows, against one exemplar. */
    public static final int COORDINATES = Descriptions.PARTS;

    public static final int TILE = constant(NearestSearch.class, "TILE");

    private static final int HANDS = constant(ExemplarEvidence.class, "HANDS");
    private static final int WINDOW = 64;
    private static final int TILES = 4;

    private final Exemplars exemplars;
    private final double[] values;
    private final int[] starts = IntStream.range(0, TILES * TILE)
            .map(window -> window * WINDOW / Windows.OVERLAP)
            .toArray();

    /** @param series of one signal, with room for all the windows */
    public Search(Series series, int trainingRows) {
        Series normal = series.slice(0, trainingRows);
        SignalScale scale = SignalScale.fit(List.of(normal), Scaling.STANDARD);
        exemplars = ExemplarEvidence.exemplars(new Signal(normal, scale), new int[] {WINDOW})
                .get(0);
        values = new Signal(series, scale).bridged();
    }

    public float[][] run() {
        return new NearestSearch(exemplars, HANDS, 0, starts.length).distances(values, starts, Monitor.SILENT);
    }

    /** Those of one run's distances. Describing the windows and keeping the nearest take time too, but are not counted. */
    public long multiplyAdds() {
        return (long) starts.length
                * exemplars.starts.length
                * (Descriptions.PARTS + Descriptions.SPREADS + Descriptions.LEVELS);
    }

    /** Read from the core, so that the shape timed here cannot drift from the one in use. */
    private static int constant(Class<?> owner, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field.getInt(null);
        } catch (ReflectiveOperationException gone) {
            throw new IllegalStateException(gone);
        }
    }
}
