export { certify } from './certify.js';
export type { Certificate, CertifyOptions, Violation, Witness } from './types.js';
