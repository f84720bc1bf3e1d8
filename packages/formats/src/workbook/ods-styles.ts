// The number formats of an .ods workbook (OpenDocument 1.3, part 3, 16.29), and which of its sheets are hidden.
import { type Display, formatOf, type NumberFormat, type Section } from './number-format.js';
import type { Attributes } from './xml.js';

interface DataStyle {
  readonly element: string;
  display: Display | undefined;
  /** The other data styles that apply under a condition. */
  readonly maps: { readonly condition: string; readonly name: string | undefined }[];
}

const DATA_STYLE = /^(?:number|percentage|currency|date|time|boolean|text)-style$/;
const NUMBERS = new Set(['number', 'scientific-number', 'fraction']);
const TIME_PARTS = new Set(['hours', 'minutes', 'seconds']);
// Styles inherit over a few steps. The bound ends a cycle.
const MAX_ANCESTORS = 32;
// A format has three sections for numbers, and each cell is tested against them.
const MAX_MAPS = 8;

export class OdsStyles {
  private readonly dataStyles = new Map<string | undefined, DataStyle>();
  private readonly cellStyles = new Map<string | undefined, Attributes>();
  private readonly hiddenStyles = new Set<string | undefined>();
  private readonly formats = new Map<string | undefined, NumberFormat | undefined>();
  private dataStyle: DataStyle | undefined;
  private styleName: string | undefined;

  /** Takes the elements of styles.xml and content.xml in order, and passes over those that are no styles. */
  open(element: string, attributes: Attributes): void {
    const { dataStyle } = this;
    if (element === 'style') {
      this.dataStyle = undefined;
      this.styleName = attributes['style:name'];
      if (attributes['style:family'] === 'table-cell') this.cellStyles.set(this.styleName, attributes);
    } else if (element === 'table-properties') {
      if (attributes['table:display'] === 'false') this.hiddenStyles.add(this.styleName);
    } else if (DATA_STYLE.test(element)) {
      const time = attributes['number:truncate-on-overflow'] === 'false' ? 'elapsed' : 'clock';
      const display = element === 'date-style' ? 'date' : element === 'time-style' ? time : undefined;
      this.dataStyle = { element, display, maps: [] };
      this.dataStyles.set(attributes['style:name'], this.dataStyle);
    } else if (dataStyle && NUMBERS.has(element)) {
      dataStyle.display = dataStyle.element === 'percentage-style' ? 'percent' : 'plain';
    } else if (dataStyle?.display === 'date' && TIME_PARTS.has(element)) {
      dataStyle.display = 'date-time';
    } else if (dataStyle && element === 'map' && dataStyle.maps.length < MAX_MAPS) {
      const condition = (attributes['style:condition'] ?? '').replace('value()', '');
      dataStyle.maps.push({ condition, name: attributes['style:apply-style-name'] });
    }
  }

  hides(tableStyle: string | undefined): boolean {
    return this.hiddenStyles.has(tableStyle);
  }

  /** The number format of a cell style, if it has one. */
  formatFor(cellStyle: string | undefined): NumberFormat | undefined {
    if (!this.formats.has(cellStyle)) this.formats.set(cellStyle, this.resolve(cellStyle));
    return this.formats.get(cellStyle);
  }

  private resolve(cellStyle: string | undefined): NumberFormat | undefined {
    let style = this.cellStyles.get(cellStyle);
    for (let step = 0; style && step < MAX_ANCESTORS; step++) {
      const own = this.dataStyles.get(style['style:data-style-name']);
      if (own) {
        const conditional = own.maps.map(
          ({ condition, name }): Section => ({ condition, display: this.dataStyles.get(name)?.display }),
        );
        return formatOf([...conditional, { display: own.display }]);
      }
      style = this.cellStyles.get(style['style:parent-style-name']);
    }
    return undefined;
  }
}
