/** @import { ListedEvent } from "./event-list.js" */
/** @import { PageData } from "./frame.js" */
/** @import { Layer } from "./lane.js" */
/** @import { Trace } from "./trace.js" */
import { byId, element, placeholder, reveal } from "./dom.js";
import { EventList } from "./event-list.js";
import { Frame, pageData } from "./frame.js";
import { Lane } from "./lane.js";
import { formatNumber } from "./numbers.js";
import { linearScale, scoreScaler } from "./scales.js";
import { Timeline } from "./timeline.js";

/**
 * @typedef {object} AnomalyData
 * @property {ListedEvent[]} events
 * @property {string} scoreColumn
 * @property {boolean} calibrated whether one normal row in 10^s passes a score s
 * @property {string} withoutEvents what to say if there are none
 */

/** @typedef {{ rank: number, from: number, to: number, peak: number, contributor: string | null }} Span */

/**
 * The trace's curves are the signals, the score and, if there is one, the threshold.
 *
 * @typedef {{ signals: string[], threshold: number | null, spans: Span[] }} AboutGroup
 */

const CONTEXT_STEPS = 150;

const data = /** @type {PageData & AnomalyData} */ (pageData());
const onlyThisGroup = element("input", { id: "only-group", type: "checkbox" });
const list = new EventList(data.events, choose);
const frame = new Frame(data, chartGroup);
/** @type {(rank: number) => void} */
let focusEvent;

byId("side").append(sideHead(), data.events.length > 0 ? list.root : placeholder("No events", data.withoutEvents));
frame.start("No rows to show", "The table is empty, or none of its rows has a time.");
data.events.filter((event) => location.hash === `#event-${event.rank}`).forEach(choose);

/** @param {ListedEvent} event */
function choose(event) {
  frame.open(event.group, () => focusEvent(event.rank));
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
 * @param {Trace} trace
 * @param {number} group
 */
function chartGroup(trace, group) {
  const { signals, threshold, spans } = /** @type {AboutGroup} */ (trace.about);
  const lanes = signals.map(
    (name, index) => new Lane(name, [{ curve: trace.curves[index], look: "signal", label: "" }], linearScale, false),
  );
  /** @type {Layer[]} */
  const layers = [{ curve: trace.curves[signals.length], look: "score", label: "" }];
  if (threshold !== null) {
    layers.push({
      curve: trace.curves[signals.length + 1],
      look: "threshold",
      label: "threshold",
      meaning: odds(threshold),
    });
  }
  const scores = new Lane(data.scoreColumn, layers, threshold === null ? linearScale : scoreScaler(threshold), true);
  const timeline = new Timeline(trace, lanes, [scores], (index) => focusEvent(spans[index].rank));

  /** Marks the chosen event, and the signal most to blame for it or else for the group's worst event. */
  const mark = (/** @type {Span | undefined} */ chosen) => {
    const blamed = chosen ?? spans.at(0);
    timeline.shade(
      spans.map((span) => ({ ...span, label: String(span.rank), look: span === chosen ? "chosen" : "event" })),
    );
    list.mark(chosen?.rank);
    for (const lane of lanes) {
      const isBlamed = lanes.length > 1 && lane.name === blamed?.contributor;
      lane.stress(isBlamed ? `main contributor to event ${blamed.rank}` : "");
      if (isBlamed) {
        reveal(lane.root, byId("lanes"));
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
      timeline.show(span.from - context, span.to + context);
    }
  };
  const restrict = () => list.restrict(onlyThisGroup.checked ? group : undefined);
  onlyThisGroup.onchange = restrict;
  restrict();
  mark(undefined);
  timeline.showAll();
  return timeline;
}
