/** @import { ChartStack } from "./chart-stack.js" */
import { byId } from "./dom.js";
import { GUTTER, plotWidth } from "./chart.js";
import { clamp } from "./numbers.js";

const SHORTEST_DRAG = 5;

/**
 * Lets the mouse, the keyboard and the buttons steer whichever charts are shown.
 *
 * @param {() => ChartStack | undefined} charts
 */
export function steer(charts) {
  /** @type {Record<string, () => void>} */
  const actions = {
    "+": () => charts()?.zoom(0.5, 0.5),
    "=": () => charts()?.zoom(0.5, 0.5),
    "-": () => charts()?.zoom(2, 0.5),
    0: () => charts()?.showAll(),
    ArrowLeft: () => charts()?.pan(-0.25),
    ArrowRight: () => charts()?.pan(0.25),
    Home: () => charts()?.pan(-Infinity),
    End: () => charts()?.pan(Infinity),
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
      charts()?.stepCursor(event.key === "ArrowLeft" ? -1 : 1);
    } else {
      actions[event.key]();
    }
  });
  steerByPointer(charts);
  steerByOverview(charts);
}

/** @param {() => ChartStack | undefined} charts */
function steerByPointer(charts) {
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
    charts()?.pointAt(place);
    if (grip !== undefined) {
      selection.hidden = false;
      selection.style.left = `${GUTTER.left + Math.min(grip, place) * plotWidth()}px`;
      selection.style.width = `${Math.abs(place - grip) * plotWidth()}px`;
    }
  });
  stack.addEventListener("pointerup", (event) => {
    const place = clamp(placeOf(event), 0, 1);
    if (grip !== undefined && Math.abs(place - grip) * plotWidth() >= SHORTEST_DRAG) {
      charts()?.showPlaces(Math.min(grip, place), Math.max(grip, place));
    } else if (grip !== undefined) {
      charts()?.pickShade(place);
    }
  });
  stack.addEventListener("lostpointercapture", () => {
    grip = undefined;
    selection.hidden = true;
  });
  stack.addEventListener("pointerleave", () => charts()?.pointAt(undefined));
  stack.addEventListener("dblclick", () => charts()?.showAll());
  stack.addEventListener(
    "wheel",
    (event) => {
      // The plain wheel is left to scroll the signals, or the data app around the page.
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        charts()?.zoom(Math.exp(clamp(event.deltaY, -40, 40) / 120), clamp(placeOf(event), 0, 1));
      } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
        event.preventDefault();
        charts()?.pan((event.deltaX || event.deltaY) / plotWidth());
      }
    },
    { passive: false },
  );
}

/** @param {() => ChartStack | undefined} charts */
function steerByOverview(charts) {
  const overview = byId("overview");
  const follow = (/** @type {PointerEvent} */ event) => {
    if (overview.hasPointerCapture(event.pointerId)) {
      const { left, width } = overview.getBoundingClientRect();
      charts()?.centreOn((event.clientX - left) / width);
    }
  };
  overview.addEventListener("pointerdown", (event) => {
    overview.setPointerCapture(event.pointerId);
    follow(event);
  });
  overview.addEventListener("pointermove", follow);
}
