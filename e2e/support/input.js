/** A mouse and fingers that stay down between calls, and can all be let go when a test ends. */
export function createPointers(backend) {
  const fingers = new Map();
  let mouseIsDown = false;

  const place =
    (action) =>
    (x, y, finger = 0) => {
      fingers.set(finger, { x, y, finger });
      return backend.touch[action](fingers.get(finger), [...fingers.values()]);
    };
  const lift = (action, finger) => {
    const point = fingers.get(finger);
    if (!fingers.delete(finger)) throw new Error(`Finger ${finger} is not down.`);
    return backend.touch[action](point, [...fingers.values()]);
  };

  const touch = {
    down: place('down'),
    move: place('move'),
    up: (finger = 0) => lift('up', finger),
    async cancel() {
      for (const finger of [...fingers.keys()]) await lift('cancel', finger);
    },
  };

  const mouse = {
    move: (x, y) => backend.mouse.move(x, y),
    async down(x, y) {
      if (x !== undefined) await mouse.move(x, y);
      mouseIsDown = true;
      await backend.mouse.down();
    },
    async up() {
      mouseIsDown = false;
      await backend.mouse.up();
    },
  };

  async function release() {
    await touch.cancel();
    if (mouseIsDown) await mouse.up();
  }

  return { mouse, touch, release, placeOf: (finger) => fingers.get(finger) };
}
