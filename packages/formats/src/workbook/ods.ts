// The sheets of an .ods workbook (OpenDocument 1.3, part 3, chapter 9).
// hucre's readOds does not serve for what LibreOffice saves. It misses the formats that a column gives its cells, so that
// 5% is 0.05, and it leaves out grouped rows and the rows that are repeated in print.
import { MAX_WORKBOOK_BYTES } from '../limits.js';
import { CellBudget, Cells, type CellValue, SHEET_COLUMNS, type Sheet, UNSAVED } from './cells.js';
import { damaged, encrypted, MAX_SHEETS, outsideSheet, tooManySheets } from './faults.js';
import type { Display } from './number-format.js';
import { OdsStyles } from './ods-styles.js';
import { type DateSystem, daysOfIsoDate, daysOfIsoDuration } from './serial-dates.js';
import { type Attributes, isTrue, visitXml, type XmlVisitor } from './xml.js';
import type { ZipArchive } from './zip.js';

interface Content {
  readonly value: CellValue;
  readonly display?: Display;
  /** Whether the value is a serial number, as opposed to a date that the file spells out. */
  readonly isSerial?: boolean;
}

/** Like cells side by side, which are written once. */
interface Run extends Content {
  readonly column: number;
  readonly count: number;
  readonly rowsSpanned: number;
}

const MANIFEST = 'META-INF/manifest.xml';
/** Comments, drawings, tracked changes and caches of links hold paragraphs and tables that are no cell's. */
const SKIPPED = new Set(['annotation', 'shapes', 'frame', 'custom-shape', 'g', 'tracked-changes', 'dde-links']);
const BLANK_ELEMENTS = new Set(['s', 'tab', 'line-break']);
const NUMBER_TYPES = new Set<string | undefined>(['float', 'percentage', 'currency']);
// A run of spaces is written as its length. No name has a longer one, and so the text stays as small as the XML.
const MAX_SPACES = 16;

export async function odsSheets(archive: ZipArchive): Promise<Sheet[]> {
  archive.limit = MAX_WORKBOOK_BYTES;
  if (archive.has(MANIFEST)) {
    await visitXml(archive, MANIFEST, {
      open(name) {
        if (name === 'encryption-data') throw encrypted();
      },
    });
  }
  const styles = new OdsStyles();
  if (archive.has('styles.xml')) await visitXml(archive, 'styles.xml', styles);
  const reader = new ContentReader(styles);
  await visitXml(archive, 'content.xml', reader);
  return reader.sheets;
}

class ContentReader implements XmlVisitor {
  readonly skipped = SKIPPED;
  readonly sheets: Sheet[] = [];
  private readonly styles: OdsStyles;
  private readonly budget = new CellBudget();
  private system: DateSystem = 1900;
  private cells: Cells | undefined;
  /** The default cell style of each run of columns, with the column after its last. */
  private columnStyles: { readonly end: number; readonly style: string | undefined }[] = [];
  private row = 0;
  private rowAttributes: Attributes = {};
  private runs: Run[] = [];
  private column = 0;
  /** The place in `columnStyles` of the last cell that needed one. */
  private styleCursor = 0;
  private cell: Attributes | undefined;
  /** The cell's paragraphs, if it has any. */
  private shown: string | undefined;
  private inParagraph = false;
  /** How deep the reader is within a child of the cell. */
  private depth = 0;

  constructor(styles: OdsStyles) {
    this.styles = styles;
  }

  open(name: string, attributes: Attributes): void {
    if (this.cell) {
      if (this.depth++ === 0 && name === 'p') {
        this.inParagraph = true;
        this.shown = this.shown === undefined ? '' : `${this.shown} `;
      } else if (BLANK_ELEMENTS.has(name)) this.text(' '.repeat(Math.min(countOf(attributes['text:c']), MAX_SPACES)));
    } else if (name === 'table-cell' || name === 'covered-table-cell') {
      this.cell = attributes;
      this.shown = undefined;
    } else if (name === 'table-row') {
      this.rowAttributes = attributes;
      [this.runs, this.column, this.styleCursor] = [[], 0, 0];
    } else if (name === 'table-column') {
      const start = this.columnStyles.at(-1)?.end ?? 0;
      const end = start + countOf(attributes['table:number-columns-repeated']);
      if (start < SHEET_COLUMNS) this.columnStyles.push({ end, style: attributes['table:default-cell-style-name'] });
    } else if (name === 'table') this.startSheet(attributes);
    else if (name === 'null-date') this.system = attributes['table:date-value']?.startsWith('1904') ? 1904 : 1900;
    else this.styles.open(name, attributes);
  }

