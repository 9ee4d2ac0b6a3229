// pnpm bench [--once] [WORD…] runs the jobs whose `section/id` contains every word. The tables go to
// standard output, and the progress to standard error.
import { FULL, ONCE } from './contest.js';
import { floor } from './contestants/floor.js';
import { gsl } from './contestants/gsl.js';
import { npmPeers } from './contestants/portable.js';
import { scipy } from './contestants/scipy.js';
import { baseline, shapekeep } from './contestants/shapekeep.js';
import { formatHeader } from './header.js';
import { certifyJobs } from './jobs/certify.js';
import { commandJobs } from './jobs/command.js';
import { logarithmicJobs, peerJobs, targetJobs } from './jobs/lists.js';
import { layoutJobs } from './jobs/scattered.js';
import { schemeJobs } from './jobs/schemes.js';
import { smoothingJobs } from './jobs/smoothing.js';
import { tableJobs } from './jobs/tables.js';
import { contestSection, type Section } from './section.js';
import { chromium } from './sections/chromium.js';
import { accuracy, shapes } from './sections/quality.js';
import { scale } from './sections/scale.js';
import { threads } from './sections/threads.js';
import { kernels, pages } from './sections/variants.js';
import { formatTable } from './table.js';
import { runEveryScheme } from './warm-up.js';

const everyone = [shapekeep, scipy, gsl, ...npmPeers, floor];

const sections: readonly Section[] = [
  contestSection('targets', 'The targets', targetJobs, everyone),
  contestSection('peers', 'Single calls, small curves, even grids and paths', peerJobs, everyone),
  contestSection('logarithmic', 'Logarithmically spaced knots', logarithmicJobs, everyone),
  contestSection('tables', 'Lookup tables', tableJobs, [shapekeep, scipy]),
  contestSection('smoothing', 'Smoothing', smoothingJobs, [shapekeep, scipy]),
  contestSection('schemes', "The papers' schemes", schemeJobs, [
    { ...shapekeep, name: 'The scheme' },
    baseline('The default'),
  ]),
  contestSection('layouts', 'Scattered sites with thin triangles', layoutJobs, [
    { ...shapekeep, name: 'The layout' },
    baseline('Random sites'),
  ]),
  kernels,
  pages,
  scale,
  threads,
  chromium,
  ...accuracy,
  shapes,
  contestSection('certify', 'Certificates', certifyJobs, [shapekeep]),
  contestSection('command', 'The command', commandJobs, [shapekeep, baseline('Yardstick')]),
];

const given = process.argv.slice(2);
const rule = given.includes('--once') ? ONCE : FULL;
const words = given.filter((word) => word !== '--once');
const chosen = sections
  .map((section) => ({
    section,
    ids: section.ids.filter((id) => words.every((word) => `${section.name}/${id}`.includes(word))),
  }))
  .filter(({ ids }) => ids.length > 0);
if (chosen.length === 0) {
  const all = sections.flatMap(({ name, ids }) => ids.map((id) => `${name}/${id}`)).join('\n');
  console.error(`No job's name contains ${words.join(' and ')}. The jobs are:\n${all}`);
  process.exit(2);
}

console.log(formatHeader(rule));
runEveryScheme();
for (const { section, ids } of chosen) {
  const rows = [];
  for await (const { cells, wrong } of section.run(ids, rule)) {
    const shown = Object.values(cells).filter(Boolean).join(' | ');
    console.error(`${process.uptime().toFixed(0)} s, ${section.name}: ${shown}`);
    if (wrong) process.exitCode = 1;
    rows.push(cells);
  }
  console.log(`\n### ${section.title}\n\n${formatTable(rows)}`);
}
