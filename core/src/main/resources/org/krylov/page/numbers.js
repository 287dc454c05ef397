/**
 * A number with at most so many significant digits, the same in every locale.
 *
 * @param {number} value
 * @param {number} digits
 */
export function formatNumber(value, digits) {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e12 || size < 1e-5)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }
  const whole = Math.ceil(Math.log10(size + 1));
  return (value + 0).toLocaleString("en-US", { maximumSignificantDigits: Math.max(digits, whole) });
}

/**
 * A short form for axes and lists: 25k, 1.5M.
 *
 * @param {number} value
 * @param {number} digits
 * @param {number} [size] that decides the form, so that the numbers of one axis share it
 */
export function formatShort(value, digits, size = Math.abs(value)) {
  if (value === 0) {
    return "0";
  }
  if (size >= 1e9 || size < 1e-4) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
  }
  if (size >= 1e6) {
    return `${formatNumber(value / 1e6, digits)}M`;
  }
  return size >= 1e4 ? `${formatNumber(value / 1e3, digits)}k` : formatNumber(value, digits);
}

/**
 * @param {number} count
 * @param {string} noun in the singular
 */
export function counted(count, noun) {
  return `${formatNumber(count, 1)} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {number} least the smallest of 1, 2 and 5 times a power of ten that reaches this is returned */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * The multiples of a step within a range.
 *
 * @param {number} step
 * @param {number} from
 * @param {number} to
 */
export function multiples(step, from, to) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}

/**
 * @param {number} value
 * @param {number} lowest
 * @param {number} highest
 */
export function clamp(value, lowest, highest) {
  return Math.max(lowest, Math.min(highest, value));
}

/**
 * How many of the rising values are below a bound.
 *
 * @param {ArrayLike<number>} rising
 * @param {number} bound
 */
export function countBelow(rising, bound) {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rising[middle] < bound) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}
