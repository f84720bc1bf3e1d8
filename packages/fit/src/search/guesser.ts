// Draws parameters so that each part of a formula takes sensible values on the data: a function's argument is of order
// one, a term of a sum is comparable with the others or cancels them in some row, and the whole is of the size of y.
// A goal is handed down the tree until it reaches a parameter. Each is made from the data, so units do not matter.
import { type Term, valueOfTerm } from '@thalweg/autodiff/model';
import type { Box } from '@thalweg/plugin-gauss-newton/linearization';
import type { Random } from './random.js';
import type { Sample } from './sample.js';
import { COMPARISONS, PERIODIC } from './structure.js';

export interface Guesser {
  /** Fills in the parameters that are NaN. `row` picks a row of the sample. */
  guess(x: Float64Array, row: () => number): void;
}

/** A term's value in `row`, less that in `other` if there is one, is to be about `size`. NaN leaves it open. */
interface Goal {
  readonly size: number;
  readonly row: number;
  readonly other: number;
  /** Whether the sign matters too. Otherwise a parameter is more often made positive, as most are meant to be. */
  readonly exact: boolean;
}

const NONE = -1;
const POSITIVE = 0.75;
/** Functions that compare their two arguments. */
const RIVALS: readonly Term['kind'][] = [...COMPARISONS, 'min', 'max', 'hypot', 'atan2'];
const ROOTS: Partial<Record<Term['kind'], number>> = { abs: 1, sqrt: 2, cbrt: 3 };
/** Their argument's size matters, and not how much it varies. */
const LOGARITHMS: readonly Term['kind'][] = ['log', 'log2', 'log10', 'log1p', 'lgamma'];

const varies = (term: Term): boolean => term.columns.length > 0;

/** The power to which a term raises the data. The decades that it should span grow with that. */
function powerOf(term: Term): number {
  if (!varies(term)) return 1;
  if (term.kind === 'pow')
    return term.operands[1].kind === 'number' ? Math.min(2, Math.max(1, term.operands[1].value)) : 1.5;
  return term.kind === 'sum' || term.kind === 'product' ? Math.max(...term.operands.map(powerOf)) : 1;
}

/** A value as it is if the box allows it, and otherwise one within the box. */
export function intoBox(value: number, { lower, upper }: Box, j: number, random: Random): number {
  const [low, high] = [lower[j], upper[j]];
  if (value >= low && value <= high) return value;
  if (-value >= low && -value <= high) return -value;
  if (high - low < Infinity) return low + (high - low) * (random.chance(0.7) ? random.next() : random.decades(-6, 0));
  const [bound, inward] = low > -Infinity ? [low, 1] : [high, -1];
  return bound + inward * (Math.abs(bound) || 1) * random.decades(-3, 1);
}

export class FormulaGuesser implements Guesser {
  private x: Float64Array = new Float64Array(0);
  private row: () => number = () => 0;
  private readonly powers = new Map<Term, number>();

  constructor(
    private readonly term: Term,
    private readonly sample: Sample,
    private readonly linear: readonly number[],
    private readonly box: Box,
    private readonly random: Random,
    /** The most half-periods that the data could show. */
    private readonly nyquist: number,
  ) {}

  guess(x: Float64Array, row: () => number): void {
    this.x = x;
    this.row = row;
    const at = row();
    this.aim(this.term, { size: this.sample.y[at], row: at, other: NONE, exact: false });
  }

  private open(term: Term): boolean {
    for (const j of term.parameters) if (Number.isNaN(this.x[j])) return true;
    return false;
  }

  private value(term: Term, row: number): number {
    return valueOfTerm(term, this.x, this.sample.points[row]);
  }

  private anyRow(): number {
    return this.random.below(this.sample.points.length);
  }

  private power(term: Term): number {
    if (!this.powers.has(term)) this.powers.set(term, powerOf(term));
    return this.powers.get(term) as number;
  }

  private about(size: number, row: number = this.anyRow(), exact = false): Goal {
    return { size, row, other: NONE, exact };
  }

