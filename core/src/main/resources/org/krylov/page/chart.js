/** @import { Tick } from "./clock.js" */
/** @import { Scale, Scaler } from "./scales.js" */
/** @import { PlotPoint } from "./plot-points.js" */
/** @import { Curve } from "./trace.js" */
import { byId, element } from "./dom.js";
import { formatNumber } from "./numbers.js";
import { extremes, isReadable } from "./plot-points.js";

/**
 * @typedef {object} Layer
 * @property {Curve} curve
 * @property {"signal" | "score" | "threshold" | "forecast" | "interval" | "band" | "flagged"} look
 * @property {string} label what its value is called; empty for the value that the chart is named after
 * @property {boolean} [keyless] whether another chart's key explains it already
 * @property {string} [meaning] what the key adds to the label
 */

/**
 * A shaded stretch of time, with its label at the peak.
 *
 * @typedef {{ from: number, to: number, peak: number, label: string, look: "event" | "chosen" | "future" }} Shade
 */

/**
 * What all charts draw at one moment. Places run from 0 at the left edge to 1 at the right.
 *
 * @typedef {{ points: PlotPoint[], ticks: Tick[], shades: Shade[], width: number }} Scene
 */

/** The pixels left and right of the plots. */
export const GUTTER = { left: 58, right: 14 };

/** The pixels that the time axis spans. */
export function plotWidth() {
  return Math.max(byId("signals").clientWidth - GUTTER.left - GUTTER.right, 20);
}

const FONT = "11px Roboto, system-ui, sans-serif";
const GRID = { stroke: "#e7eaee", width: 1 };
const STROKES = {
  signal: "#2263ad",
  score: "#39414e",
  threshold: "#b3261e",
  forecast: "#b8480f",
  interval: "#e9b797",
  band: "#bcd3ea",
  flagged: "#d92d20",
};
const SHADES = { event: "#f5b52e38", chosen: "#f5b52e4d", future: "#64748b12" };
const NARROWEST_SHADE = 4;

/**
 * A chart's first layers are drawn last, so that no interval or band covers its line.
 *
 * @template Item
 * @param {Item[]} layers
 */
function backToFront(layers) {
  return [...layers].reverse();
}

/** One chart of the stack, with its name and the values under the cursor above it. */
export class Chart {
  #layers;
  #scaler;
  #labelsShades;
  #uplot;
  #badge = element("span", { class: "badge" });
  #values = element("span", { class: "values" });
  #note = element("span", { class: "axis-note" });
  #plot = element("div", { class: "plot" });
  /** @type {Scene} */
  #scene = { points: [], ticks: [], shades: [], width: 0 };
  /** @type {Tick[]} */
  #ticks = [];
  /** @type {Curve[]} */
  #shown = [];

  /**
   * @param {string} name
   * @param {Layer[]} layers
   * @param {Scaler} scaler
   * @param {boolean} labelsShades
   */
  constructor(name, layers, scaler, labelsShades) {
    this.name = name;
    this.#layers = layers;
    this.#scaler = scaler;
    this.#labelsShades = labelsShades;
    const keys = layers
      .filter((layer) => layer.label !== "" && !layer.keyless)
      .map((layer) =>
        element("span", { class: `key ${layer.look}` }, [layer.label, layer.meaning].filter(Boolean).join(": ")),
      );
    const heading = element("h3", { title: name }, name);
    const head = element("div", { class: "chart-head" }, heading, this.#badge, this.#values, this.#note, ...keys);
    this.root = element("div", { class: "chart" }, head, this.#plot);
    this.#uplot = new uPlot(this.#options(), [[], ...layers.flatMap(() => [[], []])], this.#plot);
  }

  /** @param {string} reason why this chart stands out; empty if it does not */
  stress(reason) {
    this.#badge.textContent = reason;
    this.root.classList.toggle("stressed", reason !== "");
  }

  /** @param {Scene} scene */
  draw(scene) {
    const height = Math.max(this.#plot.clientHeight, 20);
    this.#scene = scene;
    this.#shown = this.#layers.map((layer) => extremes(layer.curve, scene.points));
    const scale = this.#scale(height);
    this.#ticks = scale.ticks;
    this.#note.textContent = scale.note;
    const placed = backToFront(this.#shown)
      .flatMap((curve) => [curve.high, curve.low])
      .map((values) => Array.from(values, (value) => (Number.isNaN(value) ? null : scale.place(value))));
    this.#uplot.setSize({ width: scene.width, height });
    this.#uplot.setData([scene.points.map((point) => point.at), ...placed]);
    this.#uplot.redraw(false, true);
  }

  /** @param {number} point whose values to show; -1 for none */
  read(point) {
    const parts = this.#shown.flatMap(({ low, high, digits }, index) => {
      if (point < 0 || Number.isNaN(low[point])) {
        return [];
      }
      const { look, label } = this.#layers[index];
      if (look === "flagged") {
        return label === "" ? [] : [label];
      }
      const ends = [low[point], high[point]].map((value) =>
        formatNumber(value, look === "signal" ? digits : digits - 3),
      );
      return [`${label} ${[...new Set(ends)].join(" to ")}`.trim()];
    });
    this.#values.textContent = point >= 0 && parts.length === 0 ? "missing" : parts.join(" · ");
    return `${this.name} ${this.#values.textContent}`;
  }

  destroy() {
    this.#uplot.destroy();
    this.root.remove();
  }

  /**
   * @param {number} height
   * @returns {Scale}
   */
  #scale(height) {
    const { points } = this.#scene;
    const all = !points.some(isReadable);
    const values = this.#shown
      .flatMap((curve) => [...curve.low, ...curve.high])
      .filter((value, index) => !Number.isNaN(value) && (all || isReadable(points[index % points.length])));
    return values.length === 0
      ? { place: () => 0, ticks: [], note: "no values here" }
      : this.#scaler(
          values.reduce((a, b) => Math.min(a, b)),
          values.reduce((a, b) => Math.max(a, b)),
          height,
        );
  }

