import { networkInterfaces } from 'node:os';

/** Only this machine can reach it. */
export const LOOPBACK = '127.0.0.1';
const EVERY_ADDRESS = '0.0.0.0';

/** The address that a command line asks to listen on: `--host ADDRESS`, or all of them for `--host` alone. */
export function hostIn(args) {
  if (args.length === 0) return LOOPBACK;
  const [, address] = /^--host(?:[= ]([^-\s]\S*))?$/.exec(args.join(' ')) ?? refuse(args);
  return address ?? EVERY_ADDRESS;
}

function refuse(args) {
  throw new Error(`The gallery does not know "${args.join(' ')}". Use --host, --host ADDRESS, or nothing.`);
}

/** Where a server on `host` can be opened, first from this machine. */
export function originsOf(host, port, interfaces = networkInterfaces) {
  const others = () =>
    Object.values(interfaces())
      .flat()
      .filter(({ family, internal }) => family === 'IPv4' && !internal);
  const addresses = host === EVERY_ADDRESS ? [LOOPBACK, ...others().map(({ address }) => address)] : [host];
  return addresses.map((address) => `http://${address.includes(':') ? `[${address}]` : address}:${port}`);
}
