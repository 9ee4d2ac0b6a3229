import { defineForm, type FormDefinition, STRAIGHT } from '@shapekeep/core/authoring';
import { QuinticForm } from './form.js';
import { isSoundPiece, MOST_TENSION } from './pieces.js';

/** How a `quintic` curve is read back. The `restore` of `@shapekeep/core` takes it among its `forms`. */
export const quinticForm: FormDefinition<'curve'> = /* @__PURE__ */ defineForm({
  kind: 'curve',
  type: 'quintic',
  read(stored, { x, y }) {
    const count = x.length - 1;
    const slopes = stored.numbers('slopes', x.length);
    const ownArriving = stored.fields.arriving != null;
    const arriving = ownArriving ? stored.numbers('arriving', x.length) : slopes;
    const seconds = stored.numbers('seconds', 2 * count);
    const valid = (e: number): boolean => e === STRAIGHT || (e >= 0 && e <= MOST_TENSION);
    const tension = stored.numbers('tension', count, valid);
    const pieces = { x, y, slopes, arriving, seconds, tension };
    for (let i = 0; i < count; i++) {
      if (tension[i] === STRAIGHT || isSoundPiece(pieces, i, tension[i])) continue;
      const h = x[i + 1] - x[i];
      const suspects: [name: string, value: number, unit: number][] = [
        [`slopes[${i}]`, slopes[i], h],
        [`${ownArriving ? 'arriving' : 'slopes'}[${i + 1}]`, arriving[i + 1], h],
        [`seconds[${2 * i}]`, seconds[2 * i], 1],
        [`seconds[${2 * i + 1}]`, seconds[2 * i + 1], 1],
      ];
      const [name, value] = suspects.reduce((a, b) =>
        Math.abs(b[1] * b[2]) > Math.abs(a[1] * a[2]) ? b : a,
      );
      if (isSoundPiece(pieces, i, 0))
        stored.damaged(`tension[${i}]`, tension[i], 'which overflows with its slopes');
      stored.damaged(name, value, 'which overflows over its interval');
    }
    return new QuinticForm(pieces);
  },
});
