import { element, reveal } from "./dom.js";
import { clamp, counted, formatShort } from "./numbers.js";

/**
 * @typedef {object} ListedEvent
 * @property {number} rank
 * @property {number} group its place in the picker
 * @property {string | null} groupName
 * @property {string} start
 * @property {string} end
 * @property {string} peak
 * @property {number} rows
 * @property {string | null} duration
 * @property {number | null} score null where there were no data
 * @property {string | null} kind
 * @property {string | null} sentence
 * @property {string | null} contributor
 */

/** The ranked events, as a list box that the arrow keys move through. */
export class EventList {
  #items;
  #onChoose;
  /** @type {HTMLElement | undefined} */
  #chosen;

  /**
   * @param {ListedEvent[]} events
   * @param {(event: ListedEvent) => void} onChoose
   */
  constructor(events, onChoose) {
    this.#onChoose = onChoose;
    this.#items = events.map((event) => ({ event, row: eventRow(event) }));
    this.root = element("div", { id: "events", role: "listbox", tabindex: "0", "aria-label": "Events by rank" });
    for (const { event, row } of this.#items) {
      row.addEventListener("click", () => onChoose(event));
      this.root.append(row);
    }
    this.root.addEventListener("keydown", (key) => this.#move(key));
  }

  /** @param {number | undefined} rank of the event to mark as chosen, if any */
  mark(rank) {
    this.#chosen?.setAttribute("aria-selected", "false");
    this.#chosen = this.#items.find(({ event }) => event.rank === rank)?.row;
    this.#chosen?.setAttribute("aria-selected", "true");
    this.root.setAttribute("aria-activedescendant", this.#chosen?.id ?? "");
    if (this.#chosen) {
      reveal(this.#chosen, this.root);
    }
  }

  /** @param {number | undefined} group the only one whose events are listed, if any */
  restrict(group) {
    for (const { event, row } of this.#items) {
      row.hidden = group !== undefined && event.group !== group;
    }
  }

  /** @param {KeyboardEvent} key */
  #move(key) {
    /** @type {Record<string, number | undefined>} */
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: 1e9, Home: -1e9, Enter: 0, " ": 0 };
    const step = steps[key.key];
    const listed = this.#items.filter(({ row }) => !row.hidden);
    if (step !== undefined && listed.length > 0) {
      key.preventDefault();
      const current = listed.findIndex(({ row }) => row === this.#chosen);
      this.#onChoose(listed[clamp(current + step, 0, listed.length - 1)].event);
    }
  }
}

/**
 * An event's heading and what stands under it: its sentence or, without one, its bare facts.
 *
 * @param {ListedEvent} event
 */
function account(event) {
  const joined = (/** @type {(string | null)[]} */ parts) => parts.filter((part) => part !== null).join(" · ");
  if (event.sentence !== null) {
    const heading = joined([event.kind, event.groupName]);
    return [
      element("span", { class: "kind", title: heading }, heading),
      element("p", { class: "sentence" }, event.sentence),
    ];
  }
  const facts = joined([event.groupName, event.contributor, event.duration ?? counted(event.rows, "row")]);
  return [
    element("span", { class: "peak", title: "Time of the highest score" }, event.peak),
    element("span", { class: "facts", title: facts }, facts),
  ];
}

/** @param {ListedEvent} event */
function eventRow(event) {
  const [heading, text] = account(event);
  const extent = event.start === event.end ? [] : [`From ${event.start}`, `To ${event.end}`];
  const length = event.duration === null ? [] : [counted(event.rows, "row")];
  const score = event.score === null ? "" : formatShort(event.score, 3);
  return element(
    "div",
    { id: `event-${event.rank}`, class: "event", role: "option", "aria-selected": "false" },
    element("span", { class: "rank" }, String(event.rank)),
    heading,
    element("span", { class: "peak-score", title: "Peak score" }, score),
    text,
    ...[...extent, ...length].map((line) => element("span", { class: "extent" }, line)),
  );
}
