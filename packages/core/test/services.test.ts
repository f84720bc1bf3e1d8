import 'reflect-metadata';
import { createRequire } from 'node:module';
import {
  createSolver,
  defineOptions,
  definePlugin,
  defineStrategy,
  fit,
  minimize,
  minimizeAsync,
  option,
  solve,
  standardRegistry,
  tokens,
} from '@thalweg/standard';
import { checkStrategy } from '@thalweg/testkit';
import { describe, expect, it } from 'vitest';
import { rosenbrock } from '../../../test/support/objectives.js';

// The CommonJS build is another copy than core's, as an app's may be.
const { container: root, delay, inject, injectable, injectAll } = createRequire(import.meta.url)('tsyringe');

const START = [-1.2, 1];
const polakRibiere = ({ yg, previousGg }) => Math.max(0, yg / previousGg);
const providing = (name, ...providers) => definePlugin({ name, providers });

/** A β that puts what it is given into `seen`, at each run. */
const wanting = (wanted, seen = []) =>
  definePlugin({
    name: 'asker',
    strategies: [
      defineStrategy({
        kind: 'beta',
        name: 'needy',
        summary: '',
        inject: { service: wanted },
        create(_options, _context, { service }) {
          seen.push(service);
          return { compute: polakRibiere };
        },
      }),
    ],
  });

/** What the decorators do to a class whose constructor takes these. */
function decorated(target, ...decorators) {
  for (const [i, decorator] of decorators.entries()) decorator(target, undefined, i);
  injectable()(target);
  return target;
}

const asClass = (useClass, more = {}) =>
  definePlugin({
    name: 'classes',
    strategies: [defineStrategy({ kind: 'beta', name: 'classy', summary: '', useClass, ...more })],
  });

function disposable(token, log, lifetime = 'solver', dependency = undefined) {
  const useFactory = (container) => {
    if (dependency) container.resolve(dependency);
    log.push(`make ${token}`);
    return { dispose: () => void log.push(`dispose ${token}`) };
  };
  return { token, lifetime, useFactory };
}

describe('a service', () => {
  it.each([
    ['solver', 2],
    ['run', 4],
  ])('that lasts a %s is made %i times in two runs of two solvers', (lifetime, count) => {
    const seen = [];
    const plugins = [providing('p', { token: 'it', useFactory: () => ({}), lifetime }), wanting('it', seen)];
    for (const solver of [1, 2].map(() => createSolver({ plugins, beta: 'needy' }))) {
      solver.minimize(rosenbrock, START);
      solver.minimize(rosenbrock, START);
    }
    expect(seen).toHaveLength(4);
    expect(new Set(seen).size).toBe(count);
  });

  it('is neither copied, frozen, reported nor saved', () => {
    const service = { secret: 'hunter2' };
    service.self = service;
    const [seen, texts] = [[], []];
    const result = minimize(rosenbrock, START, {
      container: root.createChildContainer().register('it', { useValue: service }),
      plugins: [wanting('it', seen)],
      beta: 'needy',
      onEvent: (event) => texts.push(JSON.stringify(event)),
      onCheckpoint: (bytes) => texts.push(new TextDecoder().decode(bytes)),
    });
    expect(seen[0]).toBe(service);
    expect(Object.isFrozen(service)).toBe(false);
    expect(result.warnings).toEqual([]);
    expect(texts.join() + JSON.stringify(result)).not.toMatch(/hunter2|container/);
  });

  it("comes from a plugin before the app, whose container is left as it was, and never from tsyringe's global one", () => {
    const container = root.createChildContainer().register('it', { useValue: 'app' });
    const seen = [];
    const plugins = [providing('p', { token: 'it', useValue: 'plugin' }), wanting('it', seen)];
    minimize(rosenbrock, START, { container, plugins, beta: 'needy' });
    expect([...seen, container.resolve('it')]).toEqual(['plugin', 'app']);
    root.register('global', { useValue: 1 });
    expect(() => createSolver({ plugins: [wanting('global')], beta: 'needy' })).toThrow(/"global", which is missing/);
  });

  it('may be falsy, or optional and absent', () => {
    const seen = [];
    const zero = providing('p', { token: 'it', useValue: 0 });
    minimize(rosenbrock, START, { plugins: [zero, wanting({ token: 'it', optional: true }, seen)], beta: 'needy' });
    minimize(rosenbrock, START, { plugins: [wanting({ token: 'it', optional: true }, seen)], beta: 'needy' });
    expect(seen).toEqual([0, undefined]);
  });

  it('that lasts a run can have its context', () => {
    const seen = [];
    const size = { token: 'it', lifetime: 'run', useFactory: (container) => container.resolve(tokens.context).size };
    minimize(rosenbrock, START, { plugins: [providing('p', size), wanting('it', seen)], beta: 'needy' });
    expect(seen).toEqual([2]);
  });

  it('costs no look in the container during the iterations', () => {
    const container = root.createChildContainer();
    let looks = 0;
    container.register('it', { useFactory: () => ++looks });
    const { iterations } = minimize(rosenbrock, START, { container, plugins: [wanting('it')], beta: 'needy' });
    expect(iterations).toBeGreaterThan(10);
    expect(looks).toBe(1);
  });
});

