// An X server with a multi-touch device. A browser on it gets touches from the system, as on a tablet, so its own
// gesture code pans, flings and cancels pointers, whatever the page's main thread is doing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { XORG } from '../browsers.js';

/** The screen's width and height. A window has to fit on it, with its toolbars. */
const SIDE = 1280;

// The numbers of Xorg's `inputtest` driver, from xf86-input-inputtest-protocol.h and XI2.h.
const HELLO = { type: 0, length: 12 };
const TOUCH = { type: 6, length: 1056 };
const PHASES = { down: 18, move: 19, up: 20 };
const AXIS_STEPS = 0x10000;

/** X moves the mouse with the first finger, and a page would see it hover. So this one comes first, off the window. */
const RESTING_FINGER = 50;

function configuration(socket) {
  const timings = [0, 8, 16, 24].map((margin) => SIDE + margin).join(' ');
  const megahertz = ((SIDE + 24) ** 2 * 60) / 1e6;
  const sections = {
    ServerFlags: ['Option "AutoAddDevices" "off"', 'Option "AutoAddGPU" "off"', 'Option "BlankTime" "0"'],
    Device: ['Identifier "card"', 'Driver "dummy"', 'VideoRam 32000'],
    Monitor: [
      'Identifier "monitor"',
      'HorizSync 1-200',
      'VertRefresh 1-200',
      'Option "DPMS" "off"',
      `Modeline "square" ${megahertz} ${timings} ${timings}`,
    ],
    Screen: [
      'Identifier "screen"',
      'Device "card"',
      'Monitor "monitor"',
      'DefaultDepth 24',
      `SubSection "Display"\nModes "square"\nVirtual ${SIDE} ${SIDE}\nEndSubSection`,
    ],
    InputDevice: [
      'Identifier "fingers"',
      'Driver "inputtest"',
      `Option "SocketPath" "${socket}"`,
      'Option "DeviceType" "Touch"',
      'Option "TouchCount" "6"',
    ],
    ServerLayout: ['Identifier "layout"', 'Screen "screen"', 'InputDevice "fingers"'],
  };
  return Object.entries(sections)
    .map(([name, lines]) => `Section "${name}"\n${lines.join('\n')}\nEndSection\n`)
    .join('');
}

function emptyMessage({ type, length }) {
  const message = Buffer.alloc(length);
  message.writeUInt32LE(length, 0);
  message.writeUInt32LE(type, 4);
  return message;
}

function helloMessage() {
  const message = emptyMessage(HELLO);
  // Version 1.1 of the protocol.
  message.writeUInt16LE(1, 8);
  message.writeUInt16LE(1, 10);
  return message;
}

function touchMessage(phase, { x, y, finger }) {
  const message = emptyMessage(TOUCH);
  message.writeUInt32LE(finger + 1, 8);
  message.writeUInt32LE(PHASES[phase], 12);
  // The mask of the axes that follow.
  message.writeUInt8(0b11, 20);
  // A hundredth is added so that a whole pixel is not rounded down to its neighbour.
  message.writeDoubleLE(((x + 0.01) * AXIS_STEPS) / SIDE, 32);
  message.writeDoubleLE(((y + 0.01) * AXIS_STEPS) / SIDE, 40);
  return message;
}

async function connectToDevice(socket, server, log) {
  while (server.exitCode === null && server.signalCode === null) {
    const device = connect(socket);
    if (await once(device, 'connect').catch(() => false)) return device.resume();
    await sleep(25);
  }
  throw new Error(`The touch screen's X server did not start. See ${log}.`);
}

/** Starts a screen. `touch('down' | 'move' | 'up', { x, y, finger })` takes the screen's pixels. */
export async function startScreen() {
  const folder = mkdtempSync(path.join(tmpdir(), 'scrollwork-screen-'));
  const [config, socket, log] = ['xorg.conf', 'fingers', 'xorg.log'].map((name) => path.join(folder, name));
  writeFileSync(config, configuration(socket));
  const leaveTheMachineAlone = ['-nolisten', 'tcp', '-novtswitch', '-sharevts'];
  const args = ['-config', config, '-logfile', log, '-displayfd', '1', '-noreset', ...leaveTheMachineAlone];
  const server = spawn(XORG, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const kill = () => server.kill();
  process.once('exit', kill);

  // The server names its display only once the touch device has a client.
  const named = once(server.stdout, 'data');
  const device = await connectToDevice(socket, server, log);
  device.write(helloMessage());
  const display = Number(String(await named));

  const touch = (phase, point) => void device.write(touchMessage(phase, point));
  touch('down', { x: SIDE - 1, y: SIDE - 1, finger: RESTING_FINGER });

  return {
    display,
    touch,
    async stop() {
      process.off('exit', kill);
      // The server resets the connection as it ends.
      device.on('error', () => {});
      kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
