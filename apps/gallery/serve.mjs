// What `npm start` runs once the packages are built.
import { hostIn } from './server/hosts.mjs';
import { startGallery } from './server/start-gallery.mjs';

const DEFAULT_PORT = 5180;
const port = Number(process.env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT is "${process.env.PORT}". Use a whole number from 0 to 65535, or leave it unset.`);
  process.exit(1);
}

try {
  const { origin, origins } = await startGallery({ port, host: hostIn(process.argv.slice(2)) });
  console.log(`\nScrollwork gallery: ${origins.map((each) => `${each}/`).join('\nFrom your network:  ')}\n`);
  process.send?.(origin);
} catch (error) {
  const isAddress = /^(EADDRNOTAVAIL|ENOTFOUND|EAI_AGAIN)$/.test(error.code);
  console.error(isAddress ? `--host needs an address of this machine (${error.message}).` : error.message);
  process.exit(1);
}
