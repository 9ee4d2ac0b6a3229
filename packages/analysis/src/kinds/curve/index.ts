export { curveRig as rig } from './rig.js';
export { studyCurve as study } from './study.js';
export { curveSubject as subject } from './subject.js';
