import {
  type Decimal,
  decimalOf,
  formatDecimal,
  round as roundDecimal,
  roundQuotient,
} from 'kopeck/decimal';
import { type Phrase, wordingOf } from 'kopeck/internal/outcome';
import type { Citation, Step } from './step';

type Operator = 'number' | '+' | '−' | '×' | 'Round' | 'Round/' | 'max' | 'step';

/** A function, where the label holds numbers, so that it is put together only when read. */
type Label = string | Phrase | (() => string | Phrase);

interface Note {
  readonly label: Label;
  readonly citation: Citation;
}

/** A division waiting for its `round`. It has no value of its own, as it may not terminate. */
export interface Quotient {
  readonly dividend: Figure;
  readonly divisor: Figure;
}

const NO_OPERANDS: readonly Figure[] = [];

function spellOut(label: string | Phrase): Pick<Step, 'label' | 'reason' | 'details' | 'text'> {
  if (typeof label === 'string') return { label };
  const { reason, details, text } = wordingOf(label);
  return { label: text.EN, reason, details, text };
}

/**
 * An exact value that remembers how it was reached. A formula is written once, in figures, and
 * yields both the amount and its explanation, so the two cannot drift apart.
 */
export class Figure {
  static readonly ZERO: Figure = Figure.of(0);

  private constructor(
    readonly value: Decimal,
    /** The decimal places shown at least: a rounded amount keeps its kopecks' zeros. */
    private readonly places: number,
    private readonly operator: Operator,
    private readonly operands: readonly Figure[],
    private readonly note?: Note,
  ) {}

  /** A given number: a count, a decimal, or text that `parseDecimal` has accepted. */
  static of(value: Decimal | string | number): Figure {
    const decimal = typeof value === 'object' ? value : decimalOf(value);
    return new Figure(decimal, 0, 'number', NO_OPERANDS);
  }

  static sum(terms: readonly Figure[]): Figure {
    const [first = Figure.ZERO] = terms;
    if (terms.length < 2) return first;
    const total = terms.slice(1).reduce((sum, term) => sum.plus(term.value), first.value);
    return new Figure(total, first.places, '+', terms);
  }

  /** The specifications' `Round(x; places)`: half away from zero. */
  static round(x: Figure | Quotient, places: number): Figure {
    if ('value' in x) return new Figure(roundDecimal(x.value, places), places, 'Round', [x]);
    const value = roundQuotient(x.dividend.value, x.divisor.value, places);
    return new Figure(value, places, 'Round/', [x.dividend, x.divisor]);
  }

  static max(a: Figure, b: Figure): Figure {
    return new Figure(a.value.gte(b.value) ? a.value : b.value, 0, 'max', [a, b]);
  }

  minus(other: Figure): Figure {
    const places = Math.max(this.places, other.places);
    return new Figure(this.value.minus(other.value), places, '−', [this, other]);
  }

  times(other: Figure): Figure {
    return new Figure(this.value.times(other.value), this.places, '×', [this, other]);
  }

  over(divisor: Figure): Quotient {
    return { dividend: this, divisor };
  }

  /** Makes this figure a line of the explanation. Later formulas show only its value. */
  step(label: Label, citation: Citation): Figure {
    return new Figure(this.value, this.places, 'step', [this], { label, citation });
  }

  /** Every step behind this figure, once, each after those that it uses. */
  explain(): Step[] {
    const steps = new Map<Figure, Step>();
    const visit = (figure: Figure): void => {
      if (steps.has(figure)) return;
      figure.operands.forEach(visit);
      if (!figure.note) return;
      const { label, citation } = figure.note;
      const words = spellOut(typeof label === 'function' ? label() : label);
      const formula = figure.operands.map((operand) => operand.formula()).join('');
      // Spreading these is twice as slow, and a book can have a million steps.
      steps.set(figure, Object.assign(words, { formula, value: figure.toString() }, citation));
    };
    visit(this);
    return [...steps.values()];
  }

  toString(): string {
    return formatDecimal(this.value, this.places);
  }

  private formula(): string {
    switch (this.operator) {
      case 'number':
      case 'step':
        return this.toString();
      case 'max':
        return `max(${this.operands.map((operand) => operand.formula()).join('; ')})`;
      case 'Round':
        return `Round(${this.joinOperands('')}; ${this.places})`;
      case 'Round/':
        return `Round(${this.joinOperands('/')}; ${this.places})`;
      default:
        return this.joinOperands(this.operator);
    }
  }

  private joinOperands(sign: string): string {
    const bindsTightly = sign === '×' || sign === '/';
    return this.operands
      .map((operand, index) => {
        const text = operand.formula();
        const isSum = operand.operator === '+' || operand.operator === '−';
        const needsBrackets =
          index === 0
            ? isSum && bindsTightly
            : isSum || text.startsWith('-') || (sign === '/' && operand.operator === '×');
        return needsBrackets ? `(${text})` : text;
      })
      .join(` ${sign} `);
  }
}
