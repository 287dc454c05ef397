/** @import { ChartStack } from "./chart-stack.js" */
/** @import { Trace } from "./trace.js" */
import { byId, element, placeholder } from "./dom.js";
import { steer } from "./gestures.js";
import { unpackTrace } from "./trace.js";

/**
 * What both pages are given.
 *
 * @typedef {object} PageData
 * @property {string} title
 * @property {string} summary
 * @property {string | null} groupColumn
 * @property {{ label: string, trace: string }[]} groups in the picker's order
 * @property {string[]} notes what is reduced or left out, and the run's warning
 */

/** What both pages share: the heading, the group picker, the notes and the charts of the chosen group. */
export class Page {
  #data;
  #drawGroup;
  #picker = /** @type {HTMLSelectElement} */ (byId("group"));
  #requests = 0;
  #shown = -1;
  /** @type {ChartStack | undefined} */
  #stack;

  /**
   * @param {PageData} data
   * @param {(trace: Trace, group: number) => ChartStack} drawGroup
   */
  constructor(data, drawGroup) {
    this.#data = data;
    this.#drawGroup = drawGroup;
    document.title = data.title;
    byId("title").textContent = data.title;
    byId("summary").textContent = data.summary;
    byId("notes").hidden = data.notes.length === 0;
    byId("notes-count").textContent = `Notes (${data.notes.length})`;
    byId("notes-list").append(...data.notes.map((note) => element("li", {}, note)));
    byId("picker").hidden = data.groupColumn === null || data.groups.length === 0;
    byId("group-column").textContent = data.groupColumn;
    this.#picker.append(...data.groups.map((group) => element("option", {}, group.label)));
    this.#picker.addEventListener("change", () => this.open(this.#picker.selectedIndex));
    steer(() => this.#stack);
    const resized = new ResizeObserver(() => this.#stack?.draw());
    resized.observe(byId("signals"));
  }

  /**
   * Shows the first group, or says that there is none.
   *
   * @param {string} heading
   * @param {string} advice
   */
  start(heading, advice) {
    if (this.#data.groups.length > 0) {
      this.open(0);
    } else {
      byId("main").replaceChildren(placeholder(heading, advice));
      document.body.ariaBusy = "false";
    }
  }

  /**
   * @param {number} group
   * @param {() => void} [then] called once the group is drawn, unless another has been asked for since
   */
  async open(group, then) {
    const request = ++this.#requests;
    this.#picker.selectedIndex = group;
    if (group !== this.#shown) {
      document.body.ariaBusy = "true";
      const trace = await unpackTrace(this.#data.groups[group].trace);
      if (request !== this.#requests) {
        return;
      }
      this.#stack?.destroy();
      this.#stack = this.#drawGroup(trace, group);
      this.#shown = group;
    }
    then?.();
    document.body.ariaBusy = "false";
  }
}

/** @returns {unknown} what HtmlDocument.java put into the page */
export function pageData() {
  return JSON.parse(byId("data").textContent ?? "");
}
