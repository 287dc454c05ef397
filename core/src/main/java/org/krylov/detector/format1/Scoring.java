package org.krylov.detector.format1;

import org.krylov.run.Monitor;
import org.krylov.state.SignalScale;

/** What every step of one run needs. */
record Scoring(SignalScale scale, Ablation ablation, Monitor monitor) {}
