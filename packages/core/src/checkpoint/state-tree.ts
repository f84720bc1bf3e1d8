// Turns strategies' state into JSON and back. What JSON lacks is written as an object with one key that starts with "$".
import type { Vector } from '@thalweg/linalg';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const MAX_DEPTH = 32;

export class StateWriter {
  /** The Float64Arrays met so far. Their contents go in the checkpoint's body, in this order. */
  readonly arrays: Float64Array[] = [];
  private readonly vectors: ReadonlyMap<unknown, number>;

  constructor(vectors: ReadonlyMap<unknown, number>) {
    this.vectors = vectors;
  }

  write(value: unknown, path = 'state', depth = 0): Json {
    if (typeof value === 'number') {
      return Number.isFinite(value) && !Object.is(value, -0) ? value : { $number: value === 0 ? '-0' : String(value) };
    }
    if (value === undefined) return { $undefined: true };
    if (value === null || typeof value === 'boolean' || typeof value === 'string') return value;
    const vector = this.vectors.get(value);
    if (vector !== undefined) return { $vector: vector };
    if (ArrayBuffer.isView(value) && tagOf(value) === 'Float64Array')
      return { $array: this.arrays.push(value as Float64Array) - 1 };
    if (depth < MAX_DEPTH && Array.isArray(value))
      return Array.from(value, (item) => this.write(item, `${path}[]`, depth + 1));
    if (depth < MAX_DEPTH && tagOf(value) === 'Object') {
      return Object.fromEntries(
        Object.entries(value).map(([key, field]) => [key, this.write(field, `${path}.${key}`, depth + 1)]),
      );
    }
    throw new TypeError(
      `its ${path} is ${depth < MAX_DEPTH ? `a ${tagOf(value)}` : 'circular'}, which a checkpoint cannot hold`,
    );
  }
}

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export class StateReader {
  private readonly vectors: readonly Vector[];
  private readonly arrays: readonly Float64Array[];
  /** The objects already restored into. Each is used once, even if the fresh state holds it in two places. */
  private readonly used: Set<unknown>;

  constructor(vectors: readonly Vector[], arrays: readonly Float64Array[]) {
    this.vectors = vectors;
    this.arrays = arrays;
    this.used = new Set(vectors);
  }

  /** The saved value, written into `old` where that has its shape, so that other references to it stay good. */
  read(saved: Json, old: unknown): unknown {
    if (typeof saved !== 'object' || saved === null) return saved;
    if (Array.isArray(saved)) {
      const list: unknown[] = Array.isArray(old) && this.claim(old) ? old : [];
      list.length = saved.length;
      for (const [i, item] of saved.entries()) list[i] = this.read(item, list[i]);
      return list;
    }
    if ('$number' in saved) return Number(saved.$number);
    if ('$undefined' in saved) return undefined;
    if ('$vector' in saved) return this.vectors[saved.$vector as number];
    if ('$array' in saved) {
      const array = this.arrays[saved.$array as number];
      const target = old as Float64Array;
      if (tagOf(old) !== 'Float64Array' || target.length !== array.length || !this.claim(old)) return array.slice();
      target.set(array);
      return target;
    }
    const record = (tagOf(old) === 'Object' && this.claim(old) ? old : {}) as Record<string, unknown>;
    for (const [key, field] of Object.entries(saved)) {
      if (key !== '__proto__') record[key] = this.read(field, Object.hasOwn(record, key) ? record[key] : undefined);
    }
    return record;
  }

  private claim(target: unknown): boolean {
    return !this.used.has(target) && Boolean(this.used.add(target));
  }
}
