// The Fortran formats of a header, such as (16I5), (1P,4D20.12) or (3(1X,1PE11.4)).
import { badData, quote } from '../errors.js';

export interface Field {
  /** Where it starts and ends in its line, counted from 0. */
  readonly start: number;
  readonly end: number;
  /** The digits that Fortran takes for the fraction of a number that has no point. */
  readonly decimals: number;
  /** The power of ten by which it divides a number that has no exponent. */
  readonly scale: number;
}

/** Fortran starts each line after the first from the format's last group in brackets, if it has one. */
export interface Format {
  readonly firstLine: readonly Field[];
  readonly laterLines: readonly Field[];
}

type Item =
  | { readonly kind: 'scale'; readonly power: number }
  | { readonly kind: 'skip'; readonly width: number }
  | { readonly kind: 'number'; readonly width: number; readonly decimals: number; readonly isInteger: boolean }
  | { readonly kind: 'repeat'; readonly count: number; readonly items: readonly Item[]; readonly isGroup: boolean };

/** A card has 80 columns, and some programs write longer ones. */
export const MAX_CARD_BYTES = 2 ** 16;
// The header has 20 columns for a format. A much longer one is damage, and would take long to lay out.
const MAX_FORMAT_LENGTH = 200;
const ITEM = /([-+]?\d+)P|(\d*)X|(\d*)\(|(\d*)(ES|EN|[IEDFG])(\d+)(?:\.(\d+)(?:E\d+)?)?|[,)]/gy;

export function parseFormat(text: string, line: number): Format {
  const items = text.length <= MAX_FORMAT_LENGTH ? itemsOf(text.replaceAll(' ', '').toUpperCase()) : undefined;
  if (!items) throw badData(`the format ${quote(text)} is not one such as (16I5) or (4E20.12).`, line);
  const firstLine = layOut(items, 0);
  const lastGroup = items.findLastIndex((item) => item.kind === 'repeat' && item.isGroup);
  return {
    firstLine: firstLine.fields,
    laterLines: layOut(items.slice(Math.max(lastGroup, 0)), firstLine.scale).fields,
  };
}

/** What the outer brackets hold, unless there is something unknown or a group without a number. */
function itemsOf(format: string): readonly Item[] | undefined {
  const open: { count: number; items: Item[] }[] = [];
  for (const match of format.matchAll(ITEM)) {
    const [token, power, skipped, groupCount, count, letter, width, decimals = 0] = match;
    const items = open.at(-1)?.items;
    if (groupCount !== undefined) open.push({ count: Number(groupCount || 1), items: [] });
    else if (!items) return undefined;
    else if (power !== undefined) items.push({ kind: 'scale', power: Number(power) });
    else if (skipped !== undefined) items.push({ kind: 'skip', width: Number(skipped || 1) });
    else if (letter !== undefined) {
      if (Number(count || 1) * Number(width) === 0) return undefined;
      const number: Item = {
        kind: 'number',
        width: Number(width),
        decimals: Number(decimals),
        isInteger: letter === 'I',
      };
      items.push({ kind: 'repeat', count: Number(count || 1), items: [number], isGroup: false });
    } else if (token === ')') {
      const repeats = open.pop()?.count;
      if (!repeats || !items.some(({ kind }) => kind === 'repeat')) return undefined;
      if (open.length === 0) return match.index === format.length - 1 ? items : undefined;
      open[open.length - 1].items.push({ kind: 'repeat', count: repeats, items, isGroup: true });
    }
  }
  return undefined;
}

/** The fields of one line, and the scale factor that stays in force after it. */
function layOut(items: readonly Item[], initialScale: number): { fields: Field[]; scale: number } {
  const fields: Field[] = [];
  let [column, scale] = [0, initialScale];
  const place = (item: Item): void => {
    if (item.kind === 'scale') scale = item.power;
    else if (item.kind === 'skip') column += item.width;
    else if (item.kind === 'repeat') {
      // No card reaches the fields beyond this.
      for (let k = 0; k < item.count && (k === 0 || column < MAX_CARD_BYTES); k++) item.items.forEach(place);
    } else {
      const real = item.isInteger ? { decimals: 0, scale: 0 } : { decimals: item.decimals, scale };
      fields.push({ start: column, end: column + item.width, ...real });
      column += item.width;
    }
  };
  items.forEach(place);
  return { fields, scale };
}
