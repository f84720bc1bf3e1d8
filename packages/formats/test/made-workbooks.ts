// Workbooks written by hand, for what no library at hand will write.
import { strToU8, zipSync } from 'fflate';

export const zip = (parts, options = {}) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text as string)])), options);

/** Each tab is `{ xml, name?, type?, state? }`. `formats` are the codes of the styles from 1 on. */
export function xlsxParts(tabs, { formats = [], strings = '', workbook = '' } = {}) {
  const link = (id, type, target) => `<Relationship Id="${id}" Type="http://example.org/${type}" Target="${target}"/>`;
  const sheets = tabs.map(
    ({ name, state = 'visible' }, k) => `<sheet name="${name ?? `S${k + 1}`}" state="${state}" r:id="r${k}"/>`,
  );
  const links = tabs.map(({ type = 'worksheet' }, k) => link(`r${k}`, type, `../xl/sheets/${k}.xml`));
  const codes = formats.map((code, k) => `<numFmt numFmtId="${164 + k}" formatCode='${code}'/>`);
  const styles = formats.map((_, k) => `<xf numFmtId="${164 + k}"/>`);
  return {
    'xl/workbook.xml': `<workbook>${workbook}<sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('s', 'styles', 'styles.xml')}${link('t', 'sharedStrings', '/xl/strings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>${styles.join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(tabs.map(({ xml }, k) => [`xl/sheets/${k}.xml`, `<worksheet>${xml}</worksheet>`])),
  };
}

export const xlsx = (xml, options?) => zip(xlsxParts([{ xml }], options));

/** Rows of cells without references. A text that starts with `<` is the cell's own XML. */
export function xlsxRows(...rows) {
  const cell = (value) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
}

export const ods = (rows) =>
  zip({ 'content.xml': `<office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet>` });

export const odsNumber = (value, columns = 1) =>
  `<table:table-cell office:value-type="float" office:value="${value}" table:number-columns-repeated="${columns}"/>`;

export const odsRow = (cells, rows = 1) =>
  `<table:table-row table:number-rows-repeated="${rows}">${cells}</table:table-row>`;

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);

/** A record of an .xls file. A number among the fields takes two bytes. */
export function record(type, ...fields) {
  const data = Buffer.concat(fields.map((field) => (typeof field === 'number' ? words(field) : field)));
  return Buffer.concat([words(type, data.length), data]);
}

export const BOF = record(0x809, 0x600, 0);
export const EOF = record(0x0a);
export const xlsNumber = (row, column, value) =>
  record(0x203, row, column, 0, Buffer.from(Float64Array.of(value).buffer));

/** Each tab is `{ records, type?, state? }`, and is named A, B and so on. */
export function xls(tabs, globals = []) {
  const bodies = tabs.map(({ records }) => Buffer.concat([BOF, ...records, EOF]));
  const tab = ({ type = 0, state = 0 }, k, start) => record(0x85, start, 0, Buffer.from([state, type, 1, 0, 65 + k]));
  const head = (first) => {
    const starts = bodies.map((_, k) => first + Buffer.concat(bodies.slice(0, k)).length);
    return Buffer.concat([BOF, ...globals, ...tabs.map((each, k) => tab(each, k, starts[k])), EOF]);
  };
  return compoundFile('Workbook', Buffer.concat([head(head(0).length), ...bodies]));
}

/** The allocation table is in sector 0, the directory in sector 1, and one stream in the eight after them. */
export function compoundFile(name, content) {
  const END = 0xfffffffe;
  const file = Buffer.alloc(11 * 512);
  file.write('d0cf11e0a1b11ae1', 'hex');
  file.writeUInt16LE(9, 30);
  file.writeUInt32LE(1, 48);
  file.writeUInt32LE(END, 68);
  for (const [k, next] of [END, END, 3, 4, 5, 6, 7, 8, 9, END].entries()) file.writeUInt32LE(next, 512 + 4 * k);
  file.writeUInt32LE(1, 1024 + 76);
  const entry = file.subarray(1024 + 128);
  entry.write(name, 'utf16le');
  entry.fill(2, 66, 67).fill(0xff, 68, 80);
  entry.writeUInt32LE(2, 116);
  entry.writeUInt32LE(4096, 120);
  content.copy(file, 3 * 512);
  return file;
}
