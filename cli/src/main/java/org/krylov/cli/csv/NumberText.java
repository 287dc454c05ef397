package org.krylov.cli.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;

/**
 * Reads numbers as spreadsheets show them, one cell after another: 1,234.5, 1 234,5, (12), 12-, 1.2E+03, $12, 12 kW.
 * Each is brought to its plain form, which has only a sign, the digits, a point and an exponent.
 */
final class NumberText {
    private static final int LONGEST = 400;
    private static final int LONG_DIGITS = 19;
    private static final int EXACT_DIGITS = 15;
    private static final int UNKNOWN = -1;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14
    };
    private static final int LONGEST_UNIT = 8;
    private static final int FULL_WIDTH_OFFSET = '０' - '0';
    private static final Pattern UNIT =
            Pattern.compile("[\\p{Sc}%‰℃℉]|°[CF]?| ([\\p{L}\\p{Sc}\\p{So}\\p{No}%‰/·]|(?<=m)[23])+");

    private final char[] plain = new char[LONGEST + 1];
    private char[] chars = plain;
    private int at;
    private int end;
    private int length;
    private int digits;
    private int places;
    private long whole;
    private boolean integer;
    private boolean marked;
    private boolean respelt;
    private String unit = "";
    private String knownUnit = "";

    /** Whether the text is a number, with this decimal mark and the other one between thousands. */
    boolean read(char[] text, int from, int to, char decimal) {
        unit = "";
        return readPlain(text, from, to, decimal)
                || (!startsAsDate(text, from, to) && readAnySpelling(text, from, to, decimal));
    }

    /** No number goes on as 2025-03, 14/03 or 9:05 do, so a time column is spared the long way. */
    private static boolean startsAsDate(char[] text, int from, int to) {
        int next = from;
        while (next < to && isDigit(text[next])) {
            next++;
        }
        return next > from && next + 1 < to && "-/:".indexOf(text[next]) >= 0 && isDigit(text[next + 1]);
    }

    /** The short way for a minus, digits and a decimal mark between them, which is nearly all that files hold. */
    private boolean readPlain(char[] text, int from, int to, char decimal) {
        int count = to - from;
        if (count == 0 || count > LONG_DIGITS) {
            return false;
        }
        int first = text[from] == '-' ? 1 : 0;
        int mark = 0;
        long sum = 0;
        plain[0] = '-';
        for (int i = first; i < count; i++) {
            char next = text[from + i];
            if (isDigit(next)) {
                plain[i] = next;
                sum = 10 * sum + (next - '0');
            } else if (next == decimal && mark == 0 && i > first && i < count - 1) {
                plain[i] = '.';
                mark = i;
            } else {
                return false;
            }
        }
        length = count;
        whole = sum;
        marked = mark > 0;
        integer = !marked;
        respelt = marked && decimal != '.';
        digits = count - first - (marked ? 1 : 0);
        places = marked ? count - 1 - mark : 0;
        return digits > 0;
    }

    private boolean readAnySpelling(char[] text, int from, int to, char decimal) {
        places = UNKNOWN;
        chars = text;
        at = from;
        end = to;
        length = 0;
        digits = 0;
        whole = 0;
        integer = true;
        marked = false;
        respelt = false;
        if (to - from > LONGEST) {
            return false;
        }
        boolean bracketed = !isDigit(peek(0)) && readOpening();
        if (!readWholePart(decimal == '.' ? ',' : '.')) {
            return false;
        }
        if (peek(0) == decimal && (decimal == '.' || isDigit(peek(1)))) {
            readFraction(decimal);
        }
        if (digits == 0) {
            return false;
        }
        readExponent();
        return (at == end && !bracketed) || readClosing(bracketed);
    }

    boolean read(String text, char decimal) {
        return read(text.toCharArray(), 0, text.length(), decimal);
    }

    /** Where both the digits and the power of ten are exact doubles, one division rounds correctly. */
    double value() {
        if (places != UNKNOWN && digits <= EXACT_DIGITS) {
            double size = whole / POWERS_OF_TEN[places];
            return plain[0] == '-' ? -size : size;
        }
        return NumberInput.parseDouble(plain, 0, length, true);
    }

    /** Whether it has neither fraction nor exponent, and fits a long. */
    boolean isInteger() {
        return integer && digits <= LONG_DIGITS && whole >= 0;
    }

    long integer() {
        return plain[0] == '-' ? -whole : whole;
    }

    /** Whether it has a point or a comma, so that its value depends on which is the decimal mark. */
    boolean isMarked() {
        return marked;
    }

    /** Whether its one mark cannot stand between thousands, going by the digits after it. False if in doubt. */
    boolean isSurelyFraction() {
        return places > 0 && places != 3;
    }

    /** Whether the plain form differs from the text. */
    boolean isRespelt() {
        return respelt;
    }

    String plain() {
        return new String(plain, 0, length);
    }

    /** The unit or currency beside the number; empty if there is none. */
    String unit() {
        return unit;
    }

    /** Reads what precedes the digits, and tells whether a bracket was opened. */
    private boolean readOpening() {
        skipSpaces();
        readCurrency();
        char sign = peek(0);
        if (sign == '-' || sign == '+' || sign == '(') {
            plain[length++] = sign == '+' ? '+' : '-';
            at++;
            readCurrency();
        }
        return sign == '(';
    }

    private void readCurrency() {
        if (unit.isEmpty() && Character.getType(peek(0)) == Character.CURRENCY_SYMBOL) {
            unit = String.valueOf(chars[at++]);
            skipSpaces();
        }
    }

    /** Groups have three digits. With commas, all but the last may have two, as in India. */
    private boolean readWholePart(char thousands) {
        int group = readDigits();
        char mark = peek(0);
        if ((mark != thousands && mark != ' ' && mark != '\'') || !isDigit(peek(1))) {
            return true;
        }
        if (group == 0 || group > 3 || plain[length - group] == '0') {
            return false;
        }
        marked = mark == thousands;
        respelt = true;
        do {
            at++;
            group = readDigits();
        } while (peek(0) == mark && isDigit(peek(1)) && (group == 3 || (group == 2 && mark == ',')));
        return group == 3;
    }

    private void readFraction(char decimal) {
        plain[length++] = '.';
        at++;
        integer = false;
        marked = true;
        respelt |= decimal != '.';
        readDigits();
    }

    private void readExponent() {
        if ((peek(0) | ' ') != 'e') {
            return;
        }
        int marks = peek(1) == '-' || peek(1) == '+' ? 2 : 1;
        if (isDigit(peek(marks))) {
            for (int i = 0; i < marks; i++, at++) {
                plain[length++] = peek(0);
            }
            integer = false;
            readDigits();
        }
    }

    /** Reads what follows the digits: a bracket or a minus, and a unit. */
    private boolean readClosing(boolean bracketed) {
        respelt = true;
        while (end > at && Cells.isPadding(chars[end - 1])) {
            end--;
        }
        char last = end > at ? peek(end - 1 - at) : 0;
        if (bracketed != (last == ')')) {
            return false;
        }
        if (last == '-' && plain[0] != '-' && plain[0] != '+') {
            System.arraycopy(plain, 0, plain, 1, length++);
            plain[0] = '-';
            end--;
        } else if (bracketed) {
            end--;
        }
        return at == end || readUnit();
    }

    private boolean readUnit() {
        if (!unit.isEmpty() || end - at > LONGEST_UNIT || isDigit(peek(1)) || isDigit(peek(0))) {
            return false;
        }
        String text = (peek(0) == ' ' ? ' ' : chars[at]) + new String(chars, at + 1, end - at - 1);
        if (!text.equals(knownUnit) && !UNIT.matcher(text).matches()) {
            return false;
        }
        knownUnit = text;
        unit = text.strip();
        return true;
    }

    private int readDigits() {
        int count = 0;
        long sum = whole;
        for (char next = peek(0); isDigit(next); next = peek(++count)) {
            plain[length + count] = next;
            sum = 10 * sum + (next - '0');
        }
        whole = sum;
        at += count;
        length += count;
        digits += count;
        return count;
    }

    private void skipSpaces() {
        while (peek(0) == ' ') {
            at++;
            respelt = true;
        }
    }

    private char peek(int ahead) {
        char next = at + ahead < end ? chars[at + ahead] : 0;
        return next <= Byte.MAX_VALUE ? next : inAscii(next);
    }

    private char inAscii(char other) {
        respelt = true;
        if (other >= '！' && other <= '～') {
            return (char) (other - FULL_WIDTH_OFFSET);
        }
        if (Character.isDigit(other)) {
            return (char) ('0' + Character.digit(other, 10));
        }
        return switch (other) {
            case '−', '–' -> '-';
            case '’' -> '\'';
            default -> Character.isSpaceChar(other) ? ' ' : other;
        };
    }

    private static boolean isDigit(char next) {
        return next >= '0' && next <= '9';
    }
}
