// What `npm run build:gallery` runs once the packages are built.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeStatic } from './site/write-static.mjs';

const folder = fileURLToPath(new URL('dist', import.meta.url));
rmSync(folder, { recursive: true, force: true });
await writeStatic(folder);
console.log(`The gallery is in ${folder}. Copy that to any folder of a web host.`);
