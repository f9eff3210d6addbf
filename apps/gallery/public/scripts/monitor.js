import { setBusy } from './busy.js';
import { watchFrames } from './frame-meter.js';
import { wireInspector } from './inspector-switch.js';

const DEGREES_PER_MS = 0.36;
const [busy, pulse, frameRate, thread, inspect] = ['busy', 'pulse', 'frame-rate', 'thread', 'inspect'].map((id) =>
  document.getElementById(id),
);
const frame = document.querySelector('.phone iframe');
const demoWindow = () => frame?.contentWindow ?? window;

function showThread() {
  const coordinator = demoWindow().coordinators?.at(-1);
  thread.textContent = coordinator?.thread ?? 'none';
  inspect.disabled = !coordinator;
}

function followDemo() {
  demoWindow().addEventListener('gallery:coordinated', showThread);
  showThread();
}

function showFrame(framesPerSecond) {
  frameRate.textContent = `${Math.round(framesPerSecond)} fps`;
  // Turned by script, so that it stutters as anything driven from the main thread would.
  pulse.style.rotate = `${(performance.now() * DEGREES_PER_MS) % 360}deg`;
}

// Frames are counted only while busy, so that an idle page really is at rest.
let stopWatching;
busy.addEventListener('change', () => {
  setBusy(busy.checked);
  stopWatching?.();
  if (busy.checked) stopWatching = watchFrames(showFrame);
  else frameRate.textContent = 'idle';
  showThread();
});

wireInspector(inspect, demoWindow);
frame?.addEventListener('load', followDemo);
followDemo();
