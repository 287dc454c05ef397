/** @import { Timeline } from "./timeline.js" */
import { byId } from "./dom.js";
import { GUTTER, plotWidth } from "./lane.js";
import { clamp } from "./numbers.js";

const SHORTEST_DRAG = 5;

/**
 * Lets the mouse, the keyboard and the buttons steer whichever timeline is shown.
 *
 * @param {() => Timeline | undefined} timeline
 */
export function steer(timeline) {
  /** @type {Record<string, () => void>} */
  const actions = {
    "+": () => timeline()?.zoom(0.5, 0.5),
    "=": () => timeline()?.zoom(0.5, 0.5),
    "-": () => timeline()?.zoom(2, 0.5),
    0: () => timeline()?.showAll(),
    ArrowLeft: () => timeline()?.pan(-0.25),
    ArrowRight: () => timeline()?.pan(0.25),
    Home: () => timeline()?.pan(-Infinity),
    End: () => timeline()?.pan(Infinity),
  };
  for (const button of byId("tools").querySelectorAll("button")) {
    button.addEventListener("click", actions[button.value]);
  }
  byId("charts").addEventListener("keydown", (event) => {
    if (!Object.hasOwn(actions, event.key) || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    event.preventDefault();
    if (event.shiftKey && event.key.startsWith("Arrow")) {
      timeline()?.stepCursor(event.key === "ArrowLeft" ? -1 : 1);
    } else {
      actions[event.key]();
    }
  });
  steerByPointer(timeline);
  steerByOverview(timeline);
}

/** @param {() => Timeline | undefined} timeline */
function steerByPointer(timeline) {
  const stack = byId("stack");
  const selection = byId("selection");
  const placeOf = (/** @type {MouseEvent} */ event) =>
    (event.clientX - stack.getBoundingClientRect().left - GUTTER.left) / plotWidth();
  /** @type {number | undefined} */
  let grip;

  stack.addEventListener("pointerdown", (event) => {
    if (event.button === 0 && placeOf(event) <= 1) {
      grip = clamp(placeOf(event), 0, 1);
      stack.setPointerCapture(event.pointerId);
    }
  });
  stack.addEventListener("pointermove", (event) => {
    const place = clamp(placeOf(event), 0, 1);
    timeline()?.pointAt(place);
    if (grip !== undefined) {
      selection.hidden = false;
      selection.style.left = `${GUTTER.left + Math.min(grip, place) * plotWidth()}px`;
      selection.style.width = `${Math.abs(place - grip) * plotWidth()}px`;
    }
  });
  stack.addEventListener("pointerup", (event) => {
    const place = clamp(placeOf(event), 0, 1);
    if (grip !== undefined && Math.abs(place - grip) * plotWidth() >= SHORTEST_DRAG) {
      timeline()?.showPlaces(Math.min(grip, place), Math.max(grip, place));
    } else if (grip !== undefined) {
      timeline()?.pickShade(place);
    }
  });
  stack.addEventListener("lostpointercapture", () => {
    grip = undefined;
    selection.hidden = true;
  });
  stack.addEventListener("pointerleave", () => timeline()?.pointAt(undefined));
  stack.addEventListener("dblclick", () => timeline()?.showAll());
  stack.addEventListener(
    "wheel",
    (event) => {
      // The plain wheel is left to scroll the signals, or the data app around the page.
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        timeline()?.zoom(Math.exp(clamp(event.deltaY, -40, 40) / 120), clamp(placeOf(event), 0, 1));
      } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        event.preventDefault();
        timeline()?.pan((event.deltaX || event.deltaY) / plotWidth());
      }
    },
    { passive: false },
  );
}

/** @param {() => Timeline | undefined} timeline */
function steerByOverview(timeline) {
  const overview = byId("overview");
  const follow = (/** @type {PointerEvent} */ event) => {
    if (overview.hasPointerCapture(event.pointerId)) {
      const { left, width } = overview.getBoundingClientRect();
      timeline()?.centreOn((event.clientX - left) / width);
    }
  };
  overview.addEventListener("pointerdown", (event) => {
    overview.setPointerCapture(event.pointerId);
    follow(event);
  });
  overview.addEventListener("pointermove", follow);
}
