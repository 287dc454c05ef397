package org.krylov.model;

import java.util.Optional;
import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.time.Pace;

/**
 * What a model file says of a group, apart from its operators.
 *
 * @param name as in {@link org.krylov.series.GroupKey#id}
 * @param unseen whether it stands for all groups that a shared model has not seen, instead of a named one
 */
record GroupEntry(Optional<String> name, boolean unseen, Pace pace) {
    byte[] toBytes() {
        Encoder out = new Encoder().flag(unseen).flag(name.isPresent());
        name.ifPresent(out::text);
        return out.flag(pace.calendar()).number(pace.step()).number(pace.gap()).toBytes();
    }

    static GroupEntry fromBytes(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        boolean unseen = in.flag();
        Optional<String> name = in.flag() ? Optional.of(in.text()) : Optional.empty();
        boolean calendar = in.flag();
        Pace pace = new Pace(in.number(), in.positive(), calendar);
        Decoder.require(pace.step() >= 0);
        in.requireEnd();
        return new GroupEntry(name, unseen, pace);
    }
}
