import { faulty, faultyParameter, say, setTo, without } from '@shapekeep/core/authoring';
import { expect, test } from 'vitest';
import { withFlags } from './with-flags.js';

test.each([
  [setTo('duplicates', 'mean', 'first', 'last'), '--duplicates mean, first or last'],
  [setTo('periodic', true), '--periodic'],
  [without('header', false), '--header none'],
  [setTo('decimal', ','), '--decimal comma'],
  [setTo('missingValues', ['n/a']), '--missing-value "n/a"'],
  [setTo('missingValues', ["it's $5"]), `--missing-value 'it'\\''s $5'`],
  [faulty('maxGap'), '--max-gap'],
  [faultyParameter('tension'), '--param tension'],
  [setTo('triangles'), 'triangles'],
  [say`maxGap.csv has shape 'odd'`, "maxGap.csv has shape 'odd'"],
])('$0.message is worded as a user would type it', (told, typed) => {
  expect(withFlags(told)).toBe(typed);
});
