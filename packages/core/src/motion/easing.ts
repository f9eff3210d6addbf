/** One of Android's curves, or the four numbers of a CSS `cubic-bezier()`. */
export type Easing =
  | 'linear'
  | 'decelerate'
  | 'settle'
  | 'fast-out-slow-in'
  | 'linear-out-slow-in'
  | 'fast-out-linear-in'
  | readonly [x1: number, y1: number, x2: number, y2: number];

export type Curve = (time: number) => number;

/** Android's DecelerateInterpolator. */
export function decelerate(time: number): number {
  return 1 - (1 - time) ** 2;
}

const BISECTIONS = 24;

/** The curve of a CSS `cubic-bezier()`. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): Curve {
  const along = (a: number, b: number, t: number): number => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3;
  return (time) => {
    if (time <= 0 || time >= 1) return time;
    let t = 0.5;
    for (let i = 0, step = 0.25; i < BISECTIONS; i++, step /= 2) t += along(x1, x2, t) < time ? step : -step;
    return along(y1, y2, t);
  };
}

/** The function from time to progress, both from 0 to 1. */
export function toCurve(easing: Easing): Curve {
  switch (easing) {
    case 'linear':
      return (time) => time;
    case 'decelerate':
      return decelerate;
    case 'settle':
      return (time) => 1 - (1 - time) ** 5;
    case 'fast-out-slow-in':
      return cubicBezier(0.4, 0, 0.2, 1);
    case 'linear-out-slow-in':
      return cubicBezier(0, 0, 0.2, 1);
    case 'fast-out-linear-in':
      return cubicBezier(0.4, 0, 1, 1);
    default:
      if (!Array.isArray(easing)) throw new TypeError(`Unknown easing "${easing}". Use a name such as "decelerate"`);
      return cubicBezier(...(easing as [number, number, number, number]));
  }
}
