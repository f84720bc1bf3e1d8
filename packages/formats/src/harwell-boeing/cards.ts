// Lines of numbers in the fixed fields of a Fortran format.
import { badData, quote } from '../errors.js';
import { type Field, type Format, MAX_CARD_BYTES } from './format.js';

/** The numbers of one kind, which start on a line of their own. */
export interface Block {
  /** Names them in errors. */
  readonly what: string;
  readonly count: number;
  readonly format: Format;
  /** How many lines the header gives them, if lines that lack their last fields may be padded with blanks. */
  readonly lines?: number;
}

// An exponent of three digits takes the place of its letter.
const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[edq]([+-]?\d+)|([+-]\d+))?$/i;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

export class CardReader {
  /** The line that was read last, counted from 1. */
  line = 0;
  /** How many blank fields were read as zeros. */
  blanks = 0;
  private position = 0;
  private readonly bytes: Uint8Array;
  private readonly decoder = new TextDecoder();

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Negative after a last line that has no line end. */
  get bytesLeft(): number {
    return this.bytes.length - this.position;
  }

  /** The next line, cut short if it is far too long for a card. Gives nothing at the end. */
  next(): string | undefined {
    const { bytes, position } = this;
    if (position >= bytes.length) return undefined;
    const limit = Math.min(bytes.length, position + MAX_CARD_BYTES);
    let end = position;
    while (end < limit && bytes[end] !== LINE_FEED && bytes[end] !== RETURN) end++;
    this.position = end + (bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1);
    this.line++;
    return this.decoder.decode(bytes.subarray(position, end));
  }

  /** Reads a block from the next lines, and hands each number to `take`. */
  readNumbers({ what, count, format, lines }: Block, take: (value: number, index: number) => void): void {
    const before = this.line;
    const tooFew = (line: number): Error =>
      badData(`the line has too few ${what} for its format. The file is truncated, or its header is wrong.`, line);
    let paddedLine: number | undefined;
    let aligned = true;
    for (let index = 0; index < count; ) {
      const card = this.next();
      if (card === undefined)
        throw badData(`the file is truncated: it ends after ${index} of ${count} ${what}.`, this.line);
      const layout = index === 0 ? format.firstLine : format.laterLines;
      const fields = layout.length > count - index ? layout.slice(0, count - index) : layout;
      const isLast = index + fields.length === count;
      const texts = textsOf(card, fields);
      for (const [k, field] of fields.entries()) {
        const isCut = card.length < field.end;
        if (texts[k] === '' && isCut) {
          // Editors strip the blanks at a line's end. In a block's last line, that cannot be told from truncation.
          if (isLast || lines === undefined || card.trim() === '') throw tooFew(this.line);
          paddedLine ??= this.line;
        }
        // A short last number is whole if the numbers before it do not fill their fields either.
        if (isCut && this.bytesLeft < 0 && (!isLast || (aligned && index > 0)))
          throw badData(`the file is truncated: it ends inside one of its ${what}.`, this.line);
        aligned &&= texts[k] === '' || (!isCut && card[field.end - 1] !== ' ');
        take(this.parse(texts[k], what, field), index++);
      }
      // Lines that are short because the format is wrong leave numbers over.
      const excess = isLast && card.slice(fields[fields.length - 1].end).trim() !== '';
      if (paddedLine && isLast && (excess || this.line - before !== lines)) throw tooFew(paddedLine);
    }
  }

  private parse(field: string, what: string, { decimals, scale }: Field): number {
    if (field === '') {
      this.blanks++;
      return 0;
    }
    const [, mantissa, lettered, bare] = NUMBER.exec(field) ?? [];
    const value = Number(`${mantissa}e${lettered ?? bare ?? -scale}`);
    if (!Number.isFinite(value))
      throw badData(`${quote(field)}, among the ${what}, is not a finite number.`, this.line);
    if (decimals > 0 && value !== 0 && !mantissa.includes('.')) {
      const readings = `Fortran takes its last ${decimals} digits for the fraction, and other programs do not`;
      throw badData(`${quote(field)} has no decimal point: ${readings}. Write the point.`, this.line);
    }
    return value;
  }
}

/** Fields may touch each other. Where blanks set them off, their widths need not be those of the format. */
function textsOf(card: string, fields: readonly Field[]): string[] {
  const words = card.trim().split(/\s+/);
  const fits = (word: string, k: number): boolean =>
    word.length <= fields[k].end - fields[k].start && NUMBER.test(word);
  if (words.length === fields.length && words.every(fits)) return words;
  return fields.map(({ start, end }, k) => {
    // Other programs than Fortran may put a sign in the column that the format skips.
    const hasSign = start > (fields[k - 1]?.end ?? 0) && card[start - 1] === '-';
    return card.slice(hasSign ? start - 1 : start, end).replaceAll(' ', '');
  });
}
