/** @import { SignalFacts } from "./facts.js" */
/** @import { PageData } from "./page.js" */
/** @import { Trace } from "./trace.js" */
import { byId, element, reveal } from "./dom.js";
import { signalFacts } from "./facts.js";
import { Page, pageData } from "./page.js";
import { Chart } from "./chart.js";
import { linearScale } from "./scales.js";
import { ChartStack } from "./chart-stack.js";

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
new Page(data, chartOutlook).start("Nothing to forecast", "The table is empty, or no group has enough rows.");

/** @param {Trace} trace */
function chartOutlook(trace) {
  const { historyRows, signals } = /** @type {AboutOutlook} */ (trace.about);
  const charts = signals.map(({ name }, index) => {
    const [history, forecast, lower, upper] = trace.curves.slice(4 * index);
    return new Chart(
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
  const stack = new ChartStack(trace, charts, [], () => {});

  const chosen = signals.findIndex(({ name }) => name === signalPicker.value);
  signalPicker.replaceChildren(...signals.map(({ name }) => element("option", { value: name }, name)));
  signalPicker.selectedIndex = Math.max(chosen, 0);
  signalHead.hidden = signals.length < 2;
  signalPicker.onchange = () => {
    facts.replaceChildren(...signalFacts(signals[signalPicker.selectedIndex]));
    reveal(charts[signalPicker.selectedIndex].root, byId("signals"));
  };
  signalPicker.dispatchEvent(new Event("change"));

  const steps = trace.from.length - historyRows;
  const end = trace.from[trace.from.length - 1];
  const first = Math.max(historyRows - Math.max(HISTORY_PER_STEP * steps, FEWEST_HISTORY_ROWS), 0);
  stack.shade([{ from: trace.from[historyRows], to: end, peak: end, label: "", look: "future" }]);
  stack.show(trace.from[first], end + trace.clock.step);
  return stack;
}
