import { countBelow, multiples, roundStep } from "./numbers.js";

/**
 * How positions on the time axis read. A position only ever rises; what the table's clock showed there is the position
 * plus a shift, which changes with daylight saving time. The browser's own time zone plays no part.
 *
 * @typedef {object} Clock
 * @property {"row" | "count" | "number" | "date" | "time" | "dateTime" | "zoned"} kind the last four count milliseconds
 * @property {string} origin what a count adds to its position, as text because it may pass 2^53
 * @property {number} step the usual distance between two rows
 * @property {number[]} shiftStarts
 * @property {number[]} shifts
 */

/** @typedef {{ at: number, label: string }} Tick */

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
const MONTH = 30.44 * DAY;
const FIRST_MONDAY = 4 * DAY;
const CLOCK_STEPS = [
  ...[1, 2, 5, 15, 30].flatMap((count) => [count * SECOND, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14].map((count) => count * DAY),
].sort((a, b) => a - b);

/**
 * The time at a position, as precise as the rows need.
 *
 * @param {Clock} clock
 * @param {number} position
 */
export function timeLabel(clock, position) {
  if (clock.kind === "number") {
    return String(Number(position.toPrecision(14)));
  }
  if (clock.kind === "row" || clock.kind === "count") {
    return String(BigInt(clock.origin) + BigInt(Math.round(position)));
  }
  const shift = shiftAt(clock, position);
  const { date, time } = wallClock(position + shift);
  if (clock.kind === "date") {
    return date;
  }
  if (clock.kind === "time") {
    return time;
  }
  const offset = `${shift < 0 ? "-" : "+"}${wallClock(Math.abs(shift)).time}`;
  return clock.kind === "zoned" ? `${date} ${time} ${offset}` : `${date} ${time}`;
}

/**
 * Round times within a range, far enough apart for their labels.
 *
 * @param {Clock} clock
 * @param {number} from
 * @param {number} to
 * @param {number} pixels
 * @returns {Tick[]}
 */
export function timeTicks(clock, from, to, pixels) {
  const perPixel = (to - from) / pixels;
  if (clock.kind === "row" || clock.kind === "count" || clock.kind === "number") {
    const least = perPixel * Math.max(70, 9 * timeLabel(clock, to).length);
    const step = roundStep(clock.kind === "number" ? least : Math.max(least, 1));
    return multiples(step, from, to).map((at) => ({ at, label: timeLabel(clock, at) }));
  }
  const least = Math.max(perPixel * 84, clock.kind === "date" ? DAY : 0);
  const ticks = [];
  for (const wall of roundTimes(least, from + shiftAt(clock, from), to + shiftAt(clock, to))) {
    const at = wall - shiftAt(clock, wall - shiftAt(clock, wall));
    const { date, time } = wallClock(wall);
    const calendar = least > 14 * DAY ? date.slice(0, least > 6 * MONTH ? -6 : -3) : date;
    if (at >= from && at <= to) {
      ticks.push({ at, label: time === "00:00" && clock.kind !== "time" ? calendar : time });
    }
  }
  return ticks;
}

/**
 * @param {number} least the shortest distance between two of them
 * @param {number} from
 * @param {number} to
 */
function roundTimes(least, from, to) {
  const step = least < SECOND / 2 ? roundStep(least) : CLOCK_STEPS.find((candidate) => candidate >= least);
  if (step !== undefined) {
    const phase = step >= WEEK ? FIRST_MONDAY : 0;
    return multiples(step, from - phase, to - phase).map((time) => time + phase);
  }
  const months = [1, 2, 3, 6].find((count) => count * MONTH >= least) ?? 12 * Math.ceil(roundStep(least / MONTH / 12));
  const monthOf = (/** @type {number} */ time) => 12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  return multiples(months, monthOf(from), monthOf(to)).map((month) => new Date(0).setUTCFullYear(0, month, 1));
}

/**
 * @param {Clock} clock
 * @param {number} position
 */
function shiftAt(clock, position) {
  const next = countBelow(clock.shiftStarts, position);
  return clock.shifts[clock.shiftStarts[next] === position ? next : Math.max(next - 1, 0)] ?? 0;
}

/** @param {number} milliseconds */
function wallClock(milliseconds) {
  const microseconds = Math.round((milliseconds - Math.floor(milliseconds)) * 1000);
  const whole = new Date(Math.floor(milliseconds) + Math.floor(microseconds / 1000));
  const [date, time = ""] = (whole.toJSON() ?? "").slice(0, -1).split("T");
  const exact = time + String(microseconds % 1000).padStart(3, "0");
  return { date, time: exact.replace(/(\.000)?000$/, "").replace(/^(\d\d:\d\d):00$/, "$1") };
}
