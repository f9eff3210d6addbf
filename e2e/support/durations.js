import { appendFileSync } from 'node:fs';
import path from 'node:path';

/** A reporter that adds a line for each test to the file that run.mjs names. README.md lists the columns. */
export default class Durations {
  onTestEnd(test, { duration, status }) {
    const [, project, , ...titles] = test.titlePath();
    const file = path.relative(path.dirname(test.parent.project().testDir), test.location.file);
    const columns = [(duration / 1000).toFixed(1), test.timeout / 1000, status, project, file, titles.join(' › ')];
    appendFileSync(process.env.SCROLLWORK_DURATIONS, `${columns.join('\t')}\n`);
  }

  printsToStdio() {
    return false;
  }
}
