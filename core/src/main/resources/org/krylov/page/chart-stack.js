/** @import { Chart, Shade } from "./chart.js" */
/** @import { PlotPoint } from "./plot-points.js" */
/** @import { Trace } from "./trace.js" */
import { timeLabel, timeTicks } from "./clock.js";
import { byId, element } from "./dom.js";
import { GUTTER, plotWidth } from "./chart.js";
import { clamp, counted } from "./numbers.js";
import { isReadable, nearestPoint, plotPoints } from "./plot-points.js";

const FEWEST_STEPS = 6;
const PICK_PIXELS = 6;

/** A stack of charts on one time axis: the range in view and the cursor. */
export class ChartStack {
  #trace;
  #charts;
  #onPick;
  #whole;
  #from = 0;
  #to = 1;
  #cursor = -1;
  /** @type {Shade[]} */
  #shades = [];
  /** @type {PlotPoint[]} */
  #points = [];

  /**
   * @param {Trace} trace
   * @param {Chart[]} scrolling
   * @param {Chart[]} pinned charts that stay in sight below the others
   * @param {(shade: number) => void} onPick told which shade was clicked
   * @param {number} [until] where the axis ends, if that is after the last row
   */
  constructor(trace, scrolling, pinned, onPick, until = -Infinity) {
    this.#trace = trace;
    this.#charts = [...scrolling, ...pinned];
    this.#onPick = onPick;
    const [first, last] = [trace.from[0], Math.max(trace.to[trace.to.length - 1], until)];
    const margin = Math.max((last - first) * 0.005, trace.clock.step / 2);
    this.#whole = { from: first - margin, length: last - first + 2 * margin };
    byId("signals").append(...scrolling.map((chart) => chart.root));
    byId("pinned").append(...pinned.map((chart) => chart.root));
    byId("stack").style.setProperty("--signals", String(scrolling.length));
  }

