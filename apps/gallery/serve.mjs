// What `npm start` runs once the packages are built.
import { startGallery } from './server/start-gallery.mjs';

const DEFAULT_PORT = 5180;
const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT is "${process.env.PORT}". Use a whole number from 0 to 65535, or leave it unset.`);
  process.exit(1);
}

const { origin } = await startGallery({ port });
console.log(`\nScrollwork gallery: ${origin}/\n`);
process.send?.(origin);
