import { SOLID } from '../../mesh/mesh.js';
import { cornerSlack } from '../../scheme/missed-data.js';
import { defineForm, type FormDefinition } from '../../storage/define-form.js';
import { damaged, storedList, storedNumbers, storedObject } from '../../storage/stored-fields.js';
import { TriangleNetForm } from './form.js';
import { tiledNets } from './tiling.js';

export const triangleNets: FormDefinition<'scattered'> = /* @__PURE__ */ defineForm({
  kind: 'scattered',
  type: 'nets',
  read({ path, fields }, { mesh, z }) {
    const slack = cornerSlack(z);
    const nets = storedList(`${path}.nets`, fields.nets, mesh.states.length).map((stored, t) => {
      const place = `${path}.nets[${t}]`;
      const solid = mesh.states[t] === SOLID;
      const parts = storedList(place, stored, solid ? undefined : 0).map((item, k) => {
        const [corners, values] = ['corners', 'values'].map((name) =>
          storedList(`${place}[${k}].${name}`, storedObject(`${place}[${k}]`, item)[name]).map(
            (row, j) => Array.from(storedNumbers(`${place}[${k}].${name}[${j}]`, row)),
          ),
        );
        return { corners, values };
      });
      const meet = (k: number, value: number): void => {
        const datum = z[mesh.corners[3 * t + k]];
        if (Math.abs(value - datum) > slack) damaged(place, value, `at a site whose z is ${datum}`);
      };
      const reject = (need: string): never => damaged(place, stored, `but needs ${need}`);
      return solid ? tiledNets(parts, reject, meet) : [];
    });
    return new TriangleNetForm(mesh, nets);
  },
});
