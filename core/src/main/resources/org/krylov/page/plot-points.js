/** @import { Curve, Trace } from "./trace.js" */
import { countBelow } from "./numbers.js";

/**
 * The buckets that are drawn as one point: those of one pixel, or a single one where there is room.
 *
 * @typedef {object} PlotPoint
 * @property {number} at from 0 at the left edge of the charts to 1 at the right
 * @property {number} first
 * @property {number} end the bucket after the last; the same as the first in an outage
 * @property {number} rows
 */

/**
 * The points of a range, and one beyond each edge so that the lines run on.
 *
 * @param {Trace} trace
 * @param {number} from
 * @param {number} to
 * @param {number} pixels
 * @returns {PlotPoint[]}
 */
export function plotPoints(trace, from, to, pixels) {
  const start = Math.max(countBelow(trace.to, from) - 1, 0);
  const stop = Math.min(countBelow(trace.from, to) + 1, trace.rows.length);
  const pixel = (to - from) / pixels;
  const crowded = stop - start > 2 * pixels;
  const points = [];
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
      points.push({ at: left - pause / 2, first, end: first, rows: 0 });
    }
    for (const at of (right - left) * pixels > 3 ? [left, right] : [(left + right) / 2]) {
      points.push({ at, first, end, rows });
    }
  }
  return points;
}

/**
 * A curve's lowest and highest value in each point, so that no spike is lost; NaN where it has none.
 *
 * @param {Curve} curve
 * @param {PlotPoint[]} points
 * @returns {Curve}
 */
export function extremes(curve, points) {
  const low = new Float64Array(points.length);
  const high = new Float64Array(points.length);
  points.forEach(({ first, end }, index) => {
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
 * The index of the visible point with rows that is nearest to a place; -1 if there is none.
 *
 * @param {PlotPoint[]} points
 * @param {number} at
 */
export function nearestPoint(points, at) {
  let nearest = -1;
  points.forEach((point, index) => {
    if (isReadable(point) && (nearest < 0 || Math.abs(point.at - at) < Math.abs(points[nearest].at - at))) {
      nearest = index;
    }
  });
  return nearest;
}

/** @param {PlotPoint} point */
export function isReadable(point) {
  return point.rows > 0 && point.at >= 0 && point.at <= 1;
}
