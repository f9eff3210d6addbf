/** The text of the bundled worker. The build replaces this module. */
export const workerSource: string = '';
