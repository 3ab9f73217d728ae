/** A complex number. Its arithmetic is named so that a formula reads from left to right. */
export class Complex {
  constructor(
    readonly re: number,
    readonly im = 0,
  ) {}

  static polar(modulus: number, angleRad: number): Complex {
    return new Complex(modulus * Math.cos(angleRad), modulus * Math.sin(angleRad));
  }

  plus({ re, im }: Complex): Complex {
    return new Complex(this.re + re, this.im + im);
  }

  minus({ re, im }: Complex): Complex {
    return new Complex(this.re - re, this.im - im);
  }

  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  over({ re, im }: Complex): Complex {
    const norm = re * re + im * im;
    return new Complex((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  scaled(factor: number): Complex {
    return new Complex(this.re * factor, this.im * factor);
  }

  abs(): number {
    return Math.sqrt(this.re * this.re + this.im * this.im);
  }

  /** The principal root. */
  sqrt(): Complex {
    return Complex.polar(Math.sqrt(this.abs()), Math.atan2(this.im, this.re) / 2);
  }

  exp(): Complex {
    return Complex.polar(Math.exp(this.re), this.im);
  }
}

export const ONE = new Complex(1);
export const J = new Complex(0, 1);

/** Σ c_n zⁿ for real c_n, from n = 0. */
export function polynomial(coefficients: readonly number[], z: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let n = coefficients.length - 1; n >= 0; n--) {
    const nextRe = re * z.re - im * z.im + coefficients[n];
    im = re * z.im + im * z.re;
    re = nextRe;
  }
  return new Complex(re, im);
}