it("a strategy is resolved from the solver's container once, however many slots and runs use it", () => {
  const container = root.createChildContainer();
  const resolved = [];
  const createChild = container.createChildContainer.bind(container);
  container.createChildContainer = () => {
    const child = createChild();
    const resolve = child.resolve.bind(child);
    child.resolve = (token) => resolved.push(token.description ?? token) && resolve(token);
    return child;
  };
  const rule = {
    kind: 'stop',
    name: 'never',
    summary: '',
    inject: { it: 'it' },
    create: () => ({ test: () => false }),
  };
  const plugins = [{ name: 'mine', strategies: [rule], providers: [{ token: 'it', useValue: 1 }] }];
  const count = (rules) => {
    resolved.length = 0;
    const solver = createSolver({ container, plugins, extends: 'lbfgs', stop: { rules } });
    const atCreation = resolved.length;
    solver.minimize(rosenbrock, START);
    expect(resolved).toHaveLength(atCreation);
    expect(resolved).toEqual(expect.arrayContaining(['direction lbfgs', 'preconditioner identity', 'stop never']));
    return resolved.filter((token) => token === 'it').length;
  };
  expect(count(['never', 'never', 'never'])).toBe(count(['never']));
});

describe('a class strategy', () => {
  class Clock {
    constructor(rate) {
      this.rate = rate;
    }
  }
  decorated(Clock, inject('rate'));

  it.each(['a plugin', 'the app'])('receives its options, context and parts, and the services of %s', (source) => {
    let given: unknown;
    class Classy {
      constructor(...all) {
        given = all;
      }
      compute = (products) => given[2].inner.compute(products);
    }
    const wanted = [tokens.options, tokens.context, tokens.parts, Clock].map((token) => inject(token));
    decorated(Classy, ...wanted, inject('absent', { isOptional: true }), injectAll('rate'));
    const classes = asClass(Classy, {
      options: defineOptions({ floor: option.number(0, '') }),
      slots: { inner: { kind: 'beta', summary: '', default: 'polak-ribiere-plus' } },
    });
    const sources =
      source === 'the app'
        ? { plugins: [classes], container: root.createChildContainer().register('rate', { useValue: 7 }) }
        : { plugins: [classes, providing('p', { token: 'rate', useValue: 7 })] };
    const { x, evaluations } = minimize(rosenbrock, START, { ...sources, beta: { use: 'classy', floor: -1 } });
    expect(given).toMatchObject([{ floor: -1 }, { size: 2 }, { inner: {} }, { rate: 7 }, undefined, [7]]);
    expect(Object.keys(given[2])).toEqual(['inner']);
    expect(minimize(rosenbrock, START, { beta: 'polak-ribiere-plus' })).toMatchObject({ x, evaluations });
  });

  it('is made for each run and disposed with it, also without decorators or defineStrategy', () => {
    const log = [];
    class Plain {
      constructor(_options, context) {
        log.push(context.size);
      }
      compute = polakRibiere;
      dispose = () => void log.push('disposed');
    }
    const strategy = { kind: 'beta', name: 'classy', summary: '', useClass: Plain };
    const solver = createSolver({ plugins: [{ name: 'raw', strategies: [strategy] }], beta: 'classy' });
    solver.minimize(rosenbrock, START);
    solver.minimize(rosenbrock, START);
    expect(log).toEqual([2, 'disposed', 2, 'disposed']);
    checkStrategy(strategy);
  });

  it("may delay a dependency, with the app's container", () => {
    let rate: unknown;
    class Classy {
      constructor(clock) {
        rate = clock.rate;
      }
      compute = polakRibiere;
    }
    decorated(Classy, inject(delay(() => Clock)));
    const container = root.createChildContainer().register('rate', { useValue: 3 });
    minimize(rosenbrock, START, { container, plugins: [asClass(Classy)], beta: 'classy' });
    expect(rate).toBe(3);
  });

  it('passes the test kit with the container that it needs', () => {
    const Classy = decorated(
      class {
        compute = polakRibiere;
      },
      inject('rate'),
    );
    const [strategy] = asClass(Classy).strategies;
    expect(() => checkStrategy(strategy)).toThrow(/wants the service "rate"/);
    checkStrategy(strategy, { container: root.createChildContainer().register('rate', { useValue: 3 }) });
  });
});