  text(text: string): void {
    if (this.inParagraph) this.shown += text;
  }

  close(name: string): void {
    if (this.depth > 0) {
      if (--this.depth === 0) this.inParagraph = false;
    } else if (this.cell) this.endCell(this.cell);
    else if (name === 'table-row') this.endRow();
  }

  private startSheet(attributes: Attributes): void {
    if (this.sheets.length === MAX_SHEETS) throw tooManySheets();
    const cells = new Cells(this.budget);
    this.sheets.push({
      name: attributes['table:name'] ?? '',
      hidden: this.styles.hides(attributes['table:style-name']),
      kind: 'worksheet',
      cells,
    });
    [this.cells, this.columnStyles, this.row] = [cells, [], 0];
  }

  private endCell(cell: Attributes): void {
    const count = countOf(cell['table:number-columns-repeated']);
    const content = this.contentOf(cell);
    if (content.value !== '') {
      if (this.column + count > SHEET_COLUMNS) throw outsideSheet();
      this.runs.push({
        ...content,
        column: this.column,
        count,
        rowsSpanned: countOf(cell['table:number-rows-spanned']),
      });
    }
    this.column += count;
    this.cell = undefined;
  }

  private endRow(): void {
    const { cells, runs } = this;
    const end = this.row + countOf(this.rowAttributes['table:number-rows-repeated']);
    for (let row = this.row; cells && runs.length > 0 && row < end; row++) {
      for (const { column: first, count, value, display = 'plain', isSerial, rowsSpanned } of runs) {
        for (let column = first; column < first + count; column++) {
          if (isSerial) cells.addSerial(row, column, value as number, display, this.system);
          else cells.add(row, column, value, display);
        }
        cells.merge(row, first, row + rowsSpanned - 1);
      }
    }
    this.row = end;
  }

  private contentOf(cell: Attributes): Content {
    const type = cell['office:value-type'];
    const { shown } = this;
    // An error may have the number 0 for its value.
    if (cell['calcext:value-type'] === 'error') return { value: shown ?? '#VALUE!' };
    if (type === 'boolean') return { value: isTrue(cell['office:boolean-value']) };
    const value =
      type === 'date'
        ? daysOfIsoDate(cell['office:date-value'] ?? '')
        : type === 'time'
          ? daysOfIsoDuration(cell['office:time-value'] ?? '')
          : Number((NUMBER_TYPES.has(type) && cell['office:value']) || Number.NaN);
    if (!Number.isFinite(value)) {
      const text = cell['office:string-value'] ?? shown;
      return { value: text ?? (cell['table:formula'] === undefined ? '' : UNSAVED) };
    }
    const display = this.styles.formatFor(cell['table:style-name'] ?? this.defaultStyle())?.(value);
    if (type === 'date')
      return { value, display: display === 'date-time' || display === 'clock' ? 'date-time' : 'date' };
    if (type === 'time') return { value, display: display === 'elapsed' ? display : 'clock', isSerial: true };
    // The type follows a format's first section, whichever applies, so it decides only where there is no format.
    return { value, display: display ?? (type === 'percentage' ? 'percent' : 'plain'), isSerial: true };
  }

  private defaultStyle(): string | undefined {
    while (this.columnStyles[this.styleCursor]?.end <= this.column) this.styleCursor++;
    return this.rowAttributes['table:default-cell-style-name'] ?? this.columnStyles[this.styleCursor]?.style;
  }
}

function countOf(attribute: string | undefined): number {
  const count = Number(attribute ?? 1);
  if (!(Number.isInteger(count) && count >= 0)) throw damaged('a count of cells or spaces is no whole number');
  return Math.max(count, 1);
}
