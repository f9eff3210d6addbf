// Reads what an X server shows. It asks nothing of the browser, so it also works while a page is frozen.
import { once } from 'node:events';
import { connect } from 'node:net';
import { crc32, deflateSync } from 'node:zlib';

const GET_IMAGE = 73;
const AS_PIXMAP = 2;
const SUCCESS = 1;

/** A function that resolves with the next `length` bytes that `socket` receives. */
function readerOf(socket) {
  let unread = [];
  socket.on('data', (chunk) => unread.push(chunk));
  return async (length) => {
    while (unread.reduce((sum, chunk) => sum + chunk.length, 0) < length) await once(socket, 'data');
    const bytes = Buffer.concat(unread);
    unread = [bytes.subarray(length)];
    return bytes.subarray(0, length);
  };
}

/** Says "little-endian, X11, no password", and returns the id of the root window from the server's answer. */
async function greet(socket, read) {
  const greeting = Buffer.alloc(12);
  greeting.write('l');
  greeting.writeUInt16LE(11, 2);
  socket.write(greeting);
  const header = await read(8);
  const setup = await read(header.readUInt16LE(6) * 4);
  const vendorLength = Math.ceil(setup.readUInt16LE(16) / 4) * 4;
  const formatsLength = setup.readUInt8(21) * 8;
  return setup.readUInt32LE(32 + vendorLength + formatsLength);
}

function imageRequest(window, { x, y, width, height }) {
  const request = Buffer.alloc(20);
  request.writeUInt8(GET_IMAGE, 0);
  request.writeUInt8(AS_PIXMAP, 1);
  request.writeUInt16LE(request.length / 4, 2);
  request.writeUInt32LE(window, 4);
  for (const [index, value] of [x, y, width, height].entries()) request.writeUInt16LE(value, 8 + index * 2);
  // Every colour plane.
  return request.fill(0xff, 16);
}

/** `photograph({ x, y, width, height })` resolves with a picture, whose `at(x, y)` is `[red, green, blue]`. */
export async function connectCamera(display) {
  const socket = connect(`/tmp/.X11-unix/X${display}`);
  const read = readerOf(socket);
  const rootWindow = await greet(socket, read);
  return {
    async photograph(area) {
      socket.write(imageRequest(rootWindow, area));
      const header = await read(32);
      if (header[0] !== SUCCESS) throw new Error(`${JSON.stringify(area)} is not on the screen.`);
      const bytes = await read(header.readUInt32LE(4) * 4);
      const at = (x, y) => {
        const blue = (Math.floor(y) * area.width + Math.floor(x)) * 4;
        return [bytes[blue + 2], bytes[blue + 1], bytes[blue]];
      };
      return { width: area.width, height: area.height, at };
    },
    close: () => socket.destroy(),
  };
}

function pngChunk(type, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length, 0);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

/** The bytes of a PNG file with a picture of the camera's. */
export function toPng({ width, height, at }) {
  // Eight bits for each of three colours.
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  // Each row begins with a zero, which means that it has no filter.
  const rowLength = 1 + width * 3;
  const rows = Buffer.alloc(rowLength * height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) rows.set(at(x, y), y * rowLength + 1 + x * 3);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(rows)),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);
}