describe('replaces', () => {
  const steepest = (replaces) => ({
    name: 'mine',
    strategies: [{ kind: 'beta', name: 'hager-zhang', summary: '', replaces, create: () => ({ compute: () => 0 }) }],
  });

  it('overrides a built-in for one solver, within its presets too', () => {
    const config = { extends: 'cg-descent', stop: { maxIterations: 100 } };
    expect(minimize(rosenbrock, START, { ...config, plugins: [steepest(true)] }).status).toBe('max-iterations');
    expect(minimize(rosenbrock, START, config).status).toBe('converged');
    const listed = standardRegistry.extend([steepest(true)]).strategies('beta');
    expect(listed.filter(({ name }) => name === 'hager-zhang').map(({ plugin }) => plugin)).toEqual(['mine']);
  });

  it('overrides a provider from either side of it', () => {
    const real = providing('real', { token: 'it', useValue: 'real' });
    const fake = providing('fake', { token: 'it', useValue: 'fake', replaces: true });
    const seen = [];
    minimize(rosenbrock, START, { plugins: [real, fake, wanting('it', seen)], beta: 'needy' });
    minimize(rosenbrock, START, { plugins: [fake, real, wanting('it', seen)], beta: 'needy' });
    expect(seen).toEqual(['fake', 'fake']);
    expect(() => createSolver({ plugins: [real, fake, { ...real, name: 'again' }] })).toThrow(
      'Plugin "again" defines the service "it", which plugin "real" already has. Rename one, or give it replaces: true.',
    );
  });

  it('must be said', () => {
    expect(() => createSolver({ plugins: [steepest(undefined)] })).toThrow(/"hager-zhang", which plugin .* already/);
  });
});

