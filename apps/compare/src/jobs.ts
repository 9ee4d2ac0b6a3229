import { probeCurves, traceCurves } from './curves/trace-curves.js';
import { readData } from './data/read-data.js';
import { designJobs } from './design/sample-bases.js';
import { dataCsv, valuesCsv } from './export/write-csv.js';
import { surfaceJobs } from './surfaces/sample-surfaces.js';
import { compareRow } from './table/compare-row.js';
import { judge } from './worker/judge.js';
import { inspectPlugin } from './worker/plugins.js';

/** All that a worker can be asked. Each takes the bench and one argument, and returns plain data. */
export const jobs = {
  judge,
  traceCurves,
  probeCurves,
  compareRow,
  readData,
  inspectPlugin,
  dataCsv,
  valuesCsv,
  ...designJobs,
  ...surfaceJobs,
};
