package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.krylov.run.Monitor;
import org.krylov.settings.Alignment;

/**
 * The operators of one view, each with the positions that it scores. A model has one for all rows; cross-fitting has one
 * per fold, learnt from the other folds.
 */
record Operators(View view, List<Part> parts) {
    private static final int FOLDS = 3;
    /** A fold's operator learns from at most about this many rows. */
    private static final int FOLD_ROWS = 65_536;

    private static final long EVERYWHERE = Long.MAX_VALUE / 2;

    record Part(long from, long to, BlockOperator operator) {}

    static Operators of(View view, BlockOperator operator) {
        return new Operators(view, List.of(new Part(-EVERYWHERE, EVERYWHERE, operator)));
    }

    /** Empty if some fold leaves too few states to learn from. */
    static Optional<Operators> crossFit(OperatorFit fit, List<Piece> pieces, Monitor monitor) {
        View view = fit.view();
        List<Piece> usable = fit.usable(pieces);
        long states = Piece.rows(usable);
        // States further apart than this no longer resemble each other by their overlap alone.
        long gap = Math.min(view.span() / 2 + view.step(), states / (4 * FOLDS));
        List<Part> parts = new ArrayList<>();
        for (int fold = 0; fold < FOLDS && states > 0; fold++) {
            long from = fold == 0 ? -EVERYWHERE : position(usable, states * fold / FOLDS);
            long to = fold == FOLDS - 1 ? EVERYWHERE : position(usable, states * (fold + 1) / FOLDS);
            List<Piece> others = usable.stream()
                    .flatMap(piece ->
                            Stream.of(piece.between(-EVERYWHERE, from - gap), piece.between(to + gap, EVERYWHERE)))
                    .filter(piece -> piece.rows() > 0)
                    .toList();
            fit.fit(Piece.sample(others, FOLD_ROWS), monitor)
                    .ifPresent(operator -> parts.add(new Part(from, to, operator)));
        }
        return parts.size() < FOLDS ? Optional.empty() : Optional.of(new Operators(view, parts));
    }

    private static long position(List<Piece> pieces, long nth) {
        long left = nth;
        int at = 0;
        while (left >= pieces.get(at).rows()) {
            left -= pieces.get(at++).rows();
        }
        return pieces.get(at).origin() + pieces.get(at).from() + left;
    }

    /** The trace from which the piece's curve follows; the centred one holds all that the live one needs. */
    Trace trace(Piece piece, Alignment alignment, Scoring scoring) {
        Piece traced = Curve.traced(view, piece, alignment);
        Trace trace = Trace.blank(view, traced);
        int first = view.first(piece, scoring.scale());
        for (Part part : parts) {
            Piece own = traced.between(part.from(), part.to());
            Piece states = own.moved(Math.max(first, (long) own.from() - view.step()), own.to());
            if (own.rows() > 0 && states.rows() > 0) {
                new Tracer(part.operator(), view, states, scoring).trace(own.from(), trace, scoring.monitor());
            }
        }
        return trace;
    }
}