describe('before any work', () => {
  const via = (token, next, lifetime = 'solver') => ({ token, lifetime, useFactory: (c) => c.resolve(next) });
  const asClassVia = (token, next, lifetime) => ({ token, lifetime, useClass: decorated(class {}, inject(next)) });
  const needy = 'the beta "needy" of plugin "asker"';
  const circle = `The service "it" of plugin "p", wanted by the service "b" of plugin "p", wanted by the service "it" of plugin "p", wanted by ${needy}, depends on itself.`;
  const missing = `The service "it" of plugin "p", wanted by ${needy}, wants the service "deep", which is missing.`;

  it.each([
    [[], 'The beta "needy" of plugin "asker" wants the service "it", which is missing. List a plugin'],
    [[{ token: 'its', useValue: 1 }], 'Did you mean "its"?'],
    [[via('it', 'deep')], missing],
    [[asClassVia('it', 'deep')], missing],
    [[asClassVia('it', 'deep', 'run')], missing],
    [[via('it', 'b'), via('b', 'it')], circle],
    [[via('it', 'b'), asClassVia('b', 'it')], circle],
    [[asClassVia('it', 'b', 'run'), asClassVia('b', 'it', 'run')], circle],
    [[via('it', 'b'), { token: 'b', lifetime: 'run', useValue: 1 }], 'but wants "b", which lasts only a run'],
    [[asClassVia('it', tokens.context)], 'but wants "thalweg.context", which lasts only a run'],
    [[{ token: 'it', useFactory: () => JSON.parse('') }], `wanted by ${needy}, failed: Unexpected end`],
    [[{ token: 'it', useClass: Date }], 'does not say what parameter 1 of Date is'],
    [[{ token: 'it' }], 'exactly one of useValue'],
    [[{ token: 'it', useValue: 1, lifetime: 'day' }], 'its lifetime is "day"'],
    [[{ token: 'it', useValue: 1, lifecycle: 'run' }], 'Did you mean "lifetime"?'],
    [[{ useValue: 1 }], 'its token is undefined'],
  ])('the solver reports fault %#', (providers, message) => {
    expect(() => createSolver({ plugins: [providing('p', ...providers), wanting('it')], beta: 'needy' })).toThrow(
      message,
    );
  });

  it.each([
    [[via('it', 'deep', 'run')], missing],
    [[via('it', 'b', 'run'), via('b', 'it', 'run')], circle],
  ])('a run reports fault %# of its own factories, and makes no call', (providers, message) => {
    const solver = createSolver({ plugins: [providing('p', ...providers), wanting('it')], beta: 'needy' });
    expect(() => solver.minimize(() => expect.unreachable(), START)).toThrow(message);
  });

  it('a class strategy is checked too, and a container must be one', () => {
    const plugins = [asClass(decorated(class {}, inject('rate')))];
    expect(() => createSolver({ plugins, beta: 'classy' })).toThrow(
      /"classy" of plugin "classes" wants the service "rate"/,
    );
    expect(() => createSolver({ container: {} })).toThrow('container: expected a tsyringe container');
  });
});

