// What the repository holds. A new folder under packages/ is cleaned, reported, packed and tested without being named.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const projectsIn = (parent) =>
  readdirSync(root + parent)
    .sort()
    .map((name) => `${parent}/${name}`)
    .filter((folder) => existsSync(`${root}${folder}/package.json`));

const describe = (folder) => ({ folder, manifest: JSON.parse(readFileSync(`${root}${folder}/package.json`, 'utf8')) });

/** Every folder that pnpm installs into, relative to the root. */
export const workspaces = ['.', 'e2e', ...projectsIn('apps'), ...projectsIn('packages')];

/** The packages for the registry. */
export const packages = projectsIn('packages').map(describe);

/** The package that installing from a git URL gives. */
export const rootPackage = describe('.');

/** The specifiers by which a package's scripts and stylesheets are imported. */
export const specifiersOf = ({ name, exports }) =>
  Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => name + subpath.slice(1));

/** The name of the file that `npm pack` makes of a package. */
export const tarballOf = ({ name, version }) => `${name.slice(1).replace('/', '-')}-${version}.tgz`;
