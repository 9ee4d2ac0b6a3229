export { tableRig as rig } from './rig.js';
export { studyTable as study } from './study.js';
export { tableSubject as subject } from './subject.js';
