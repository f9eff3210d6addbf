import text from 'inline:worker';

/** The script of the stock worker. As text it needs no configuration in any bundler, and starts from any origin. */
const stockWorker: string = text;
export default stockWorker;