  /** @param {Shade[]} shades by position, the most important first; they appear with the next range */
  shade(shades) {
    this.#shades = shades;
    const places = new Map(
      shades.map(({ from, to }) => {
        const [left, right] = [from, to].map((end) => (100 * (end - this.#whole.from)) / this.#whole.length);
        return [left.toFixed(1), right - left];
      }),
    );
    const marks = [...places].map(([left, width]) => {
      const mark = element("i", {});
      Object.assign(mark.style, { left: `${left}%`, width: `${width}%` });
      return mark;
    });
    byId("overview-marks").replaceChildren(...marks);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  show(from, to) {
    const shortest = Math.max(FEWEST_STEPS * this.#trace.clock.step, Math.abs(to) * 1e-13);
    const length = Math.min(Math.max(to - from, shortest), this.#whole.length);
    this.#from = clamp((from + to - length) / 2, this.#whole.from, this.#whole.from + this.#whole.length - length);
    this.#to = this.#from + length;
    this.draw();
  }

  showAll() {
    this.show(this.#whole.from, this.#whole.from + this.#whole.length);
  }

  /**
   * @param {number} left from 0 at the left edge of the plots to 1 at the right
   * @param {number} right
   */
  showPlaces(left, right) {
    const length = this.#to - this.#from;
    this.show(this.#from + left * length, this.#from + right * length);
  }

  /**
   * @param {number} factor by which the range grows
   * @param {number} place that stays where it is
   */
  zoom(factor, place) {
    this.showPlaces(place - factor * place, place + factor * (1 - place));
  }

  /** @param {number} widths of the plots */
  pan(widths) {
    const farthest = this.#whole.length / (this.#to - this.#from);
    const shift = clamp(widths, -farthest, farthest);
    this.showPlaces(shift, 1 + shift);
  }

  /** @param {number} share of the whole series */
  centreOn(share) {
    this.pan((this.#whole.from + share * this.#whole.length - this.#from) / (this.#to - this.#from) - 0.5);
  }

  /** @param {number} place */
  pickShade(place) {
    const position = this.#from + place * (this.#to - this.#from);
    const reach = (PICK_PIXELS * (this.#to - this.#from)) / plotWidth();
    const picked = this.#shades.findIndex(({ from, to }) => position >= from - reach && position <= to + reach);
    if (picked >= 0) {
      this.#onPick(picked);
    }
  }

  /** @param {number | undefined} place of the pointer, if it is over the charts */
  pointAt(place) {
    this.#moveCursor(place === undefined ? -1 : nearestPoint(this.#points, place));
  }

  /** @param {-1 | 1} direction */
  stepCursor(direction) {
    let point = this.#cursor < 0 ? nearestPoint(this.#points, 0.5) : this.#cursor + direction;
    while (point in this.#points && !isReadable(this.#points[point])) {
      point += direction;
    }
    if (point in this.#points) {
      byId("spoken").textContent = this.#moveCursor(point);
    }
  }

  draw() {
    const pixels = plotWidth();
    const placeOf = (/** @type {number} */ position) => (position - this.#from) / (this.#to - this.#from);
    const half = this.#trace.clock.step / 2;
    this.#points = plotPoints(this.#trace, this.#from, this.#to, pixels);
    const ticks = timeTicks(this.#trace.clock, this.#from, this.#to, pixels).map(({ at, label }) => ({
      at: placeOf(at),
      label,
    }));
    const shades = this.#shades
      .map((shade) => ({
        ...shade,
        from: placeOf(shade.from - half),
        to: placeOf(shade.to + half),
        peak: placeOf(shade.peak),
      }))
      .filter((shade) => shade.to >= 0 && shade.from <= 1);
    const width = pixels + GUTTER.left + GUTTER.right;
    this.#charts.forEach((chart) => chart.draw({ points: this.#points, ticks, shades, width }));

    const labels = ticks
      .filter(({ at, label }) => (1 - at) * pixels + GUTTER.right > 3.4 * label.length)
      .map(({ at, label }) => {
        const text = element("span", {}, label);
        text.style.left = `${GUTTER.left + at * pixels}px`;
        return text;
      });
    byId("axis").replaceChildren(...labels);
    Object.assign(byId("overview").style, { marginLeft: `${GUTTER.left}px`, width: `${pixels}px` });
    Object.assign(byId("overview-window").style, {
      left: `${(100 * (this.#from - this.#whole.from)) / this.#whole.length}%`,
      width: `${(100 * (this.#to - this.#from)) / this.#whole.length}%`,
    });
    // Some systems hide the scroll bar.
    const { scrollHeight, clientHeight, childElementCount } = byId("signals");
    byId("more").textContent = scrollHeight > clientHeight + 1 ? `Scroll for all ${childElementCount} signals` : "";
    this.#describeRange();
    this.#moveCursor(-1);
  }

  destroy() {
    this.#charts.forEach((chart) => chart.destroy());
  }

  #describeRange() {
    const visible = this.#points.filter(isReadable);
    const [first, end] = [visible[0]?.first ?? 0, visible.at(-1)?.end ?? 0];
    byId("range").textContent = end > first ? this.#timesOf(first, end) : "No rows in this range";
    const longest = this.#trace.rows.subarray(first, end).reduce((most, rows) => Math.max(most, Math.abs(rows)), 1);
    const isEnlarged = longest > 1 && end - first < plotWidth();
    byId("detail").textContent = isEnlarged ? `bands span the extremes of up to ${counted(longest, "row")}` : "";
  }

  /**
   * @param {number} index of a point, or -1
   * @returns {string} what the cursor reads
   */
  #moveCursor(index) {
    this.#cursor = index;
    const values = this.#charts.map((chart) => chart.read(index));
    byId("cursor").hidden = index < 0;
    byId("moment").textContent = "";
    if (index >= 0) {
      const { at, first, end, rows } = this.#points[index];
      byId("cursor").style.left = `${GUTTER.left + at * plotWidth()}px`;
      byId("moment").textContent = this.#timesOf(first, end) + (rows > 1 ? ` (${counted(rows, "row")})` : "");
    }
    return [byId("moment").textContent, ...values].join(", ");
  }

  /**
   * @param {number} first bucket
   * @param {number} end the bucket after the last
   */
  #timesOf(first, end) {
    const { clock, from, to } = this.#trace;
    const ends = [...new Set([timeLabel(clock, from[first]), timeLabel(clock, to[end - 1])])];
    return (clock.kind === "row" ? `Row${ends.length > 1 ? "s" : ""} ` : "") + ends.join(" to ");
  }
}
