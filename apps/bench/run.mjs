import { measureGlue } from './glue/measure.mjs';

console.table(await measureGlue(process.argv[2]));
