package org.krylov.detector.format1;

import org.krylov.codec.Decoder;
import org.krylov.operator.block.BlockOperator;
import org.krylov.operator.block.StateRun;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;
import org.krylov.state.SignalScale;

/** The operator of one form of states, with its baseline for each alignment. */
record StoredOperator(StateForm form, BlockOperator operator, Baseline centred, Baseline live) {
    Excess excess(RowRange range, Alignment alignment, SignalScale scale, Monitor monitor) {
        Curve curve = Curve.of(form, trace(Curve.traced(form, range, alignment), scale, monitor), range, alignment);
        return (alignment == Alignment.LIVE ? live : centred).excess(curve);
    }

    private Trace trace(RowRange rows, SignalScale scale, Monitor monitor) {
        Trace trace = Trace.blank(form, rows);
        RowRange states = rows.moved(Math.max(form.first(rows, scale), (long) rows.from() - form.step()), rows.to());
        if (rows.rows() > 0 && states.rows() > 0) {
            StateRun run =
                    new StateRun(form.open(states, scale), form.width(), states.from(), states.to(), form.step(), 1);
            operator.follow(run, monitor, step -> {
                int at = step.row() - trace.from();
                if (at >= 0) {
                    trace.abnormality()[at] = Math.min(step.abnormality(), form.ceiling());
                    trace.stillness()[at] = form.canFreeze() ? step.stillness() : Double.NaN;
                    if (trace.culprit().length > 0) {
                        trace.culprit()[at] = (short) step.culprit(form::signal);
                    }
                }
            });
        }
        return trace;
    }

    static StoredOperator read(Decoder in, int signals) {
        StateForm form = StateForm.read(in, signals);
        BlockOperator operator = BlockOperator.read(in, form.frame(), form.width());
        return new StoredOperator(form, operator, Baseline.read(in), Baseline.read(in));
    }
}
