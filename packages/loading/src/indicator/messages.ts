/** Everything that decides what an indicator shows. */
export type Look = readonly [
  /** Width and height in device pixels. */
  size: number,
  color: string,
  /** From 0 to 1, or undefined for the sweeping arc. */
  progress: number | undefined,
  /** The user prefers reduced motion. */
  still: boolean,
];

/** From the page to the worker: an indicator's canvas, then its look, or none while it is out of sight. */
export type ToWorker =
  | readonly [id: number, type: 'add', canvas: OffscreenCanvas]
  | readonly [id: number, type: 'look', look: Look | undefined]
  | readonly [id: number, type: 'remove'];

/** From the worker to the page: the id of an indicator that has been drawn with its new look. */
export type FromWorker = number;
