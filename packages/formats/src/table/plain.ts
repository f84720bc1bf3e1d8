// The first stage: a table that parses cleanly as it stands is taken as it stands. That is a rectangle of cells with
// the names, if it has any, on its first line. Any other text is left to the guesses of the second stage.
import { IntList } from '../int-list.js';
import { MAX_LINE_LENGTH } from '../limits.js';
import { columnsOf } from './column.js';
import type { Outline } from './grid.js';
import { isMarker, isRemark } from './headings.js';
import { LineTally } from './left-out.js';
import { declaredMarks, markTest } from './missing.js';
import { isLikeNames, type Reading, readFirstRow } from './odd-headers.js';
import { overruling, type Settings } from './options.js';
import { BLANKS, filledWidth, LINES, RecordReader } from './records.js';
import { countValues, lineAt, type Page, type Row, RowReader, rowAt } from './rows.js';
import { type Head, readHead } from './sample.js';
import { hasKey, holdsValues, isLabelled, matchOf, mixedColumns, shapeOf } from './shape.js';

/** In order of precedence. The first three hardly occur in a number or a name. */
const DELIMITERS = ['\t', ';', '|', ','];
/** Under no names, the commas of "a 0,5", "1,5;2,5" and "1,5, 4,0" are decimal ones. */
const DECIMAL_COMMAS = /\d[\t ;|]+[-+−]?\d|[\t ;|=:][-+−]?\d+,\d|\d,\d+, /;
/** Programs write names as a comment. In a CSV file only NumPy does, and "% fat" and "# of cells" are names. */
const NUMPY_HEADER = /^# +(?!of )[^\s,]/;
const COMMENTED_WORDS = /^ *(?:#|\/\/|% )\s*[^\s,;|]/;
/** "# note" may be a comment, and "#12" is a label. */
const MARK_AND_SPACE = /^\W+ |^\/\//;
/** 256 MiB of them. Cells past these are read again when they are selected. */
const MAX_KEPT_NUMBERS = 2 ** 25;

export function readPlain(page: Page, settings: Settings): Outline | undefined {
  const first = new RowReader(page, LINES).next();
  const line = first ? lineAt(page.text, first) : '';
  if (!first || settings.ranges) return undefined;
  const marks = DELIMITERS.filter((mark) => page.text.includes(mark));
  const others = marks.some((mark) => line.includes(mark)) ? [] : [line.includes(' ') ? BLANKS : LINES];
  for (const delimiter of settings.delimiter ? [settings.delimiter] : [...marks, ...others]) {
    const { rows } = readHead(page, delimiter, false);
    const [top, ...below] = rows;
    if (top?.line !== first.line || below.some(({ cells }) => cells.length !== top.cells.length)) continue;
    // A table of one column has nothing that another delimiter would cut.
    if (top.cells.length === 1 && (marks.length > 0 || page.text.includes(' '))) continue;
    const mixed = mixedColumns(below.filter(countValues), shapeOf(below, [], delimiter));
    const head = { ...shapeOf(below, [], delimiter, mixed), page, rows };
    const reading = head.roles.some(holdsValues) && readNames(head, line, settings.header);
    const outline = reading && readRows(head, reading, settings);
    if (outline) return outline;
  }
  return undefined;
}

/** Gives nothing if the first line is neither plainly the names nor a row. `header` is the caller's word on it. */
function readNames(head: Head, line: string, header: number | undefined): Reading | undefined {
  const { rows, roles, delimiter } = head;
  const [first, second] = rows;
  const reading = header === undefined ? readFirstRow(first, head) : { names: header > 0 ? first : undefined };
  if (reading.refusal || (header && header !== first.line)) return undefined;
  const { values, words } = matchOf(first, head);
  if (!reading.names) {
    const isComment = COMMENTED_WORDS.test(line) && MARK_AND_SPACE.test(first.cells[0]);
    return (words > 0 && values === 0) || isComment || (delimiter === ',' && DECIMAL_COMMAS.test(line))
      ? undefined
      : reading;
  }
  if ((delimiter === ',' ? NUMPY_HEADER : COMMENTED_WORDS).test(line)) return undefined;
  // A spreadsheet pads a title with delimiters, and a setting such as "Gain,4" has another below it.
  const isTitle = filledWidth(first.cells) <= roles.findLastIndex(holdsValues);
  const isSetting = isRemark(first, head) && (delimiter === BLANKS || values > 0);
  const opensList = values > 0 && (matchOf(second, head).words > 0 || declaredMarks(line).length > 0);
  return header || !(isTitle || isSetting || opensList) ? reading : undefined;
}

/** Looks at every cell once. Gives nothing if a line is not a row like the others. */
function readRows(head: Head, { names, note }: Reading, settings: Settings): Outline | undefined {
  const { page, delimiter, width, rows } = head;
  const { text } = page;
  const headings = names ? [names.cells] : [];
  const columns = columnsOf(width, headings);
  const ofValues = head.roles.map(holdsValues);
  const reader = new RecordReader(text, delimiter, rows[names ? 1 : 0], markTest(settings.missing));
  // Names that are numbers may come again, and then start with the same cell.
  const corner = names && matchOf(names, head).values > 0 && names.cells[0] + delimiter;
  // Memory that is never written costs nothing, so each column has room for more rows than there can be.
  const room = Math.ceil(Math.min(text.length, MAX_KEPT_NUMBERS) / width);
  const [positions, lines, doubtful] = [new IntList(room), new IntList(room), new LineTally()];
  const numbers = new Float64Array(room * width);
  let [likeComments, last] = [0, 0];
  while (!reader.done) {
    const { position, line } = reader;
    if (isEmptyOrDashes(reader.scan())) {
      if (/[^\s,;|"]/.test(text.slice(position))) return undefined;
      break;
    }
    if (reader.count !== width || reader.position - position > MAX_LINE_LENGTH) return undefined;
    let values = 0;
    let words = 0;
    for (let j = 0; j < width; j++) {
      const kind = columns[j].add(reader, j, line);
      if (ofValues[j] && lines.length < room) numbers[j * room + lines.length] = reader.number(j);
      if (ofValues[j] && kind === 'text') words++;
      else if (ofValues[j] && kind !== 'missing') values++;
      if (j > 0 || kind !== 'text' || !reader.atComment(position)) continue;
      likeComments++;
      if (MARK_AND_SPACE.test(reader.cell(0))) doubtful.add({ position, line });
    }
    // Units and remarks have words where the others have values. One word among values is a fault in a row.
    if (words > Math.min(1, values)) return undefined;
    const mayBeOdd = values === 0 || (corner && text.startsWith(corner, position));
    if (mayBeOdd && isNoRow(rowAt(page, { position, line }, delimiter), head)) return undefined;
    positions.push(position);
    lines.push(line);
    last = position;
  }
  const { texts, present } = columns[0];
  const hasComments = likeComments > 0 && likeComments === texts && texts < present;
  // A last row with a word for its first value, and few others, is a setting.
  const end = rowAt(page, { position: last, line: 0 }, delimiter);
  const hasFooter = head.valueLed && isLabelled(end, head) && countValues(end) < head.usualValues - 1;
  if (lines.length === 0 || hasComments || hasFooter) return undefined;
  const advice = overruling(page, 'lines', 'leaves them out');
  const notes = [note ?? [], doubtful.notes('Read as rows, though they start like comments', text, advice)].flat();
  const places = { positions: positions.view(), lines: lines.view() };
  for (const [j, column] of columns.entries())
    if (ofValues[j]) column.values = numbers.subarray(j * room, (j + 1) * room);
  return { text, delimiter, headings, width, ...places, marks: settings.missing, notes, columns };
}

/** An empty line ends a table or divides it, and a row of dashes stands for units. */
const isEmptyOrDashes = (record: RecordReader): boolean =>
  record.ends[0] - record.starts[0] < 2 && /^[-–—]*$/.test(record.cells().join(''));

/** Whether a line is a padded marker or setting, or the names of another table. */
const isNoRow = (row: Row, head: Head): boolean =>
  countValues(row) === 0 ? isMarker(row) || hasKey(row, head) : isLikeNames(head.rows[0].cells, row);