describe('disposal', () => {
  const setUp = (log) => ({
    plugins: [providing('p', disposable('run', log, 'run', 'solver'), disposable('solver', log)), wanting('run')],
    beta: 'needy',
  });
  const WHOLE_LIFE = ['make solver', 'make run', 'dispose run', 'dispose solver'];

  it('follows each lifetime, once', async () => {
    const log = [];
    const solver = createSolver(setUp(log));
    solver.minimize(rosenbrock, START);
    solver.plan(2);
    expect(log).toEqual(['make solver', 'make run', 'dispose run', 'make run', 'dispose run']);
    await solver.dispose();
    await solver.dispose();
    expect(log.slice(5)).toEqual(['dispose solver']);
    expect(() => solver.minimize(rosenbrock, START)).toThrow('has been disposed');
  });

  it.each([
    ['ends', rosenbrock, START],
    ['throws', () => JSON.parse(''), START],
    ['is refused', rosenbrock, [NaN, 1]],
  ])('of a one-off solver comes when its run %s', async (_how, objective, x0) => {
    const log = [];
    await minimizeAsync(objective, x0, setUp(log)).catch(() => {});
    expect(log).toEqual(WHOLE_LIFE);
  });

  it('of a solver cancels a run that is under way', async () => {
    const log = [];
    const solver = createSolver(setUp(log));
    const run = solver.start(START);
    run.tell(1, [1, 1]);
    await solver.dispose();
    expect([run.ask(), run.result.status]).toEqual([undefined, 'cancelled']);
    expect(log).toEqual(WHOLE_LIFE);
  });

  it('covers what was made before a solver was refused', () => {
    const log = [];
    const broken = {
      token: 'it',
      useFactory: (container) => ['good', 'absent'].map((each) => container.resolve(each)),
    };
    const plugins = [providing('p', disposable('good', log), broken), wanting('it')];
    expect(() => createSolver({ plugins, beta: 'needy' })).toThrow('"absent"');
    expect(log).toEqual(['make good', 'dispose good']);
  });

  it("spares values and the app's own services", () => {
    const log = [];
    class Shared {
      dispose = () => void log.push('disposed');
    }
    const container = root.createChildContainer().registerSingleton(Shared);
    minimize(rosenbrock, START, { container, plugins: [wanting(Shared)], beta: 'needy' });
    const plugins = [providing('p', { token: 'it', useValue: new Shared() }), wanting('it')];
    minimize(rosenbrock, START, { plugins, beta: 'needy' });
    expect(log).toEqual([]);
  });

  it('that fails costs no result', async () => {
    const failing = (dispose) => ({
      plugins: [providing('p', { token: 'it', useFactory: () => ({ dispose }) }), wanting('it')],
      beta: 'needy',
    });
    const warning = 'The service "it" of plugin "p" could not be disposed: no';
    const atOnce = failing(() => {
      throw new Error('no');
    });
    const later = failing(() => new Promise((_, reject) => setTimeout(reject, 5, new Error('no'))));
    expect(minimize(rosenbrock, START, atOnce)).toMatchObject({ converged: true, warnings: [warning] });
    expect(await minimizeAsync(rosenbrock, START, later)).toMatchObject({ converged: true, warnings: [warning] });
    await expect(createSolver(later).dispose()).rejects.toThrow(warning);
  });

  it("in a solve spares what a solver lends, and takes the solve's own", () => {
    const log = [];
    const logger = { kind: 'logger', name: 'l', summary: '', inject: { it: 'own' }, create: () => ({ log() {} }) };
    const solver = createSolver({ plugins: [providing('p', disposable('lent', log))] });
    const plugins = [{ name: 'q', strategies: [logger], providers: [disposable('own', log, 'solver', 'lent')] }];
    for (let i = 0; i < 2; i++) expect(solve([[2]], [1], { solver, plugins, loggers: ['l'] }).x[0]).toBeCloseTo(0.5);
    expect(log).toEqual(['make lent', 'make own', 'dispose own', 'make own', 'dispose own']);
  });
});

describe("the loggers' output", () => {
  it.each(['ndjson', 'console', 'csv'])('of %s is a service, in every kind of run', (logger) => {
    let text = '';
    const write = (line) => {
      text += line;
    };
    const options = { container: root.createChildContainer().register(tokens.logOutput, { useValue: { write } }) };
    minimize(rosenbrock, START, { ...options, loggers: [logger] });
    solve([[2]], [1], { ...options, loggers: [logger] });
    fit('y ~ a*x', { x: [1, 2], y: [2, 4.1] }, { a: 1 }, { ...options, loggers: [logger] });
    expect(text.split('\n').filter((line) => line.includes('converged'))).toHaveLength(3);
  });

  it("to files is a service too, which comes before a plugin's openOutput", () => {
    const opened = [];
    const opener = (who) => (path) => {
      opened.push(`${who} ${path}`);
      return { empty: true, write() {}, close() {} };
    };
    const plugins = [
      providing('p', { token: tokens.openOutput, useValue: opener('service') }),
      { name: 'files', openOutput: opener('plugin') },
    ];
    minimize(rosenbrock, START, { plugins, loggers: [{ use: 'ndjson', file: 'a' }] });
    expect(opened).toEqual(['service a']);
  });
});
