export { scatteredRig as rig } from './rig.js';
export { studyScattered as study } from './study.js';
export { scatteredSubject as subject } from './subject.js';
