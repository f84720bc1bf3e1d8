// Resolves a checked config once, and makes a minimization from it for each run.
import { checkSize, resumedBounds, resumedSign, specOfCheckpoint } from '../checkpoint/compatibility.js';
import { type Image, rejectCheckpoint } from '../checkpoint/image.js';
import { type Storage, storageOf } from '../checkpoint/storage.js';
import type { Registry } from '../config/registry.js';
import { type Cases, type CheckedConfig, chooseCase, makeCase } from '../config/resolve.js';
import { type RunSpec, withLimits } from '../config/run-spec.js';
import { refuse } from '../config/validate.js';
import type { ResolvedConfig } from '../contracts/config.js';
import { type Abilities, offersOf } from '../evaluation/call.js';
import type { Bus } from '../events/bus.js';
import { resolveMethod } from '../machine/method.js';
import { resolveLoggers } from '../run/loggers.js';
import type { InnerOptions } from '../run/options.js';
import type { Factory, RunScope } from '../services/run-scope.js';
import { Services } from '../services/services.js';
import { sizeOfStart } from '../support/arguments.js';
import { readBounds } from '../support/bounds.js';
import { MAXIMUM, MINIMUM, termsOf } from '../support/terms.js';
import { assembleMinimization, INJECTABLE_PARTS, type MinimizationSetup } from './assembly.js';
import type { Minimization } from './minimization.js';
import { RESULT_DETAILS, type ResultDetails } from './results.js';

/** A config's strategies, ready to be made. */
type Resolved = Pick<MinimizationSetup, 'spec' | 'method' | 'loggers'>;
type Problem = Omit<MinimizationSetup, keyof Resolved | 'config' | 'matrix' | 'limits' | 'details' | 'terms'>;

export class MinimizationFactory {
  readonly registry: Registry;
  readonly services: Services;
  private readonly cases: Cases<Resolved>;
  private readonly details: Factory<unknown>;

  /** A service that is missing, or depends on itself, is reported here. */
  constructor(
    private readonly checked: CheckedConfig,
    private readonly bus: Bus,
    singleUse: boolean,
  ) {
    const { registry, container, specs, checksAll } = checked;
    this.registry = registry;
    this.services = new Services({ providers: registry.providers(), container, parts: INJECTABLE_PARTS, singleUse });
    try {
      this.details = this.services.resolve({ token: RESULT_DETAILS, optional: true }, 'The result');
      this.cases = specs.map((each) =>
        makeCase(each.when, () => this.resolve(each.value), checksAll || each === specs.at(-1)),
      );
    } catch (error) {
      this.services.dispose(() => {});
      throw error;
    }
  }

  /** Only a resumed run can do without x0. `told` is whether the user makes the calls. */
  open(own: Abilities, x0: unknown, options: InnerOptions, told: boolean, storage?: Storage): Minimization {
    const scope = this.services.openRun();
    try {
      const { names, maximize, inner, learns } = options;
      const abilities = inner?.penalty ? { ...own, hessianVector: false, difference: false } : own;
      storage ??= storageOf(options);
      const { image, keep } = storage;
      const size = image && x0 === undefined ? image.header.size : sizeOfStart(x0);
      if (image?.runs) rejectCheckpoint('is of several starts, which ask and tell cannot resume.');
      if (image) checkSize(image.header, size);
      const given = readBounds(options.bounds, size, names);
      const bounds = image ? resumedBounds(image, options.bounds !== undefined, given) : given;
      const sign = image ? resumedSign(image.header, maximize, told) : maximize ? -1 : 1;
      const problem = { size, abilities, options, bus: this.bus, bounded: bounds !== undefined, sign, names };
      const { minimization, assembleSaving } = assembleMinimization(scope, this.setUp(scope, problem, image));
      const onDemand = told && options.checkpoints !== false;
      const saves = onDemand || keep !== undefined;
      const saving = image || saves || learns || inner?.learned ? assembleSaving(storage) : undefined;
      return minimization.open({ x0, bounds, image, told, saves, onDemand, learned: inner?.learned, learns }, saving);
    } catch (error) {
      scope.close();
      throw error;
    }
  }

  configFor(size: number, abilities: Abilities, bounded: boolean, { limits }: InnerOptions): ResolvedConfig {
    return withLimits(chooseCase(this.cases, { size, offers: offersOf(abilities), bounded }).spec.config, limits);
  }

  /** What a run of this problem is made from. */
  setUp(scope: RunScope, problem: Problem, image?: Image): MinimizationSetup {
    const { size, abilities, options, bus, bounded, sign, names } = problem;
    const chosen = chooseCase(this.cases, { size, offers: offersOf(abilities), bounded });
    const { spec, method, loggers } = image ? this.resolveSaved(image, chosen) : chosen;
    const config = withLimits(spec.config, options.limits);
    if (bounded && method.refusesBounds) {
      refuse(
        'bounds',
        `${method.refusesBounds} cannot work under bounds. Use one that can, such as the preset "auto".`,
      );
    }
    const details = this.details(scope) as ResultDetails | undefined;
    return {
      size,
      matrix: undefined,
      config,
      limits: options.inner?.stop ? { ...config.stop, ...options.inner.stop } : config.stop,
      options,
      loggers,
      bus,
      abilities,
      bounded,
      spec,
      method,
      details,
      terms: termsOf(options, sign < 0 ? MAXIMUM : MINIMUM),
      sign,
      names,
    };
  }

  private resolve(spec: RunSpec): Resolved {
    const { services } = this;
    const loggers = resolveLoggers(spec.loggers, this.registry.plugins, services);
    return { spec, method: resolveMethod(spec, services), loggers };
  }

  /** A checkpoint goes on with the strategies that it was made with, even if its preset has since changed. */
  private resolveSaved(image: Image, chosen: Resolved): Resolved {
    const spec = specOfCheckpoint(image, chosen.spec, this.checked.earlier);
    return spec === chosen.spec ? chosen : this.resolve(spec);
  }
}
