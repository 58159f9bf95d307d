// A polynomial is its list of coefficients of 1, z⁻¹, z⁻², ….
import { add, complex, multiply } from './complex.ts';
import type { Complex } from './types.ts';

/** Multiplies two polynomials: every term of one meets every term of the other. */
export function convolve(p: ArrayLike<number>, q: ArrayLike<number>): number[] {
  if (p.length === 0 || q.length === 0) return [];
  const product = new Array<number>(p.length + q.length - 1).fill(0);
  for (let j = 0; j < p.length; j++) {
    for (let k = 0; k < q.length; k++) {
      product[j + k] += p[j] * q[k];
    }
  }
  return product;
}

/** Adds two polynomials. The shorter one is taken to go on with zeros. */
export function addPolynomials(p: readonly number[], q: readonly number[]): number[] {
  const length = Math.max(p.length, q.length);
  return Array.from({ length }, (_, k) => (p[k] ?? 0) + (q[k] ?? 0));
}

/** The value of the polynomial where z⁻¹ is `delay`. */
export function evaluatePolynomial(p: readonly number[], delay: Complex): Complex {
  return p.reduceRight((sum, c) => add(multiply(sum, delay), complex(c)), complex(0));
}

/** Without its last terms where they are 0. */
export function trimPolynomial(p: readonly number[]): number[] {
  return p.slice(0, p.findLastIndex((c) => c !== 0) + 1);
}
