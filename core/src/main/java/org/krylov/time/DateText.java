package org.krylov.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.krylov.settings.TableSettings.DateOrder;

/**
 * Reads dates and times in their common spellings, one text after another. It takes a text apart in one pass, without
 * trying patterns: java.time's formatters are far slower on the one that fits, and throw on all the others.
 */
public final class DateText {
    private static final String SEPARATORS = " -/.,:_\t\u00a0\u202f年月日";
    private static final int MOST_DIGITS = 14;
    private static final int CENTURY_PIVOT = 69;
    private static final int LARGEST_OFFSET = 18 * 3_600;
    private static final int ISO_LENGTH = "2025-03-04 14:30:00".length();
    private static final long NO_CLOCK = -1;

    private final Days days = new Days();
    private final int[] parts = new int[3];
    private final int[] partDigits = new int[3];
    private String text = "";
    private int at;
    private int digits;
    private int partCount;
    private int namedMonth;
    private char separator;
    private long clock;
    private @Nullable ZoneOffset offset;
    private @Nullable ZoneId zone;
    private String regionName = "UTC";
    private ZoneId region = ZoneOffset.UTC;

    /** Takes the text apart, and tells whether it is spelt like a date or a time. */
    public boolean read(String cell) {
        text = cell;
        at = 0;
        partCount = 0;
        namedMonth = 0;
        separator = 0;
        clock = NO_CLOCK;
        offset = null;
        zone = null;
        if (readIso() || readIsoWeek()) {
            return true;
        }
        while (at < text.length()) {
            char next = text.charAt(at);
            if (isDigit(next)) {
                if (!readNumber()) {
                    return false;
                }
            } else if (SEPARATORS.indexOf(next) >= 0) {
                separator = separator == 0 && dateParts() > 0 ? next : separator;
                at++;
            } else if (!readWord()) {
                return false;
            }
        }
        return dateParts() == 0 ? clock != NO_CLOCK && zone == null : dateParts() == 3 || isMonthOnly();
    }

    public TimeAxis axis() {
        if (dateParts() == 0) {
            return TimeAxis.TIME;
        }
        return zone != null ? TimeAxis.ZONED_DATE_TIME : clock == NO_CLOCK ? TimeAxis.DATE : TimeAxis.DATE_TIME;
    }

    public ZoneId zone() {
        return zone == null ? ZoneOffset.UTC : zone;
    }

    /** Whether it starts with day and month as numbers, which may come in either order. */
    boolean needsOrder() {
        return partCount == 3 && partDigits[0] <= 2;
    }

    /** Whether it is spelt like 03.04.2025, which everywhere has the day first. */
    public boolean isDotted() {
        return separator == '.';
    }

    /** One of the three numbers of a date that {@link #needsOrder}. */
    int part(int index) {
        return parts[index];
    }

    boolean hasShortYear() {
        return needsOrder() && partDigits[2] == 2;
    }

    /** The key on {@link #axis}, or the missing key if there is no such day. */
    public long key(DateOrder order) {
        if (dateParts() == 0) {
            return clock;
        }
        long day = day(order);
        if (day == TimeAxis.MISSING) {
            return day;
        }
        long local = day + Math.max(clock, 0);
        if (offset != null) {
            return local - offset.getTotalSeconds() * TimeAxis.SECOND;
        }
        return zone == null ? local : TimeAxis.inZone(local, zone);
    }

    private long day(DateOrder order) {
        boolean yearFirst = partDigits[0] == 4;
        int last = partCount - 1;
        int year = year(yearFirst ? 0 : last);
        if (dateParts() == 2) {
            return days.key(year, namedMonth > 0 ? namedMonth : parts[yearFirst ? 1 : 0], 1);
        }
        if (namedMonth > 0 || yearFirst) {
            return days.key(year, namedMonth > 0 ? namedMonth : parts[1], parts[yearFirst ? last : 0]);
        }
        return order == DateOrder.MONTH_FIRST ? days.key(year, parts[0], parts[1]) : days.key(year, parts[1], parts[0]);
    }

    private int year(int part) {
        if (partDigits[part] == 2) {
            return parts[part] + (parts[part] < CENTURY_PIVOT ? 2000 : 1900);
        }
        return partDigits[part] == 4 ? parts[part] : 0;
    }

    private int dateParts() {
        return partCount + (namedMonth > 0 ? 1 : 0);
    }

    /** 2025-03, 03/2025, March 2025 or Mar-25; but no decimal number, and no code that is far from any year. */
    private boolean isMonthOnly() {
        if (dateParts() != 2 || clock != NO_CLOCK) {
            return false;
        }
        int part = partDigits[0] == 4 ? 0 : partCount - 1;
        if (namedMonth > 0) {
            return partDigits[part] == 4 || (separator == '-' && isDigit(text.charAt(text.length() - 1)));
        }
        return partDigits[part] == 4 && Days.isLikelyYear(parts[part]) && "-/年".indexOf(separator) >= 0;
    }