  /**
   * The chart is given places from 0 to 1, so that no size of value or time can upset its arithmetic.
   *
   * @returns {import("uplot").Options}
   */
  #options() {
    const layers = backToFront(this.#layers);
    /** @type {import("uplot").Scale} */
    const unit = { time: false, range: () => [0, 1] };
    /** @type {(ticks: () => Tick[]) => import("uplot").Axis} */
    const axis = (ticks) => ({
      splits: () => ticks().map((tick) => tick.at),
      values: () => ticks().map((tick) => tick.label),
      space: 1,
      font: FONT,
      stroke: "#566070",
      grid: GRID,
      ticks: { show: false },
    });
    return {
      width: 100,
      height: 50,
      padding: [4, GUTTER.right, 4, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: unit, y: unit },
      axes: [
        { ...axis(() => this.#scene.ticks), size: 0, values: () => [] },
        { ...axis(() => this.#ticks), size: GUTTER.left },
      ],
      series: [{}, ...layers.flatMap((layer) => [this.#series(layer), this.#series(layer)])],
      bands: layers.map((layer, index) => ({
        series: [2 * index + 1, 2 * index + 2],
        fill: () => STROKES[layer.look] + this.#opacity(layer),
      })),
      hooks: { drawAxes: [() => this.#drawShades()], draw: [() => this.#drawShadeLabels()] },
    };
  }

  /**
   * @param {Layer} layer
   * @returns {import("uplot").Series}
   */
  #series(layer) {
    const stroke = STROKES[layer.look];
    const dotted = layer.look !== "threshold" && layer.look !== "band";
    return {
      stroke,
      width: layer.look === "forecast" ? 2 : layer.look === "flagged" ? 1.5 : 1,
      dash: layer.look === "threshold" ? [6 * devicePixelRatio, 4 * devicePixelRatio] : [],
      pxAlign: layer.look === "threshold",
      points: {
        show: () => dotted && this.#scene.points.length * (layer.look === "flagged" ? 2 : 10) < this.#scene.width,
        size: layer.look === "flagged" ? 5 : 4,
        fill: stroke,
        // A value between two gaps has no line, so it gets a dot.
        filter: (plot, series, all) => {
          const values = plot.data[series];
          const isAlone = (/** @type {number} */ index) =>
            values[index] !== null && (values[index - 1] ?? values[index + 1] ?? null) === null;
          return all || !dotted ? null : [...values.keys()].filter(isAlone);
        },
      },
    };
  }

  /** @param {Layer} layer whose area between its lowest and highest values is filled */
  #opacity(layer) {
    if (layer.look === "band") {
      return "99";
    }
    return layer.look !== "interval" && this.#isCrowded() ? "" : "55";
  }

  #isCrowded() {
    return this.#scene.points.length * 1.5 > this.#scene.width;
  }

  /** @param {Shade} shade */
  #pixelsOf(shade) {
    const { left, width } = this.#uplot.bbox;
    const from = Math.max(shade.from, 0);
    const to = Math.min(shade.to, 1);
    const size = Math.max((to - from) * width, NARROWEST_SHADE * devicePixelRatio);
    return { middle: left + ((from + to) / 2) * width, size };
  }

  #drawShades() {
    const { ctx, bbox } = this.#uplot;
    ctx.save();
    for (const shade of this.#scene.shades) {
      const { middle, size } = this.#pixelsOf(shade);
      ctx.fillStyle = SHADES[shade.look];
      ctx.fillRect(middle - size / 2, bbox.top, size, bbox.height);
      if (shade.look === "chosen") {
        ctx.fillStyle = "#8a5a00";
        ctx.fillRect(middle - size / 2, bbox.top, devicePixelRatio, bbox.height);
        ctx.fillRect(middle + size / 2 - devicePixelRatio, bbox.top, devicePixelRatio, bbox.height);
      }
    }
    ctx.restore();
  }

  /** Labels the shades at the foot of the chart, the first ones first, as far as there is room. */
  #drawShadeLabels() {
    const { ctx, bbox } = this.#uplot;
    const height = 14 * devicePixelRatio;
    const top = bbox.top + bbox.height - height + 4 * devicePixelRatio;
    /** @type {{ middle: number, size: number }[]} */
    const taken = [];
    ctx.save();
    ctx.font = `600 ${10 * devicePixelRatio}px Roboto, system-ui, sans-serif`;
    ctx.textAlign = "center";
    ctx.textBaseline = "middle";
    for (const shade of this.#labelsShades ? this.#scene.shades : []) {
      const { middle } = this.#pixelsOf(
        shade.peak >= 0 && shade.peak <= 1 ? { ...shade, from: shade.peak, to: shade.peak } : shade,
      );
      const size = ctx.measureText(shade.label).width + 9 * devicePixelRatio;
      if (taken.every((other) => Math.abs(other.middle - middle) > (other.size + size) / 2)) {
        taken.push({ middle, size });
        ctx.fillStyle = shade.look === "chosen" ? "#1d2430" : "#f7cf74";
        ctx.beginPath();
        ctx.roundRect(middle - size / 2, top, size, height, height / 4);
        ctx.fill();
        ctx.fillStyle = shade.look === "chosen" ? "#fff" : "#1d2430";
        ctx.fillText(shade.label, middle, top + height * 0.54);
      }
    }
    ctx.restore();
  }
}
