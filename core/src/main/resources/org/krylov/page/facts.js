import { element, shape } from "./dom.js";
import { counted, formatNumber } from "./numbers.js";

/**
 * What a cycle and an eigenvalue both have. Numbers that are not known are null.
 *
 * @typedef {object} Oscillation
 * @property {string} period
 * @property {string} persistence the time in which it fades to half; empty if it does not fade
 * @property {number | null} share
 * @property {number | null} residual
 */

/** @typedef {Oscillation & { real: number, imaginary: number, cycle: number }} Mode its cycle's place, or -1 */

/**
 * @typedef {object} SignalFacts
 * @property {string} name
 * @property {string} method
 * @property {number | null} error
 * @property {number | null} lastValueError
 * @property {number | null} lastSeasonError
 * @property {(Oscillation & { harmonics: number })[]} cycles
 * @property {Mode[]} modes
 */

/** The unit circle's radius, in a picture that reaches 100 from its centre. */
const RADIUS = 80;

/**
 * How far one signal's forecast can be trusted, its cycles, and the eigenvalues behind them.
 *
 * @param {SignalFacts} signal
 */
export function signalFacts(signal) {
  const cycles = signal.cycles.map((cycle, index) =>
    element(
      "li",
      { class: "cycle" },
      element("span", { class: "number" }, String(index + 1)),
      element("strong", {}, cycle.period),
      element("span", {}, shareOf(cycle)),
      element("small", {}, detailsOf(cycle, cycle.harmonics)),
    ),
  );
  const noCycles = element("p", { class: "aside" }, "The data confirm no cycle.");
  return [
    section(
      "Error on held-out rows",
      ...errorBars(signal),
      element("p", { class: "aside" }, `Main model: ${signal.method}`),
    ),
    section("Cycles", cycles.length > 0 ? element("ol", { id: "cycles" }, ...cycles) : noCycles),
    ...(signal.modes.length > 0 ? [section("Eigenvalues", unitCircle(signal.modes), circleKey())] : []),
  ];
}

/**
 * @param {string} heading
 * @param {...Node} children
 */
function section(heading, ...children) {
  return element("section", {}, element("h2", {}, heading), ...children);
}

/** @param {SignalFacts} signal */
function errorBars({ error, lastValueError, lastSeasonError }) {
  const errors = Object.entries({
    "This forecast": error,
    "Repeat last season": lastSeasonError,
    "Repeat last value": lastValueError,
  }).flatMap(([name, value]) => (value === null ? [] : [{ name, value }]));
  const largest = Math.max(...errors.map(({ value }) => value)) || 1;
  return errors.map(({ name, value }) => {
    const bar = element("i", {});
    bar.style.width = `${(100 * value) / largest}%`;
    const cells = [name, bar, formatNumber(value, 3)].map((cell) => element("span", {}, cell));
    return element("div", { class: "error", title: "Root mean square error, in the signal's unit" }, ...cells);
  });
}

/** @param {Oscillation} oscillation */
function shareOf({ share }) {
  return share === null ? "" : `${share < 0.001 ? "<0.1" : formatNumber(100 * share, 2)}% of the signal`;
}

/**
 * @param {Oscillation} oscillation
 * @param {number} harmonics
 */
function detailsOf({ persistence, residual }, harmonics) {
  return [
    persistence === "" ? "does not fade" : `halves in ${persistence}`,
    ...(harmonics > 0 ? [counted(harmonics, "harmonic")] : []),
    ...(residual === null ? [] : [`residual\u00a0${residual.toFixed(2)}`]),
  ].join(" · ");
}

/** @param {Mode[]} modes */
function unitCircle(modes) {
  const scale = Math.min(RADIUS, 95 / Math.max(...modes.map((mode) => Math.hypot(mode.real, mode.imaginary))));
  const strongestFirst = [...modes].sort((a, b) => (b.share ?? 0) - (a.share ?? 0));
  const dots = strongestFirst.map((mode) =>
    shape(
      "circle",
      {
        class: mode.cycle < 0 ? "mode" : "mode in-cycle",
        cx: scale * mode.real,
        cy: -scale * mode.imaginary,
        r: 1.6 + 4 * Math.sqrt(Math.min(Math.abs(mode.share ?? 0), 1)),
      },
      shape("title", {}, [mode.period, shareOf(mode), detailsOf(mode, 0)].filter(Boolean).join(" · ")),
    ),
  );
  // Slow cycles lie close together, so their numbers go above and below the axis in turn.
  const numbers = [0, 1, 2, 3].flatMap((cycle) => {
    const mode = strongestFirst.find((candidate) => candidate.cycle === cycle);
    if (!mode) {
      return [];
    }
    const angle = Math.max(Math.abs(Math.atan2(mode.imaginary, mode.real)), 0.07) * (cycle % 2 === 0 ? -1 : 1);
    const distance = scale * Math.hypot(mode.real, mode.imaginary) + (cycle < 2 ? 12 : -12);
    return [shape("text", { x: distance * Math.cos(angle), y: distance * Math.sin(angle) }, String(cycle + 1))];
  });
  const label = `${counted(modes.length, "eigenvalue")} and the unit circle`;
  return shape(
    "svg",
    { id: "circle", viewBox: "-100 -100 200 200", role: "img", "aria-label": label },
    shape("path", { d: "M-100 0H100M0-100V100" }),
    shape("circle", { class: "unit", r: scale }),
    ...dots,
    ...numbers,
  );
}

function circleKey() {
  return element(
    "p",
    { class: "aside" },
    "● part of a cycle, ○ other. The nearer the circle, the longer it lasts; the larger its angle, the faster it turns.",
  );
}
