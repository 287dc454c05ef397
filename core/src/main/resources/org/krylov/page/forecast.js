/** @import { SignalFacts } from "./facts.js" */
/** @import { PageData } from "./frame.js" */
/** @import { Trace } from "./trace.js" */
import { byId, element, reveal } from "./dom.js";
import { signalFacts } from "./facts.js";
import { Frame, pageData } from "./frame.js";
import { Lane } from "./lane.js";
import { linearScale } from "./scales.js";
import { Timeline } from "./timeline.js";

/**
 * The trace has four curves for each signal: its history, its forecast, and the two ends of its interval.
 *
 * @typedef {{ historyRows: number, signals: SignalFacts[] }} AboutOutlook
 */

/** At first the forecast takes about a fifth of the charts. */
const HISTORY_PER_STEP = 4;
const FEWEST_HISTORY_ROWS = 60;

const data = /** @type {PageData & { interval: string }} */ (pageData());
const signalPicker = element("select", { id: "signal", "aria-label": "Signal" });
const facts = element("div", { id: "facts" });
const signalHead = element("label", { class: "side-head" }, element("h2", {}, "Signal"), signalPicker);

byId("side").append(signalHead, facts);
new Frame(data, chartOutlook).start("Nothing to forecast", "The table is empty, or no group has enough rows.");

/** @param {Trace} trace */
function chartOutlook(trace) {
  const { historyRows, signals } = /** @type {AboutOutlook} */ (trace.about);
  const lanes = signals.map(({ name }, index) => {
    const [history, forecast, lower, upper] = trace.curves.slice(4 * index);
    return new Lane(
      name,
      [
        { curve: history, look: "signal", label: "" },
        { curve: forecast, look: "forecast", label: "forecast" },
        { curve: { ...lower, high: upper.high }, look: "interval", label: data.interval },
      ],
      linearScale,
      false,
    );
  });
  const timeline = new Timeline(trace, lanes, [], () => {});

  const chosen = signals.findIndex(({ name }) => name === signalPicker.value);
  signalPicker.replaceChildren(...signals.map(({ name }) => element("option", { value: name }, name)));
  signalPicker.selectedIndex = Math.max(chosen, 0);
  signalHead.hidden = signals.length < 2;
  signalPicker.onchange = () => {
    facts.replaceChildren(...signalFacts(signals[signalPicker.selectedIndex]));
    reveal(lanes[signalPicker.selectedIndex].root, byId("lanes"));
  };
  signalPicker.dispatchEvent(new Event("change"));

  const steps = trace.from.length - historyRows;
  const end = trace.from[trace.from.length - 1];
  const first = Math.max(historyRows - Math.max(HISTORY_PER_STEP * steps, FEWEST_HISTORY_ROWS), 0);
  timeline.shade([{ from: trace.from[historyRows], to: end, peak: end, label: "", look: "future" }]);
  timeline.show(trace.from[first], end + trace.clock.step);
  return timeline;
}
