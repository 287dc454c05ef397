/** @import { ListedEvent } from "./event-list.js" */
/** @import { PageData } from "./page.js" */
/** @import { Layer } from "./chart.js" */
/** @import { Curve, Trace } from "./trace.js" */
import { byId, element, placeholder, reveal } from "./dom.js";
import { EventList } from "./event-list.js";
import { Page, pageData } from "./page.js";
import { Chart } from "./chart.js";
import { countBelow, formatNumber } from "./numbers.js";
import { linearScale, scoreScaler } from "./scales.js";
import { ChartStack } from "./chart-stack.js";

/**
 * @typedef {object} AnomalyData
 * @property {ListedEvent[]} events
 * @property {string} scoreColumn
 * @property {boolean} calibrated whether one normal row in 10^s passes a score s
 * @property {string | null} caveat what must be said first if much of the table has no score
 * @property {string} noEvents the heading if there are none
 * @property {string} withoutEvents why there are none
 */

/** @typedef {{ rank: number, from: number, to: number, peak: number, contributor: string | null }} Span */

/**
 * The trace's curves are the signals, each followed by the two limits of its band if it has one, then the score, the
 * threshold, and 1 for a flagged row.
 *
 * @typedef {{ signals: string[], banded: boolean[], threshold: number | null, spans: Span[] }} AboutGroup
 */

const CONTEXT_STEPS = 150;

const data = /** @type {PageData & AnomalyData} */ (pageData());
const onlyThisGroup = element("input", { id: "only-group", type: "checkbox" });
const list = new EventList(data.events, choose);
const page = new Page(data, chartGroup);
/** @type {(rank: number) => void} */
let focusEvent;

if (data.caveat !== null) {
  document.body.prepend(element("p", { id: "caveat", role: "alert" }, data.caveat));
}
byId("side").append(sideHead(), data.events.length > 0 ? list.root : placeholder(data.noEvents, data.withoutEvents));
page.start("No rows to show", "The table is empty, or none of its rows has a time.");
data.events.filter((event) => location.hash === `#event-${event.rank}`).forEach(choose);

/** @param {ListedEvent} event */
function choose(event) {
  page.open(event.group, () => focusEvent(event.rank));
}

function sideHead() {
  const filter = element("label", {}, onlyThisGroup, "This group only");
  filter.hidden = data.groups.length < 2 || data.events.length === 0;
  return element(
    "div",
    { class: "side-head" },
    element("h2", {}, "Events"),
    filter,
    element("small", {}, "Peak score"),
  );
}

/** @param {number} threshold */
function odds(threshold) {
  const isPlain = data.calibrated && threshold > 0 && threshold < 10;
  return isPlain ? `about 1 normal row in ${formatNumber(Number((10 ** threshold).toPrecision(2)), 2)} passes it` : "";
}

/**
 * The part of a curve that lies in flagged rows within the stretches.
 *
 * @param {Trace} trace
 * @param {Curve} curve
 * @param {{ from: number, to: number }[]} stretches
 * @returns {Layer}
 */
function flaggedPart(trace, curve, stretches) {
  const flags = trace.curves[trace.curves.length - 1].high;
  const low = curve.low.slice().fill(NaN);
  const high = low.slice();
  for (const { from, to } of stretches) {
    // Positions are stored as sums, so they may be a rounding error off.
    const slack = trace.clock.step / 1e3;
    const end = countBelow(trace.from, to + slack);
    for (let bucket = countBelow(trace.to, from - slack); bucket < end; bucket++) {
      if (flags[bucket] === 1) {
        low[bucket] = curve.low[bucket];
        high[bucket] = curve.high[bucket];
      }
    }
  }
  return { curve: { ...curve, low, high }, look: "flagged", label: "" };
}

/**
 * A flagged row is marked on the signal to blame for its event, and on every signal if none is named.
 *
 * @param {Trace} trace
 */
function signalCharts(trace) {
  const { signals, banded, spans } = /** @type {AboutGroup} */ (trace.about);
  let next = 0;
  return signals.map((name, index) => {
    const curve = trace.curves[next++];
    const blamed = spans.filter(({ contributor }) => contributor === null || contributor === name);
    const layers = blamed.length > 0 ? [flaggedPart(trace, curve, blamed)] : [];
    layers.push({ curve, look: "signal", label: "" });
    if (banded[index]) {
      const [lower, upper] = [trace.curves[next++], trace.curves[next++]];
      layers.push({ curve: { ...lower, high: upper.high }, look: "band", label: "expected", keyless: index > 0 });
    }
    const chart = new Chart(name, layers, linearScale, false);
    chart.root.classList.toggle("blamed", signals.length > 4 && spans.some(({ contributor }) => contributor === name));
    return chart;
  });
}

/** @param {Trace} trace */
function scoreChart(trace) {
  const { threshold } = /** @type {AboutGroup} */ (trace.about);
  const [scores, thresholds] = trace.curves.slice(-3);
  /** @type {Layer[]} */
  const layers = [
    { ...flaggedPart(trace, scores, [{ from: -Infinity, to: Infinity }]), label: "flagged" },
    { curve: scores, look: "score", label: "" },
  ];
  if (threshold !== null) {
    layers.push({ curve: thresholds, look: "threshold", label: "threshold", meaning: odds(threshold) });
  }
  return new Chart(data.scoreColumn, layers, threshold === null ? linearScale : scoreScaler(threshold), true);
}

/**
 * @param {Trace} trace
 * @param {number} group
 */
function chartGroup(trace, group) {
  const { spans } = /** @type {AboutGroup} */ (trace.about);
  const charts = signalCharts(trace);
  const until = Math.max(...spans.map((span) => span.to));
  const stack = new ChartStack(trace, charts, [scoreChart(trace)], (index) => focusEvent(spans[index].rank), until);

  /** Marks the chosen event, and the signal most to blame for it or else for the group's worst event. */
  const mark = (/** @type {Span | undefined} */ chosen) => {
    const blamed = chosen ?? spans.at(0);
    stack.shade(
      spans.map((span) => ({ ...span, label: String(span.rank), look: span === chosen ? "chosen" : "event" })),
    );
    list.mark(chosen?.rank);
    for (const chart of charts) {
      const isBlamed = charts.length > 1 && chart.name === blamed?.contributor;
      chart.stress(isBlamed ? `main contributor to event ${blamed.rank}` : "");
      if (isBlamed) {
        reveal(chart.root, byId("signals"));
      }
    }
  };
  focusEvent = (rank) => {
    const span = spans.find((candidate) => candidate.rank === rank);
    if (span) {
      mark(span);
      const length = span.to - span.from;
      const series = trace.to[trace.to.length - 1] - trace.from[0];
      const context = Math.max(length / 4, Math.min(CONTEXT_STEPS * trace.clock.step, series / 8));
      stack.show(span.from - context, span.to + context);
    }
  };
  const restrict = () => list.restrict(onlyThisGroup.checked ? group : undefined);
  onlyThisGroup.onchange = restrict;
  restrict();
  mark(undefined);
  stack.showAll();
  return stack;
}
