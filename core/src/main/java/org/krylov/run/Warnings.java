package org.krylov.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers a run's warnings into one short message. Any thread may add to it; the order of adding does not matter. */
public final class Warnings {
    private static final String NOTE = "Note: ";
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_NAMES = 8;

    private final Map<Topic, Count> counts =
            new TreeMap<>(Comparator.comparingInt(Topic::rank).thenComparing(Topic::one));
    private final Set<String> sentences = new TreeSet<>();

    /**
     * Something that may happen many times and is said once. In its wordings, <code>{n}</code> stands for the count and
     * <code>{first}</code> for the first example.
     *
     * @param rank topics of a lower rank come first in the message
     * @param one the wording for a count of 1
     * @param isNote whether it only says what was chosen for the user. Notes come last, after the word "Note"
     */
    public record Topic(int rank, String one, String many, boolean isNote) {
        public Topic(int rank, String one, String many) {
            this(rank, one, many, false);
        }

        /** A note, which is counted at most once. */
        public static Topic note(int rank, String wording) {
            return new Topic(rank, wording, wording, true);
        }

        /** A topic that is counted at most once. */
        public static Topic once(int rank, String wording) {
            return new Topic(rank, wording, wording);
        }
    }

    private record Count(long count, long position, String example) {}

    /** A user's text as a message shows it: in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** The first few of the user's names, each as {@link #quote} shows it. */
    public static String list(List<String> names) {
        return names.stream().limit(MOST_NAMES).map(Warnings::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }

    /** Whether a run's message holds only notes, and so tells of nothing wrong. */
    public static boolean isNote(String message) {
        return message.startsWith(NOTE);
    }

    /** Adds a whole sentence, which follows those of the topics. */
    public synchronized void add(String sentence) {
        sentences.add(sentence);
    }

    /** Counts cases of a topic; a count of 0 adds nothing. The example of the lowest position is the one shown. */
    public synchronized void add(Topic topic, long count, long position, Supplier<String> example) {
        if (count == 0) {
            return;
        }
        Count before = counts.get(topic);
        long total = before == null ? count : before.count() + count;
        counts.put(
                topic,
                before == null || position < before.position()
                        ? new Count(total, position, example.get())
                        : new Count(total, before.position(), before.example()));
    }

    /** All that was added, a sentence or two a topic; empty if there is nothing to say. */
    public synchronized Optional<String> message() {
        List<String> parts = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        counts.forEach((topic, counted) -> (topic.isNote() ? notes : parts)
                .add((counted.count() == 1 ? topic.one() : topic.many())
                        .replace("{n}", Long.toString(counted.count()))
                        .replace("{first}", counted.example())));
        parts.addAll(sentences);
        if (!notes.isEmpty()) {
            parts.add(NOTE + String.join(" ", notes));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", parts));
    }
}
