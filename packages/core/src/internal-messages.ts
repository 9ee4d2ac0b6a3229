// What `tables` words its refusals with. It is not part of the public API, and may change in any release.
//
// `tables` loads its parsers with `import()`, and a bundler wraps every module that those reach in a
// lazy initializer, used or not. Through the wider entries they would reach all of `core`.

export { refuse, show } from './scheme/errors.js';
export { advise, faulty, phrase, say, setTo, without } from './scheme/phrases.js';
export { suggest } from './scheme/suggest.js';
