// Lookup tables with three axes, each from 0 to 1.
import { interpolateNd, type NdGrid } from 'shapekeep';
import { evenAxis } from '../grid-data.js';
import { type Attempt, answering, type Job, type Problem } from '../job.js';
import { createRandom } from '../random.js';

/** The functions behind the values. Each rises along every axis. */
const FUNCTIONS = {
  smooth: (x: number, y: number, z: number): number =>
    1 + 8 * x + 6 * y + 4 * z + Math.sin(6 * x + 4 * y + 2 * z),
  // Level between two diagonal planes, where limits on slopes spread furthest.
  plateau: (x: number, y: number, z: number): number =>
    Math.min(x + y + z, 1.2) + Math.max(x + y + z - 1.8, 0),
};

export type TableTexture = keyof typeof FUNCTIONS;

/** How far an answer may be from the function: a cubic's on smooth data, and any other's. */
const CUBIC_ERROR = 2e-3;
const LOW_ORDER_ERROR = 5e-2;

function makeProblem(
  texture: TableTexture,
  side: number,
  queries: number,
  tolerance: number,
): Pick<Problem, 'inputs' | 'check'> & { build(): NdGrid; columns: Float64Array[] } {
  const random = createRandom(20_240_229);
  const f = FUNCTIONS[texture];
  const axes = [0, 1, 2].map(() =>
    evenAxis(side).map((at) => (at % 1 ? at + (0.8 * (random() - 0.5)) / (side - 1) : at)),
  );
  const columns = axes.map(() => new Float64Array(queries).map(random));
  const [[x, y, z], [xs, ys, zs]] = [axes, columns];
  const values = new Float64Array(side ** 3).map((_, n) =>
    f(x[Math.floor(n / side ** 2)], y[Math.floor(n / side) % side], z[n % side]),
  );
  return {
    inputs: { x, y, z, values, xs, ys, zs },
    columns,
    build: () => interpolateNd({ axes, values }),
    check(answers) {
      const n = xs.findIndex((at, k) => !(Math.abs(answers[k] - f(at, ys[k], zs[k])) <= tolerance));
      return n < 0 ? undefined : `${answers[n]} at (${xs[n]}, ${ys[n]}, ${zs[n]})`;
    },
  };
}

/** 1e6 random queries of the default scheme, beside one `method` of SciPy's RegularGridInterpolator. */
export function tableQueries(
  texture: TableTexture,
  side: number,
  method: 'cubic' | 'linear' = 'cubic',
): Job {
  return {
    id: `table/random/${side}^3/${texture}/against-${method}`,
    scipy: {
      setup: `table = RegularGridInterpolator((x, y, z), values.reshape(len(x), len(y), len(z)), '${method}'); points = numpy.column_stack((xs, ys, zs))`,
      run: 'table(points)',
    },
    problem() {
      const tolerance = texture === 'smooth' && method === 'cubic' ? CUBIC_ERROR : LOW_ORDER_ERROR;
      const { inputs, check, build, columns } = makeProblem(texture, side, 1e6, tolerance);
      const attempt = (): Attempt => {
        const table = build();
        return answering(() => table.evaluate(columns));
      };
      return { inputs, check, attempt };
    },
  };
}

/** Building the default scheme, with every shape that the data have. */
export function tableBuild(texture: TableTexture, side: number): Job {
  return {
    id: `table/build/${side}^3/${texture}`,
    points: side ** 3,
    problem() {
      // A plateau's edge is a kink, which costs any method up to a cell's width.
      const tolerance = texture === 'smooth' ? CUBIC_ERROR : LOW_ORDER_ERROR;
      const { inputs, check, build, columns } = makeProblem(texture, side, 1e4, tolerance);
      const attempt: Attempt<NdGrid> = { run: build, answers: (table) => table.evaluate(columns) };
      return { inputs, check, attempt: () => attempt };
    },
  };
}

export const TABLE_TEXTURES = Object.keys(FUNCTIONS) as readonly TableTexture[];

export const tableJobs: readonly Job[] = TABLE_TEXTURES.flatMap((texture) => [
  { ...tableQueries(texture, 32), target: 5, aim: 10 },
  { ...tableQueries(texture, 32, 'linear'), target: 1 },
  tableBuild(texture, 32),
]);