  private aim(term: Term, goal: Goal): void {
    if (!this.open(term)) return;
    const { kind, operands } = term;
    const { random } = this;
    const size = Math.abs(goal.size);
    if (kind === 'parameter') this.assign(term.value, goal);
    else if (kind === 'sum') this.aimSum(operands, term.signs, goal);
    else if (kind === 'product') this.aimProduct(term, goal);
    else if (kind === 'pow') this.aimPower(operands[0], operands[1], goal);
    else if (kind === 'exp') this.aimExponent(operands[0], 1, goal);
    else if (kind === 'if') for (const [k, each] of operands.entries()) this.aim(each, k > 0 ? goal : this.about(NaN));
    else if (kind === 'sign') this.aim(operands[0], this.about(0));
    else if (RIVALS.includes(kind)) this.aimRivals(operands, goal);
    else if (ROOTS[kind]) this.aim(operands[0], { ...goal, size: size ** ROOTS[kind], exact: false });
    else if (!LOGARITHMS.includes(kind)) this.aimArgument(operands[0], 1, PERIODIC.includes(kind));
    else if (kind === 'log' && goal.exact && !varies(term))
      this.aim(operands[0], { ...goal, size: Math.exp(goal.size) });
    else this.aim(operands[0], this.about(random.decades(-1, 1.5), this.row()));
  }

  private assign(j: number, { size, exact }: Goal): void {
    const { random } = this;
    const wide = random.chance(0.3) ? 6 : 1;
    const usable = Number.isFinite(size) && (exact || size !== 0);
    const value =
      usable && exact ? size : random.sign(POSITIVE) * (usable ? Math.abs(size) : random.decades(-wide, wide));
    this.x[j] = intoBox(value, this.box, j, random);
  }

  /** The argument of a function, which bends where that changes by `unit`. */
  private aimArgument(term: Term, unit: number, periodic = false): void {
    const { random, sample } = this;
    if (!varies(term)) this.aim(term, this.about(unit * random.decades(-1, 0.5)));
    else if (periodic) {
      const order = sample.orders[term.columns[random.below(term.columns.length)]];
      const halves = random.chance(0.3) ? this.nyquist * random.next() : random.decades(-0.5, Math.log10(this.nyquist));
      this.aim(term, { size: Math.PI * halves, row: order[order.length - 1], other: order[0], exact: false });
    } else {
      const size = unit * random.decades(-0.7, 1.6) ** this.power(term);
      this.aim(term, { size, row: this.anyRow(), other: random.chance(0.5) ? this.anyRow() : NONE, exact: false });
    }
  }

  /** The u of e^(u/unit). Its constant part, if it has one, can meet a goal for the whole. */
  private aimExponent(term: Term, unit: number, goal: Goal): void {
    const level = unit * Math.log(Math.abs(goal.size));
    const meets = Number.isFinite(level) && goal.other === NONE;
    if (meets && (!varies(term) || (term.kind === 'sum' && this.random.chance(0.7)))) {
      for (const each of term.operands) if (varies(each)) this.aimArgument(each, unit);
      this.aim(term, this.about(level, goal.row, true));
    } else this.aimArgument(term, unit);
  }

  private aimPower(base: Term, exponent: Term, goal: Goal): void {
    const { random } = this;
    if (varies(exponent) && !varies(base) && !this.open(exponent)) {
      const spread =
        this.value(exponent, this.anyRow()) - (random.chance(0.5) ? this.value(exponent, this.anyRow()) : 0);
      this.aim(base, this.about(Math.exp((random.sign() * random.decades(-1, 1.3)) / spread), goal.row, true));
    } else if (varies(exponent) || (!varies(base) && !this.open(base))) {
      this.aim(base, this.about(NaN));
      this.aimExponent(exponent, 1 / Math.log(this.value(base, goal.row)) || 1, goal);
    } else {
      this.aim(exponent, this.about(random.decades(-0.7, 0.8)));
      const root = Math.abs(goal.size) ** (1 / this.value(exponent, goal.row));
      const whole = exponent.kind === 'number' && Number.isInteger(exponent.value);
      // Under any other exponent a base must be positive.
      this.aim(base, this.about(root, goal.row, !whole && !varies(base)));
    }
  }

