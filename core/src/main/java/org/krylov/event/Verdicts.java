package org.krylov.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.krylov.series.ScoreColumn;
import org.krylov.settings.Limits;
import org.krylov.table.Rows;

/** Judges each row as calm, raised or flagged, and packs that and a flagged row's contributor into one number. */
final class Verdicts {
    private static final double CALM = -3;
    private static final double RAISED = -2;
    private static final double FLAGGED_WITHOUT_CONTRIBUTOR = -1;

    private final int score;
    private final int threshold;
    private final int flag;
    private final int contributor;
    private final boolean calibrated;
    private final OptionalDouble ownThreshold;
    private final List<String> contributors = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();

    Verdicts(ScoredPlan plan) {
        score = plan.score();
        ownThreshold = plan.ownThreshold();
        threshold = plan.companion(ScoreColumn.THRESHOLD);
        flag = ownThreshold.isPresent() ? -1 : plan.companion(ScoreColumn.FLAG);
        contributor = plan.companion(ScoreColumn.CONTRIBUTOR);
        calibrated = plan.isCalibrated();
    }

    static boolean isFlagged(double verdict) {
        return verdict >= FLAGGED_WITHOUT_CONTRIBUTOR;
    }

    /** Whether the row is not flagged, but scores above half the threshold. */
    static boolean isRaised(double verdict) {
        return verdict == RAISED;
    }

    double score(Rows rows) {
        return rows.number(score);
    }

    /** NaN where it is not known. */
    double threshold(Rows rows) {
        return ownThreshold.orElse(threshold < 0 ? Double.NaN : rows.number(threshold));
    }

    double verdict(Rows rows) {
        double value = score(rows);
        if (!Double.isFinite(value)) {
            return CALM;
        }
        double limit = threshold(rows);
        if (flag < 0 ? value > limit : rows.number(flag) > 0) {
            return contributor < 0 || rows.isMissing(contributor)
                    ? FLAGGED_WITHOUT_CONTRIBUTOR
                    : code(rows.text(contributor));
        }
        // Half the threshold means nothing on another tool's scale.
        return calibrated && value > limit / 2 ? RAISED : CALM;
    }

    @Nullable
    String contributor(double verdict) {
        return verdict >= 0 ? contributors.get((int) verdict) : null;
    }

    private double code(String name) {
        Integer code = codes.get(name);
        if (code == null && codes.size() < Limits.COLUMNS) {
            code = contributors.size();
            codes.put(name, code);
            contributors.add(name);
        }
        return code == null ? FLAGGED_WITHOUT_CONTRIBUTOR : code;
    }
}
