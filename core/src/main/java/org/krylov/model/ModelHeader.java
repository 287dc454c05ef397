package org.krylov.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.run.InputException;
import org.krylov.series.Roles;
import org.krylov.settings.EstimatorSettings;
import org.krylov.settings.EstimatorSettings.Published;
import org.krylov.settings.FitSettings;
import org.krylov.settings.Limits;
import org.krylov.settings.Scaling;
import org.krylov.settings.Shift;
import org.krylov.state.Embedding;

/**
 * All that is known of a model but its operators. It can be told before the fit, so it also describes a model to come.
 *
 * @param roles the columns that scoring reads; of a model on Delay Embedding's columns, these are the signals here
 * @param signals the signals as the results name them
 * @param embedding the one state that was fitted; empty if the estimator chose
 * @param shared whether one model serves all groups
 * @param settled false before a fit whose cells will decide on the time column, which may then be one of the signals
 */
public record ModelHeader(
        Roles roles,
        List<String> signals,
        Optional<Embedding> embedding,
        FitSettings fit,
        boolean shared,
        boolean settled) {
    public ModelHeader {
        signals = List.copyOf(signals);
    }

    public boolean isPublished() {
        return fit.estimator() instanceof Published;
    }

    /** Whether context columns or public holidays explain the signals. */
    public boolean hasContext() {
        return !roles.context().isEmpty() || fit.holidays().isPresent();
    }

    public byte[] toBytes() {
        Encoder out = new Encoder();
        // Format 1 starts with a count, so a negative number tells the later ones from it.
        out.integer(-Encoder.FORMAT);
        StoredRoles.write(roles, out);
        out.texts(signals);
        out.flag(embedding.isPresent());
        embedding.ifPresent(state -> state.write(out));
        out.flag(isPublished());
        if (fit.estimator() instanceof Published published) {
            out.integer(published.method().ordinal()).integer(published.kernel().ordinal());
            out.number(published.kernelScale().orElse(0));
            out.integer(published.dimension().orElse(0))
                    .integer(published.samples().orElse(0));
            out.number(published.shift().real()).number(published.shift().imaginary());
        } else {
            long seed = ((EstimatorSettings.Block) fit.estimator()).seed();
            out.integer((int) (seed >> Integer.SIZE)).integer((int) seed);
        }
        out.integer(fit.scaling().ordinal())
                .integer(fit.window().orElse(0))
                .text(fit.holidays().orElse(""));
        return out.flag(shared).flag(settled).toBytes();
    }

    /** Reads what {@link #toBytes} wrote in this release or an earlier one, and refuses anything else as damaged. */
    public static ModelHeader fromBytes(byte[] bytes) {
        int format = formatOf(bytes);
        Decoder in = new Decoder(bytes, format);
        if (format > 1) {
            in.integer(-Encoder.FORMAT, -2);
        }
        Roles roles = StoredRoles.read(in);
        List<String> signals = in.names(Limits.SIGNALS + 1);
        Optional<Embedding> embedding = in.flag() ? Optional.of(Embedding.read(in)) : Optional.empty();
        EstimatorSettings estimator = in.flag() ? published(in) : block(in);
        FitSettings fit = new FitSettings(
                estimator,
                in.choice(Scaling.values()),
                optionalCount(in, Limits.WINDOW),
                format > 1 ? Optional.of(in.text()).filter(code -> !code.isEmpty()) : Optional.empty());
        ModelHeader header = new ModelHeader(roles, signals, embedding, fit, in.flag(), in.flag());
        in.requireEnd();
        int copies = embedding.filter(Embedding::ready).map(Embedding::window).orElse(1);
        Decoder.require(!signals.isEmpty() && roles.signals().size() == signals.size() * copies);
        return header;
    }

    /** The version of the format that a header's bytes are in. */
    static int formatOf(byte[] bytes) {
        return Math.max(1, -new Decoder(bytes).integer(-Encoder.FORMAT, Integer.MAX_VALUE));
    }

    private static EstimatorSettings block(Decoder in) {
        long high = in.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        long low = Integer.toUnsignedLong(in.integer(Integer.MIN_VALUE, Integer.MAX_VALUE));
        return new EstimatorSettings.Block(high << Integer.SIZE | low);
    }

    private static EstimatorSettings published(Decoder in) {
        EstimatorSettings.Method method = in.choice(EstimatorSettings.Method.values());
        EstimatorSettings.Kernel kernel = in.choice(EstimatorSettings.Kernel.values());
        OptionalDouble scale = optionalNumber(in, 0, Double.MAX_VALUE);
        OptionalInt dimension = optionalCount(in, Limits.DIMENSION);
        OptionalInt samples = optionalCount(in, Limits.SAMPLES);
        double real = in.number();
        double imaginary = in.number();
        try {
            return new Published(method, kernel, scale, dimension, samples, new Shift(real, imaginary));
        } catch (InputException pastLimit) {
            Decoder.require(false);
            throw pastLimit;
        }
    }

    private static OptionalInt optionalCount(Decoder in, int highest) {
        int count = in.integer(0, highest);
        return count == 0 ? OptionalInt.empty() : OptionalInt.of(count);
    }

    static OptionalDouble optionalNumber(Decoder in, double lowest, double highest) {
        double number = in.number();
        Decoder.require(number == 0 || (number >= lowest && number <= highest));
        return number == 0 ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
}