    /** The short way for 2025-03-04 14:30:00, by far the commonest spelling. It takes all of a text or nothing. */
    private boolean readIso() {
        if (text.length() != ISO_LENGTH
                || text.charAt(4) != '-'
                || text.charAt(7) != '-'
                || (text.charAt(10) != ' ' && text.charAt(10) != 'T')
                || text.charAt(13) != ':'
                || text.charAt(16) != ':') {
            return false;
        }
        int hour = twoDigits(11);
        int minute = twoDigits(14);
        int second = twoDigits(17);
        parts[0] = 100 * twoDigits(0) + twoDigits(2);
        parts[1] = twoDigits(5);
        parts[2] = twoDigits(8);
        if ((parts[0] | parts[1] | parts[2] | hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) {
            return false;
        }
        partCount = 3;
        partDigits[0] = 4;
        clock = ((hour * 60 + minute) * 60 + second) * TimeAxis.SECOND;
        return true;
    }

    private boolean readIsoWeek() {
        Optional<LocalDate> week = text.indexOf('W') > 0 ? Days.ofWeek(text) : Optional.empty();
        week.ifPresent(day -> {
            parts[0] = day.getYear();
            parts[1] = day.getMonthValue();
            parts[2] = day.getDayOfMonth();
            partCount = 3;
            partDigits[0] = 4;
        });
        return week.isPresent();
    }

    /** Far below 0 if they are no digits. */
    private int twoDigits(int position) {
        char tens = text.charAt(position);
        char ones = text.charAt(position + 1);
        return isDigit(tens) && isDigit(ones) ? 10 * (tens - '0') + ones - '0' : -1_000_000;
    }

    private boolean readNumber() {
        int start = at;
        long number = number(MOST_DIGITS);
        if (clock == NO_CLOCK && (dateParts() == 3 || (digits <= 2 && peek() == ':'))) {
            at = start;
            return readClock();
        }
        if (dateParts() == 0 && digits >= 8) {
            at = start;
            int year = (int) number(4);
            return Days.isLikelyYear(year) && addPart(year) && addPart(number(2)) && addPart(number(2));
        }
        return addPart(number);
    }

    private boolean addPart(long number) {
        if (dateParts() >= 3 || digits > 4) {
            return false;
        }
        parts[partCount] = (int) number;
        partDigits[partCount++] = digits;
        return true;
    }

    private boolean readClock() {
        long hour = number(2);
        long minute = clockPart();
        long second = clockPart();
        long micros = 0;
        if ((peek() == '.' || peek() == ',') && isDigit(peek(1))) {
            at++;
            micros = number(6);
            for (int place = digits; place < 6; place++) {
                micros *= 10;
            }
            number(MOST_DIGITS);
        }
        skipSpaces();
        if (skip("am") || skip("a.m.")) {
            hour = hour > 12 ? Integer.MAX_VALUE : hour % 12;
        } else if (skip("pm") || skip("p.m.")) {
            hour = hour > 12 ? Integer.MAX_VALUE : hour % 12 + 12;
        }
        clock = ((hour * 60 + minute) * 60 + second) * TimeAxis.SECOND + micros;
        boolean exists = hour <= 24 && minute < 60 && second <= 60 && (hour < 24 || clock == TimeAxis.DAY);
        return exists && (at == text.length() || readZone());
    }

    /** Two digits, after a colon, a dot, a hyphen or nothing; 0 if they are left out. */
    private long clockPart() {
        boolean dashed = peek() == '-' && text.lastIndexOf(':', at) < 0;
        if ((peek() == ':' || peek() == '.' || dashed) && isDigit(peek(1))) {
            at++;
        }
        return number(2);
    }

    private boolean readZone() {
        skipSpaces();
        int start = at;
        offset = DateWords.zone(word());
        if (offset == null || peek() == '/') {
            offset = null;
            at = start;
        }
        if ((peek() == '+' || peek() == '-') && isDigit(peek(1))) {
            int sign = text.charAt(at++) == '+' ? 1 : -1;
            long seconds = number(2) * 3_600;
            skip(":");
            seconds += number(2) * 60;
            if (seconds > LARGEST_OFFSET) {
                return false;
            }
            offset = ZoneOffset.ofTotalSeconds(sign * (int) seconds);
        }
        zone = offset;
        skipSpaces();
        if (offset != null && peek() == '(' && text.endsWith(")")) {
            at = text.length();
        }
        boolean bracketed = peek() == '[' && text.endsWith("]");
        if (bracketed || (Character.isLetter(peek()) && text.indexOf('/', at) > 0)) {
            return readRegion(bracketed ? text.substring(at + 1, text.length() - 1) : text.substring(at));
        }
        return true;
    }

    private boolean readRegion(String name) {
        if (!name.equals(regionName)) {
            try {
                region = ZoneId.of(name.strip());
                regionName = name;
            } catch (DateTimeException unknown) {
                return false;
            }
        }
        zone = region;
        at = text.length();
        return true;
    }

    private boolean readWord() {
        if (peek() == 'T' && isDigit(peek(1)) && dateParts() == 3) {
            at++;
            return true;
        }
        if (peek() == 'Q' && peek(1) >= '1' && peek(1) <= '4' && !isDigit(peek(2)) && namedMonth == 0) {
            namedMonth = 3 * (peek(1) - '1') + 1;
            at += 2;
            return true;
        }
        String word = word();
        if (DateWords.isFiller(word)) {
            return true;
        }
        if (namedMonth > 0 || partCount == 3 || word.isEmpty()) {
            return false;
        }
        namedMonth = DateWords.month(word, partCount > 0);
        return namedMonth > 0;
    }

    private String word() {
        int start = at;
        while (Character.isLetter(peek())) {
            at++;
        }
        return text.substring(start, at).toLowerCase(Locale.ROOT);
    }

    private long number(int mostDigits) {
        long number = 0;
        for (digits = 0; digits < mostDigits && isDigit(peek()); digits++) {
            number = 10 * number + (text.charAt(at++) - '0');
        }
        return number;
    }

    private boolean skip(String expected) {
        boolean there = text.regionMatches(true, at, expected, 0, expected.length())
                && !Character.isLetter(peek(expected.length()));
        at += there ? expected.length() : 0;
        return there;
    }

    private void skipSpaces() {
        while (Character.isSpaceChar(peek())) {
            at++;
        }
    }

    private char peek() {
        return peek(0);
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
