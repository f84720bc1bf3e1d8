// Goes through an XML part of a workbook without building its tree.
import { Parser } from 'htmlparser2';
import { quote } from '../errors.js';
import { damaged } from './faults.js';
import type { ZipArchive } from './zip.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix, which programs choose freely. */
export interface XmlVisitor {
  /** Elements that are passed over with all that they hold. */
  readonly skipped?: ReadonlySet<string>;
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

// Workbooks nest about ten deep, and the parser's time for each tag grows with the depth.
const MAX_DEPTH = 100;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export async function visitXml(archive: ZipArchive, part: string, visitor: XmlVisitor): Promise<void> {
  let depth = 0;
  let skippedDepth = Infinity;
  const parser = new Parser(
    {
      onopentag(tag: string, attributes: Attributes): void {
        if (++depth > MAX_DEPTH) throw damaged(`${quote(part)} is nested more than ${MAX_DEPTH} deep`);
        if (depth > skippedDepth) return;
        const name = localName(tag);
        if (visitor.skipped?.has(name)) skippedDepth = depth;
        else visitor.open(name, attributes);
      },
      ontext(text: string): void {
        if (depth < skippedDepth) visitor.text?.(text);
      },
      onclosetag(tag: string): void {
        if (depth < skippedDepth) visitor.close?.(localName(tag));
        if (depth-- === skippedDepth) skippedDepth = Infinity;
      },
    },
    { xmlMode: true },
  );
  await archive.read(part, (piece) => parser.write(piece));
  if (depth > 0) throw damaged(`${quote(part)} ends early`);
}

/** XML Schema's two spellings of true. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';
