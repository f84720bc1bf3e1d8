// The sheets and styles of an .xlsx workbook (ECMA-376, part 1, chapter 18).
import { quote } from '../errors.js';
import { CellBudget, type Sheet } from './cells.js';
import { damaged, MAX_SHEETS, tooManySheets } from './faults.js';
import { type NumberFormat, styleFormats } from './number-format.js';
import type { DateSystem } from './serial-dates.js';
import { type Book, readCells, readSharedStrings } from './xlsx-cells.js';
import { type Attributes, isTrue, visitXml } from './xml.js';
import type { ZipArchive } from './zip.js';

interface Relationship {
  /** The last word of the type's URL, which the strict and the transitional format share. */
  readonly type: string;
  readonly part: string;
}

const USUAL_WORKBOOK = 'xl/workbook.xml';
const KINDS = new Map<string, Sheet['kind']>([
  ['worksheet', 'worksheet'],
  ['chartsheet', 'chart'],
  ['dialogsheet', 'dialog'],
]);

export function xlsxSheets(archive: ZipArchive): Sheet[] {
  const workbook = partOfType(relationshipsOf(archive, ''), 'officeDocument') ?? USUAL_WORKBOOK;
  const related = relationshipsOf(archive, workbook);
  const tabs: Attributes[] = [];
  let system: DateSystem = 1900;
  let asksToCalculate = false;
  visitXml(archive, workbook, {
    open(name, attributes) {
      if (name === 'sheet' && tabs.push(attributes) > MAX_SHEETS) throw tooManySheets();
      if (name === 'workbookPr' && isTrue(attributes.date1904)) system = 1904;
      else if (name === 'calcPr') asksToCalculate = isTrue(attributes.fullCalcOnLoad);
    },
  });
  const [strings, styles] = ['sharedStrings', 'styles'].map((type) => partOfType(related, type));
  const budget = new CellBudget();
  const book: Book = {
    archive,
    system,
    asksToCalculate,
    budget,
    strings: strings && archive.has(strings) ? readSharedStrings(archive, strings, budget) : [],
    formats: styles ? readFormats(archive, styles) : [],
  };
  return tabs.map((tab) => {
    const { name = '', state = 'visible' } = tab;
    const target = related.get(tab[Object.keys(tab).find((key) => key.endsWith(':id')) ?? '']);
    return {
      name,
      hidden: state !== 'visible',
      // A module of Excel 95's macros has a tab, but no part.
      kind: KINDS.get(target?.type ?? (state === 'visible' ? 'worksheet' : '')) ?? 'macro sheet',
      read() {
        if (!target) throw damaged(`it lacks the sheet ${quote(name)}`);
        return readCells(book, target.part);
      },
    };
  });
}

function partOfType(related: ReadonlyMap<unknown, Relationship>, wanted: string): string | undefined {
  return [...related.values()].find(({ type }) => type === wanted)?.part;
}

/** The parts that a part refers to, by their identifiers. The package as a whole has the empty name. */
function relationshipsOf(archive: ZipArchive, source: string): Map<string | undefined, Relationship> {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${source.slice(folder.length)}.rels`;
  const related = new Map<string | undefined, Relationship>();
  if (!archive.has(list)) return related;
  visitXml(archive, list, {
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

function readFormats(archive: ZipArchive, part: string): NumberFormat[] {
  const ids: number[] = [];
  const codes = new Map<number, string>();
  visitXml(archive, part, {
    // These hold the same elements for named styles and for conditional formatting.
    skipped: new Set(['cellStyleXfs', 'dxfs', 'extLst']),
    open(name, { numFmtId, formatCode = '' }) {
      if (name === 'numFmt') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf') ids.push(Number(numFmtId));
    },
  });
  return styleFormats(ids, codes);
}
