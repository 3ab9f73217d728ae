const [LINE_FEED, SPACE, QUOTE, COMMA, MINUS, POINT, ZERO, SEMICOLON] = Buffer.from('\n ",-.0;');

/** Up to here both a decimal's digits and its power of ten are exact, so their quotient is the nearest double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, i) => Number(`1e${i}`));
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads millions of numbers from a text without making a string of each. Blanks, quotes and semicolons part them. */
export class NumberScanner {
  /** The line of the latest word, from 1. */
  line = 1;
  #start = 0;
  #at = 0;

  constructor(
    private readonly text: string,
    /** Whether a comma parts numbers too. Otherwise it is a decimal mark, like the point. */
    private readonly commaParts = false,
  ) {}

  /** Moves to the next word; false at the end of the text. */
  advance(): boolean {
    const { text } = this;
    let at = this.#at;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!this.#parts(code)) break;
      if (code === LINE_FEED) this.line++;
    }
    this.#start = at;
    while (at < text.length && !this.#parts(text.charCodeAt(at))) at++;
    this.#at = at;
    return at > this.#start;
  }

  /** The word, cut to a length that suits a message. */
  word(): string {
    return this.text.slice(this.#start, Math.min(this.#at, this.#start + 40));
  }

  /** The word as a number; NaN for `nan`, and undefined if it is not one. */
  number(): number | undefined {
    const { text } = this;
    const negative = text.charCodeAt(this.#start) === MINUS;
    let whole = 0;
    let digits = 0;
    let mark = -1;
    for (let at = this.#start + Number(negative); at < this.#at; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        whole = whole * 10 + (code - ZERO);
        digits++;
      } else if ((code === POINT || code === COMMA) && mark < 0) mark = digits;
      else return this.#unusualNumber();
    }
    if (digits === 0 || digits > EXACT_DIGITS) return this.#unusualNumber();
    return (negative ? -whole : whole) / POWERS_OF_TEN[mark < 0 ? 0 : digits - mark];
  }

  #unusualNumber(): number | undefined {
    const word = this.text.slice(this.#start, this.#at).replace(',', '.').replace('−', '-');
    if (DECIMAL.test(word)) return Number(word);
    return /^-?nan$/i.test(word) ? NaN : undefined;
  }

  #parts(code: number): boolean {
    if (code > SEMICOLON) return code === 0xa0;
    return code <= SPACE || code === QUOTE || code === SEMICOLON || (code === COMMA && this.commaParts);
  }
}
