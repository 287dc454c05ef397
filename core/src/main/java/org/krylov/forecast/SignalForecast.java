package org.krylov.forecast;

import java.util.List;
import org.krylov.operator.spectrum.Cycle;
import org.krylov.operator.spectrum.Mode;

/**
 * One signal's forecast. The arrays have one value per step past the end.
 *
 * @param modes the eigenvalues of the signal's operator, conjugates included
 * @param cycles the cycles among them, the largest share first
 */
public record SignalForecast(
        double[] forecast, double[] lower, double[] upper, Accuracy accuracy, List<Mode> modes, List<Cycle> cycles) {}
