/** @import { Clock } from "./clock.js" */

/**
 * The lowest and the highest value of one column in each bucket; NaN where it has none.
 *
 * @typedef {object} Curve
 * @property {Float32Array | Float64Array} low
 * @property {Float32Array | Float64Array} high
 * @property {number} digits how many significant digits of a value are true
 */

/**
 * One group's rows in buckets: single rows where there was room, else runs of rows. TraceEncoder.java writes it.
 *
 * @typedef {object} Trace
 * @property {Clock} clock
 * @property {Int32Array} rows the rows in each bucket, negative in the first bucket after an outage
 * @property {Float64Array} from the position of each bucket's first row
 * @property {Float64Array} to the position of each bucket's last row
 * @property {Curve[]} curves
 * @property {unknown} about what the page that wrote the trace has to say about the group
 */

/**
 * @param {string} packed
 * @returns {Promise<Trace>}
 */
export async function unpackTrace(packed) {
  const bytes = await inflate(packed);
  let offset = bytes.indexOf(0) + 1;
  /** @type {{ clock: Clock, buckets: number, runs: number, wide: boolean[], about: unknown }} */
  const { clock, buckets, runs, wide, about } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, offset - 1)));

  /** An array is stored as the first byte of every value, then the second, and so on. */
  const take = (/** @type {number} */ count, /** @type {number} */ width) => {
    const values = new Uint8Array(count * width);
    for (let plane = 0; plane < width; plane++) {
      for (let index = plane; index < values.length; index += width) {
        values[index] = bytes[offset++];
      }
    }
    return values.buffer;
  };

  const rows = new Int32Array(take(buckets, 4));
  const from = new Float64Array(take(buckets, 8));
  for (let bucket = 1; bucket < buckets; bucket++) {
    from[bucket] += from[bucket - 1];
  }
  const lengths = new Float64Array(take(runs, 8));
  const to = withRuns(from, rows, runs, (run, bucket) => from[bucket] + lengths[run]);
  const curves = wide.map((isWide) => {
    const read = (/** @type {number} */ count) =>
      isWide ? new Float64Array(take(count, 8)) : new Float32Array(take(count, 4));
    const low = read(buckets);
    const highs = read(runs);
    return { low, high: withRuns(low, rows, runs, (run) => highs[run]), digits: isWide ? 15 : 7 };
  });
  return { clock, rows, from, to, curves, about };
}

/** @param {string} base64 */
async function inflate(base64) {
  const text = atob(base64);
  const deflated = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    deflated[index] = text.charCodeAt(index);
  }
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * The values of single rows, with other values in the buckets that hold a run of rows.
 *
 * @template {Float32Array | Float64Array} Values
 * @param {Values} values
 * @param {Int32Array} rows
 * @param {number} runs
 * @param {(run: number, bucket: number) => number} valueOfRun
 * @returns {Values}
 */
function withRuns(values, rows, runs, valueOfRun) {
  const result = runs === 0 ? values : /** @type {Values} */ (values.slice());
  for (let bucket = 0, run = 0; run < runs; bucket++) {
    if (Math.abs(rows[bucket]) > 1) {
      result[bucket] = valueOfRun(run++, bucket);
    }
  }
  return result;
}
