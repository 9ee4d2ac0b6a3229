import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, isList, show } from '@shapekeep/core/internal';
import { checkRounding, checkTriangleCount, faceNormal, type Mesh, sizeOf } from './mesh.js';

declare const TextEncoder: new () => { encodeInto(text: string, bytes: Uint8Array): unknown };

/** The options of {@link toObj}, {@link toStl} and {@link toStlText}. */
export interface MeshFileOptions {
  /** The object's name, `'surface'` by default. What a reader could take for syntax becomes `_`. */
  name?: string;
}

type Triangles = Pick<Mesh, 'positions' | 'normals' | 'indices'>;

/** A text of more would near the longest string that JavaScript can hold. */
const MAX_TEXT_TRIANGLES = 1_000_000;
const HEADER_BYTES = 80;
const FACET_BYTES = 50;

function checkMesh(mesh: Triangles, text: boolean): void {
  const { positions, normals, indices } = mesh ?? {};
  const lists = [positions, normals, indices];
  if (
    !lists.every((list) => isList(list) && list.length % 3 === 0) ||
    normals.length !== positions.length
  ) {
    refuse(
      'invalid-data',
      `mesh is ${show(mesh)}. Give { positions, normals, indices }, as surfaceMesh returns.`,
    );
  }
  if (text)
    checkTriangleCount(indices.length / 3, MAX_TEXT_TRIANGLES, 'Use fewer segments, or toStl.');
  const isVertex = (k: number): boolean =>
    Number.isInteger(k) && k >= 0 && 3 * k < positions.length;
  for (const name of ['positions', 'normals', 'indices'] as const) {
    const [fits, wanted] =
      name === 'indices' ? [isVertex, "a vertex's index"] : [Number.isFinite, 'a finite number'];
    const k = mesh[name].findIndex((value: number) => !fits(value));
    if (k >= 0)
      refuse('invalid-data', `${name}[${k}] is ${show(mesh[name][k])}. Give ${wanted}.`, k);
  }
}

/** The name on one line, with no sign that starts a comment, joins lines or sets a colour. */
function readName(options: MeshFileOptions): string {
  checkOptions(options, ['name']);
  const { name = '' } = options;
  if (typeof name !== 'string') refuse('invalid-option', `name is ${show(name)}. Give a string.`);
  return name.trim().replace(/[\p{Cc}\p{Zl}\p{Zp}#\\=]/gu, '_') || 'surface';
}

/** A Float32 in few digits that read back as itself. */
function shortSingle(value: number): number {
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : Number(value.toPrecision(9));
}

/** Each vector of an array as text. */
function spell(values: Mesh['positions']): string[] {
  const digits = values instanceof Float32Array ? shortSingle : Number;
  return Array.from(
    { length: values.length / 3 },
    (_, k) => `${digits(values[3 * k])} ${digits(values[3 * k + 1])} ${digits(values[3 * k + 2])}`,
  );
}

/** The unit normal of each triangle's plane; 0 for one with no area. */
function facetNormals(mesh: Triangles): Float32Array {
  const unit = sizeOf(mesh.positions);
  const normals = new Float32Array(mesh.indices.length);
  for (let t = 0; 3 * t < normals.length; t++) {
    const normal = faceNormal(mesh, t, unit);
    const length = Math.hypot(...normal) || 1;
    for (let axis = 0; axis < 3; axis++) normals[3 * t + axis] = normal[axis] / length;
  }
  return normals;
}

/** A mesh as a Wavefront OBJ file, with its shared vertices and their normals. */
export function toObj(mesh: Triangles, options: MeshFileOptions = {}): string {
  const lines = [`o ${readName(options)}`];
  checkMesh(mesh, true);
  for (const vector of spell(mesh.positions)) lines.push(`v ${vector}`);
  for (const vector of spell(mesh.normals)) lines.push(`vn ${vector}`);
  const corner = (k: number): string => `${mesh.indices[k] + 1}//${mesh.indices[k] + 1}`;
  for (let k = 0; k < mesh.indices.length; k += 3) {
    lines.push(`f ${corner(k)} ${corner(k + 1)} ${corner(k + 2)}`);
  }
  return `${lines.join('\n')}\n`;
}

/** A mesh as a text STL file. The format has one normal for each triangle, which is that of its plane. */
export function toStlText(mesh: Triangles, options: MeshFileOptions = {}): string {
  // Readers look for keywords anywhere, so the name must be one word that holds no closing one.
  const name = readName(options)
    .replace(/\s/g, '_')
    .replace(/end(?=solid|facet|loop)/gi, '$&_');
  checkMesh(mesh, true);
  const vertices = spell(mesh.positions);
  const corner = (k: number): string => `vertex ${vertices[mesh.indices[k]]}\n`;
  const facets = spell(facetNormals(mesh)).map(
    (normal, t) =>
      `facet normal ${normal}\nouter loop\n${corner(3 * t)}${corner(3 * t + 1)}${corner(3 * t + 2)}endloop\nendfacet\n`,
  );
  return `solid ${name}\n${facets.join('')}endsolid ${name}\n`;
}

/** A mesh as a binary STL file, which holds single precision. */
export function toStl(mesh: Triangles, options: MeshFileOptions = {}): Uint8Array<ArrayBuffer> {
  // A header that starts with "solid" would pass for a text file.
  const header = `Mesh: ${readName(options)}`;
  checkMesh(mesh, false);
  const { positions, indices } = mesh;
  checkRounding(positions, Math.fround, false);
  const count = indices.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * count);
  new TextEncoder().encodeInto(header, bytes.subarray(0, HEADER_BYTES));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, count, true);
  const normals = facetNormals(mesh);
  for (let t = 0; t < count; t++) {
    for (let axis = 0; axis < 3; axis++) {
      const offset = HEADER_BYTES + 4 + FACET_BYTES * t + 4 * axis;
      view.setFloat32(offset, normals[3 * t + axis], true);
      for (let k = 0; k < 3; k++) {
        view.setFloat32(offset + 12 * (k + 1), positions[3 * indices[3 * t + k] + axis], true);
      }
    }
  }
  return bytes;
}