  /** The factors that have a scale of their own come first, and the last one makes up the size. */
  private aimProduct(term: Term, given: Goal): void {
    const { operands, signs } = term;
    const goal = Number.isNaN(given.size) && varies(term) ? this.about(this.random.decades(-1, 1)) : given;
    for (;;) {
      let [next, least, count] = [NONE, Infinity, 0];
      for (let k = 0; k < operands.length; k++) {
        if (!this.open(operands[k])) continue;
        const turn = this.turnOf(operands[k]) + this.random.next();
        if (turn < least) [next, least] = [k, turn];
        count++;
      }
      if (count === 0) return;
      if (count > 1) {
        this.aim(operands[next], this.about(NaN));
        continue;
      }
      const rest = (row: number): number =>
        operands.reduce((all, each, k) => (k === next ? all : all * this.value(each, row) ** signs[k]), 1);
      // A factor that varies itself is left to meet the goal's spread.
      const passes = varies(operands[next]) && signs[next] > 0;
      const measure =
        goal.other === NONE || varies(operands[next]) ? rest(goal.row) : rest(goal.row) - rest(goal.other);
      const size = (goal.size / measure) ** signs[next];
      this.aim(operands[next], { size, row: goal.row, other: passes ? goal.other : NONE, exact: goal.exact });
    }
  }

  private turnOf(factor: Term): number {
    if (!varies(factor))
      return factor.parameters.some((j) => this.linear.includes(j)) ? 4 : 2 + +(factor.kind === 'parameter');
    return factor.kind === 'sum' && factor.operands.every((each) => this.open(each)) ? 1 : 0;
  }

  /** The terms that vary come first. Each of the others is set against those that are known by then. */
  private aimSum(terms: readonly Term[], signs: readonly number[], goal: Goal): void {
    const { random } = this;
    for (;;) {
      let [next, least, known, moving, power] = [NONE, Infinity, 0, NONE, 1];
      for (let k = 0; k < terms.length; k++) {
        power = Math.max(power, this.power(terms[k]));
        if (this.open(terms[k])) {
          const turn = (varies(terms[k]) ? 0 : 1) + random.next();
          if (turn < least) [next, least] = [k, turn];
        } else {
          known++;
          if (varies(terms[k])) moving = terms[k].columns[0];
        }
      }
      if (next === NONE) return;
      const [term, sign] = [terms[next], signs[next]];
      const others = (row: number): number =>
        terms.reduce((sum, each, k) => (this.open(each) ? sum : sum + signs[k] * this.value(each, row)), 0);
      const comparable = random.decades(-1.5, 1.5) ** power;
      if (known === 0) this.aim(term, { ...goal, size: sign * goal.size });
      else if (goal.other !== NONE && varies(term))
        this.aim(term, { ...goal, size: goal.size * random.decades(-1.5, 0.5) });
      else if (varies(term)) this.aimBeside(term, others, comparable);
      else if (goal.other === NONE && Number.isFinite(goal.size) && random.chance(goal.exact ? 0.9 : 0.2)) {
        this.aim(term, this.about(sign * (goal.size - others(goal.row)), goal.row, true));
      } else if (moving === NONE || random.chance(0.3)) this.aimBeside(term, others, comparable);
      else this.aim(term, this.about(-sign * this.landmark(others, moving), goal.row, true));
    }
  }

  private aimBeside(term: Term, others: (row: number) => number, ratio: number): void {
    const row = this.anyRow();
    this.aim(term, this.about(ratio * others(row), row));
  }

  /** A value that something takes between two neighbouring rows, or that lies beyond its ends. */
  private landmark(measure: (row: number) => number, column: number): number {
    const { random } = this;
    const order = this.sample.orders[column];
    const [first, last] = [measure(order[0]), measure(order[order.length - 1])];
    if (random.chance(0.25)) {
      const beyond = (last - first) * random.decades(-2.5, 1);
      return random.chance(0.5) ? first - beyond : last + beyond;
    }
    const row = this.row();
    const neighbour = order[order.indexOf(row) + random.sign()] ?? row;
    return measure(row) + 0.5 * random.next() * (measure(neighbour) - measure(row));
  }

  /** Two terms that are compared should cross among the data. */
  private aimRivals([u, v]: readonly Term[], goal: Goal): void {
    const [first, second] = !this.open(v) || (this.open(u) && varies(v)) ? [v, u] : [u, v];
    this.aim(first, goal);
    const row = this.row();
    const level =
      varies(first) && !varies(second)
        ? this.landmark((at) => this.value(first, at), first.columns[0])
        : this.value(first, row);
    this.aim(second, this.about(level, row, true));
  }
}
