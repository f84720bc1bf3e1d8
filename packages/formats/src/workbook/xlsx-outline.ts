// What hucre does not tell of an .xlsx workbook: the kind and the part of each tab, and the number format of each style.
import { quote } from '../errors.js';
import type { Sheet } from './cells.js';
import { damaged, MAX_SHEETS, tooManySheets } from './faults.js';
import { type NumberFormat, styleFormats } from './number-format.js';
import type { DateSystem } from './serial-dates.js';
import { type Attributes, isTrue, visitXml } from './xml.js';
import type { ZipArchive } from './zip.js';

export interface Outline {
  readonly tabs: readonly (Omit<Sheet, 'cells'> & { readonly part: string })[];
  readonly system: DateSystem;
  /** Whether the file asks to be calculated on opening, as one does whose formulas have placeholders for values. */
  readonly asksToCalculate: boolean;
  /** The part with the shared texts. */
  readonly strings: string | undefined;
  readonly formats: readonly NumberFormat[];
}

interface Relationship {
  /** The last word of the type's URL, which the strict and the transitional format share. */
  readonly type: string;
  readonly part: string;
}

const KINDS = new Map<string, Sheet['kind']>([
  ['worksheet', 'worksheet'],
  ['chartsheet', 'chart'],
  ['dialogsheet', 'dialog'],
]);

export async function outlineOf(archive: ZipArchive): Promise<Outline> {
  const partOf = (related: ReadonlyMap<unknown, Relationship>, wanted: string): string | undefined =>
    [...related.values()].find(({ type, part }) => type === wanted && archive.has(part))?.part;
  const workbook = partOf(await relationshipsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  const related = await relationshipsOf(archive, workbook);
  const tabs: Outline['tabs'][number][] = [];
  let system: DateSystem = 1900;
  let asksToCalculate = false;
  await visitXml(archive, workbook, {
    skipped: new Set(['extLst']),
    open(name, attributes) {
      if (name === 'sheet' && tabs.push(tabOf(attributes, related)) > MAX_SHEETS) throw tooManySheets();
      if (name === 'workbookPr' && isTrue(attributes.date1904)) system = 1904;
      else if (name === 'calcPr') asksToCalculate = isTrue(attributes.fullCalcOnLoad);
    },
  });
  const styles = partOf(related, 'styles');
  const formats = styles ? await readFormats(archive, styles) : [];
  return { tabs, system, asksToCalculate, strings: partOf(related, 'sharedStrings'), formats };
}

function tabOf(attributes: Attributes, related: ReadonlyMap<unknown, Relationship>): Outline['tabs'][number] {
  const { name = '', state = 'visible' } = attributes;
  const target = related.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
  // A module of Excel 95's macros has a hidden tab, but no part.
  if (!target && state === 'visible') throw damaged(`it lacks the sheet ${quote(name)}`);
  const { type = '', part = '' } = target ?? {};
  return { name, hidden: state !== 'visible', kind: KINDS.get(type) ?? 'macro sheet', part };
}

/** The parts that a part refers to, by their identifiers. The package as a whole has the empty name. */
async function relationshipsOf(archive: ZipArchive, source: string): Promise<Map<string | undefined, Relationship>> {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${source.slice(folder.length)}.rels`;
  const related = new Map<string | undefined, Relationship>();
  if (!archive.has(list)) return related;
  await visitXml(archive, list, {
    open(name, { Id, Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const steps: string[] = [];
      for (const step of (/^[\\/]/.test(Target) ? Target : folder + Target).split(/[\\/]/)) {
        if (step === '..') steps.pop();
        else if (step !== '' && step !== '.') steps.push(step);
      }
      related.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), part: steps.join('/') });
    },
  });
  return related;
}

async function readFormats(archive: ZipArchive, part: string): Promise<NumberFormat[]> {
  const ids: number[] = [];
  const codes = new Map<number, string>();
  await visitXml(archive, part, {
    // These hold the same elements for named styles and for conditional formatting.
    skipped: new Set(['cellStyleXfs', 'dxfs', 'extLst']),
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf') ids.push(Number(numFmtId));
    },
  });
  return styleFormats(ids, codes);
}
