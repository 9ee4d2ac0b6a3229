export { gridRig as rig } from './rig.js';
export { studyGrid as study } from './study.js';
export { gridSubject as subject } from './subject.js';
