// Acting once, on what a control showed when it was pressed.

const SECOND_TAP_MS = 320; // five orders in two seconds are further apart than this
const SAME_SPOT_PX = 8;

/** The last press that acted. Any other input in between makes the next one deliberate. */
let last = null;
let held = null;

const isNear = (one, other) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) < SAME_SPOT_PX;

function isSecondTap(press) {
  if (!last || press.timeStamp - last.timeStamp > SECOND_TAP_MS) return false;
  return press.target === last.target || (press.type === "pointerdown" && last.type === "pointerdown" && isNear(press, last));
}

/** Whether a finger or a mouse button is down on `control`, so that its words must hold still. */
export const isPressed = (control) => held !== null && control.contains(held.target);

/**
 * `read(target)` gives what the control shows, as the finger goes down. `act(seen)` gets that as
 * the finger lifts. A key does both at once. The second half of a double tap does nothing.
 */
export function onPress(control, read, act) {
  let down = null;
  control.addEventListener("pointerdown", (press) => (down = { press, seen: read(press.target) }));
  control.addEventListener("keydown", (event) => event.key === "Enter" && event.repeat && event.preventDefault());
  control.addEventListener("click", (click) => {
    click.preventDefault();
    const { press, seen } = (click.detail > 0 && down) || { press: click, seen: read(click.target) };
    down = null;
    if (isSecondTap(press)) return;
    act(seen);
    const { type, target, clientX, clientY } = press;
    last = { type, target, clientX, clientY, timeStamp: click.timeStamp };
  });
}

const listen = (types, take) => types.forEach((type) => addEventListener(type, take, true));

listen(["pointerdown"], (press) => {
  held = press;
  if (!isSecondTap(press)) last = null;
});
listen(["pointerup", "pointercancel"], () => (held = null));
listen(["input"], () => (last = null));
listen(["keydown"], ({ key }) => key === "Enter" || key === " " || (last = null));
