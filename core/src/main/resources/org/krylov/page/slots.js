/** @import { Curve, Trace } from "./trace.js" */
import { countBelow } from "./numbers.js";

/**
 * The buckets that are drawn as one point: those of one pixel, or a single one where there is room.
 *
 * @typedef {object} Slot
 * @property {number} at from 0 at the left edge of the charts to 1 at the right
 * @property {number} first
 * @property {number} end the bucket after the last; the same as the first in an outage
 * @property {number} rows
 */

/**
 * The slots of a range, and one beyond each edge so that the lines run on.
 *
 * @param {Trace} trace
 * @param {number} from
 * @param {number} to
 * @param {number} pixels
 * @returns {Slot[]}
 */
export function slotsOf(trace, from, to, pixels) {
  const start = Math.max(countBelow(trace.to, from) - 1, 0);
  const stop = Math.min(countBelow(trace.from, to) + 1, trace.rows.length);
  const pixel = (to - from) / pixels;
  const crowded = stop - start > 2 * pixels;
  const slots = [];
  for (let first = start, end = start; first < stop; first = end) {
    const pixelEnd = from + (Math.floor((trace.from[first] - from) / pixel) + 1) * pixel;
    let rows = 0;
    do {
      rows += Math.abs(trace.rows[end++]);
    } while (crowded && end < stop && trace.from[end] < pixelEnd);

    const left = (trace.from[first] - from) / (to - from);
    const right = (trace.to[end - 1] - from) / (to - from);
    if (first > start && trace.rows[first] < 0) {
      const pause = (trace.from[first] - trace.to[first - 1]) / (to - from);
      slots.push({ at: left - pause / 2, first, end: first, rows: 0 });
    }
    for (const at of (right - left) * pixels > 3 ? [left, right] : [(left + right) / 2]) {
      slots.push({ at, first, end, rows });
    }
  }
  return slots;
}

/**
 * A curve's lowest and highest value in each slot, so that no spike is lost; NaN where it has none.
 *
 * @param {Curve} curve
 * @param {Slot[]} slots
 * @returns {Curve}
 */
export function extremes(curve, slots) {
  const low = new Float64Array(slots.length);
  const high = new Float64Array(slots.length);
  slots.forEach(({ first, end }, index) => {
    let lowest = Infinity;
    let highest = -Infinity;
    for (let bucket = first; bucket < end; bucket++) {
      lowest = curve.low[bucket] < lowest ? curve.low[bucket] : lowest;
      highest = curve.high[bucket] > highest ? curve.high[bucket] : highest;
    }
    low[index] = lowest <= highest ? lowest : NaN;
    high[index] = lowest <= highest ? highest : NaN;
  });
  return { low, high, digits: curve.digits };
}

/**
 * The index of the visible slot with rows that is nearest to a place; -1 if there is none.
 *
 * @param {Slot[]} slots
 * @param {number} at
 */
export function nearestSlot(slots, at) {
  let nearest = -1;
  slots.forEach((slot, index) => {
    if (isReadable(slot) && (nearest < 0 || Math.abs(slot.at - at) < Math.abs(slots[nearest].at - at))) {
      nearest = index;
    }
  });
  return nearest;
}

/** @param {Slot} slot */
export function isReadable(slot) {
  return slot.rows > 0 && slot.at >= 0 && slot.at <= 1;
}
