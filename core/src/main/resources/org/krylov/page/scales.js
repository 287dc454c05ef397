/** @import { Tick } from "./clock.js" */
import { formatNumber, formatShort, multiples, roundStep } from "./numbers.js";

/**
 * @typedef {object} Scale
 * @property {(value: number) => number} place from 0 at the bottom of a chart to 1 at the top
 * @property {Tick[]} ticks
 * @property {string} note what the reader must know to read the ticks
 */

/** @typedef {(lowest: number, highest: number, pixels: number) => Scale} Scaler */

const MARGIN = 0.06;
const TICK_PIXELS = 17;

/** @type {Scaler} */
export function linearScale(lowest, highest, pixels) {
  // Halves keep the distance between the largest numbers finite.
  const flat = !(highest / 2 - lowest / 2 > Math.abs(highest) * 1e-15 + 1e-300);
  if (flat) {
    return { place: () => 0.5, ticks: [{ at: 0.5, label: formatShort(highest, 4) }], note: "" };
  }
  const half = highest / 2 - lowest / 2;
  const place = (/** @type {number} */ value) => MARGIN + ((1 - 2 * MARGIN) * (value / 2 - lowest / 2)) / half;
  const step = roundStep(half * ((2 * TICK_PIXELS) / Math.min(pixels, 60 + pixels / 4)));
  const round = multiples(step, lowest - half * MARGIN, highest + half * MARGIN);
  const values = round.length > 1 ? round : [lowest, highest];
  const level = Math.max(Math.abs(lowest), Math.abs(highest)) / step;
  const base = level > 1e4 ? values[0] : 0;
  const digits = base === 0 ? Math.max(Math.ceil(Math.log10(level)) + 1, 2) : 2;
  const size = Math.max(...values.map((value) => Math.abs(value - base)));
  return {
    place,
    ticks: values.map((value) => ({
      at: place(value),
      label: (base === 0 ? "" : "+") + formatShort(value - base, digits, size),
    })),
    note: base === 0 ? "" : `axis from ${formatNumber(base, 15)}`,
  };
}

/**
 * Nearly linear up to the threshold and ever more compressed above it, so that the threshold stays in sight beside
 * scores of any size.
 *
 * @param {number} threshold
 * @returns {Scaler}
 */
export function scoreScaler(threshold) {
  const unit = Math.abs(threshold) || 1;
  const squeeze = (/** @type {number} */ score) =>
    Math.asinh(Math.asinh(score / Math.max(unit, Math.abs(score) / 1e300)));
  return (lowest, highest, pixels) => {
    const bottom = Math.min(lowest, 0);
    const top = Math.max(highest, threshold + unit / 3);
    if (top <= 4 * unit && bottom >= -4 * unit) {
      return linearScale(bottom, top, pixels);
    }
    const place = (/** @type {number} */ score) =>
      MARGIN + ((1 - 2 * MARGIN) * (squeeze(score) - squeeze(bottom))) / (squeeze(top) - squeeze(bottom));
    const powers = multiples(1, Math.log10(unit) - 1, Math.log10(Math.max(top, -bottom)))
      .reverse()
      .map((power) => 10 ** power);
    const round = [1, 5, 2].flatMap((factor) => powers.flatMap((power) => [factor * power, -factor * power]));
    /** @type {Tick[]} */
    const ticks = [];
    for (const score of [0, threshold, ...round].filter((value) => value >= bottom && value <= top)) {
      if (ticks.every((tick) => Math.abs(tick.at - place(score)) * pixels >= TICK_PIXELS)) {
        ticks.push({ at: place(score), label: formatShort(score, 3) });
      }
    }
    return { place, ticks, note: "compressed axis" };
  };
}
