// An app's container hands services to strategies. Compile it with the options
// experimentalDecorators and emitDecoratorMetadata.
import {
  type Beta,
  createSolver,
  defineOptions,
  definePlugin,
  defineStrategy,
  option,
  type Products,
  tokens,
} from 'thalweg';
import { container, inject, injectable, singleton } from 'thalweg/decorators';

/** The app's own service. */
@singleton()
class Metrics {
  readonly counts = new Map<string, number>();

  add(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }
}

/** A class strategy, which receives its options and the app's service. */
@injectable()
class MeteredBeta implements Beta {
  constructor(
    @inject(tokens.options) private readonly options: { floor: number },
    private readonly metrics: Metrics,
  ) {}

  compute({ yg, previousGg }: Products): number {
    this.metrics.add('β');
    return Math.max(this.options.floor, yg / previousGg);
  }
}

const metering = definePlugin({
  name: 'metering',
  strategies: [
    defineStrategy({
      kind: 'beta',
      name: 'polak-ribiere-plus',
      summary: 'The built-in β, with its calls counted',
      replaces: true,
      options: defineOptions({ floor: option.number(0, 'The least β') }),
      useClass: MeteredBeta,
    }),
  ],
});

/** One plugin provides this service and writes to it, and another reads it. Each run has its own. */
class History {
  readonly values: number[] = [];

  dispose(): void {
    console.log(`a history of ${this.values.length} values is disposed`);
  }
}

const recording = definePlugin({
  name: 'recording',
  providers: [{ token: History, useClass: History, lifetime: 'run' }],
  strategies: [
    defineStrategy({
      kind: 'logger',
      name: 'record',
      summary: 'Keeps each value of f',
      inject: { history: History },
      create: (_options, _context, { history }) => ({
        log(event) {
          if (event.type === 'iteration') history.values.push(event.f);
        },
      }),
    }),
  ],
});

const judging = definePlugin({
  name: 'judging',
  strategies: [
    defineStrategy({
      kind: 'convergence',
      name: 'nearly-zero',
      summary: 'Holds when the last two values of f are negligible',
      inject: { history: History },
      create: (_options, _context, { history }) => ({
        test: () => (history.values.at(-2) ?? Infinity) < 1e-10 && 'f has stayed below 1e-10.',
      }),
    }),
  ],
});

const rosenbrock = ([x, y]: Float64Array): number => 100 * (y - x * x) ** 2 + (1 - x) ** 2;
const calls = (): number => container.resolve(Metrics).counts.get('β') ?? 0;

const solver = createSolver({
  container,
  plugins: [metering, recording, judging],
  beta: 'polak-ribiere-plus',
  stop: { convergence: 'nearly-zero' },
  loggers: ['record'],
});
const { status, message, iterations } = solver.minimize(rosenbrock, [-1.2, 1]);
console.log(`${status} after ${iterations} iterations: ${message}`);
console.log(`the app counted ${calls()} calls of β`);
await solver.dispose();

// Any other solver still has the built-in β.
const before = calls();
createSolver({ container, beta: 'polak-ribiere-plus' }).minimize(rosenbrock, [-1.2, 1]);
console.log(`another solver added ${calls() - before}`);
