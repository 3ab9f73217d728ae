import { type DecimalMark, decimalMarksOf } from '@doseg/text';
import { FIELDS } from '../columns/fields';
import type { Column, Layout } from '../columns/layout';
import type { DateOrder } from '../register';
import { type Cell, type Sheet, type SheetRow, isFilled } from '../sheet';

const onlyOne = <T>(set: ReadonlySet<T>): T | undefined => (set.size === 1 ? [...set][0] : undefined);

/** How a file writes things, learnt from its clear cells to settle the doubtful ones. Each is worked out on demand. */
export class Habits {
  readonly #marks = new Map<Column, Set<DecimalMark>>();
  readonly #groupsDecimals = new Map<Column, boolean>();
  #fileMarks?: Set<DecimalMark>;
  #dateOrders?: Set<DateOrder>;

  constructor(
    private readonly sheet: Sheet,
    private readonly layout: Layout,
  ) {}

  /** The decimal mark of a column, where its numbers show one and only one. */
  columnMark(column: Column): DecimalMark | undefined {
    return onlyOne(this.#marksOf(column));
  }

  /** The column's own mark or, where it shows none, that of all the file's numbers. */
  likelyMark(column: Column): DecimalMark | undefined {
    if (this.#marksOf(column).size > 0) return this.columnMark(column);
    this.#fileMarks ??= new Set(
      [...this.layout.values()]
        .flat()
        .filter(({ field }) => FIELDS[field][0] !== 'text')
        .flatMap((other) => [...this.#marksOf(other)]),
    );
    return this.#fileMarks.size === 0 ? this.sheet.usualDecimalMark : onlyOne(this.#fileMarks);
  }

  /** Whether a column has a number such as 0.040,000. */
  groupsDecimals(column: Column): boolean {
    const groups =
      this.#groupsDecimals.get(column) ?? this.#textsOf(column).some((text) => /^[+-]?0\.\d{3},\d/.test(text));
    this.#groupsDecimals.set(column, groups);
    return groups;
  }

  /** The first rows that have something in a column. */
  rowsFilling({ index }: Column, count: number): SheetRow[] {
    return this.sheet.rows.filter(({ cells }) => isFilled(cells[index])).slice(0, count);
  }

  /** A day above 12 shows the order of dates written with slashes or hyphens. */
  dateOrder(): DateOrder | undefined {
    this.#dateOrders ??= new Set(
      [...(this.layout.get('valid_from') ?? []), ...(this.layout.get('valid_until') ?? [])]
        .flatMap((column) => this.#textsOf(column))
        .flatMap((text): DateOrder[] => {
          const [, first = 0, second = 0] = /^(\d\d?)[/-](\d\d?)[/-]/.exec(text)?.map(Number) ?? [];
          return first > 12 ? ['dmy'] : second > 12 ? ['mdy'] : [];
        }),
    );
    return onlyOne(this.#dateOrders);
  }

  #marksOf(column: Column): Set<DecimalMark> {
    const marks = this.#marks.get(column) ?? decimalMarksOf(this.#textsOf(column).map(withoutUnit));
    this.#marks.set(column, marks);
    return marks;
  }

  #textsOf({ index, filling }: Column): string[] {
    if (filling !== undefined) return [filling];
    return this.sheet.rows.map(({ cells }) => cells[index]).filter(isText);
  }
}

const isText = (cell: Cell | undefined): cell is string => typeof cell === 'string';
const withoutUnit = (text: string): string => text.slice(0, 80).replace(/\s?[a-z]+$/i, '');
