// Resolves a checked config once, and makes a minimization from it for each run.

import { Workspace } from '@thalweg/linalg';
import { Checkpointer } from '../checkpoint/checkpointer.js';
import { checkSize, resumedBounds, resumedSign, specOfCheckpoint } from '../checkpoint/compatibility.js';
import { decodeCheckpoint } from '../checkpoint/format.js';
import { type Image, rejectCheckpoint } from '../checkpoint/image.js';
import { Resumption } from '../checkpoint/resumption.js';
import { type Cases, type CheckedConfig, chooseCase, makeCase } from '../config/resolve.js';
import type { RunSpec } from '../config/run-spec.js';
import { refuse } from '../config/validate.js';
import type { ResolvedConfig } from '../contracts/config.js';
import type { Plan } from '../contracts/solver.js';
import { type Abilities, offersOf } from '../evaluation/call.js';
import { Bus } from '../events/bus.js';
import { Method, resolveMethod } from '../machine/method.js';
import { resolveLoggers } from '../run/loggers.js';
import { MemoryAccount } from '../run/memory.js';
import type { NamedOptions } from '../run/options.js';
import type { Factory, RunScope } from '../services/run-scope.js';
import { Services } from '../services/services.js';
import { sizeOfStart } from '../support/arguments.js';
import { readBounds } from '../support/bounds.js';
import { MAXIMUM, MINIMUM, termsOf } from '../support/terms.js';
import { Minimization } from './minimization.js';
import { RESULT_DETAILS, type ResultDetails } from './results.js';
import { MINIMIZATION_CONTEXT, type MinimizationSetup, wiring } from './wiring.js';

const parts = {
  context: wiring.resolve(MINIMIZATION_CONTEXT),
  method: wiring.resolve(Method),
  workspace: wiring.resolve(Workspace),
  memory: wiring.resolve(MemoryAccount),
  minimization: wiring.resolve(Minimization),
  checkpointer: wiring.resolve(Checkpointer),
  resumption: wiring.resolve(Resumption),
};

/** A config's strategies, ready to be made. */
type Resolved = Pick<MinimizationSetup, 'spec' | 'config' | 'method' | 'loggers'>;
type Problem = Omit<MinimizationSetup, keyof Resolved | 'matrix' | 'details' | 'terms'>;

export class MinimizationFactory {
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
    this.services = new Services({
      providers: registry.providers(),
      container,
      parts: wiring,
      context: parts.context,
      singleUse,
    });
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
  open(abilities: Abilities, x0: unknown, options: NamedOptions, told: boolean): Minimization {
    const scope = this.services.openRun();
    try {
      const { names, maximize } = options;
      const image = options.resume && decodeCheckpoint(options.resume);
      const size = image && x0 === undefined ? image.header.size : sizeOfStart(x0);
      if (image?.runs) rejectCheckpoint('is of several starts, which ask and tell cannot resume.');
      if (image) checkSize(image.header, size);
      const given = readBounds(options.bounds, size, names);
      const bounds = image ? resumedBounds(image, options.bounds !== undefined, given) : given;
      const sign = image ? resumedSign(image.header, maximize, told) : maximize ? -1 : 1;
      this.setUp(scope, { size, abilities, options, bus: this.bus, bounded: bounds !== undefined, sign, names }, image);
      const minimization = parts.minimization(scope);
      const onDemand = told && options.checkpoints !== false;
      return minimization.open({
        x0,
        bounds,
        resume: image && { image, restorer: parts.checkpointer(scope), check: parts.resumption(scope), told },
        saving: onDemand || options.onCheckpoint ? { checkpointer: parts.checkpointer(scope), onDemand } : undefined,
      });
    } catch (error) {
      scope.close();
      throw error;
    }
  }

  configFor(size: number, abilities: Abilities, bounds: unknown, names?: readonly string[]): ResolvedConfig {
    const bounded = readBounds(bounds, size, names) !== undefined;
    return chooseCase(this.cases, { size, offers: offersOf(abilities), bounded }).config;
  }

  plan(size: number, abilities: Abilities, bounds: unknown): Plan {
    const scope = this.services.openRun();
    try {
      const bounded = readBounds(bounds, size) !== undefined;
      const { config } = this.setUp(scope, {
        size,
        abilities,
        options: {},
        bus: new Bus(),
        bounded,
        sign: 1,
        names: undefined,
      });
      parts.method(scope);
      const memory = parts.memory(scope);
      memory.checkFit(1);
      return { config, vectors: parts.workspace(scope).declared.length, bytes: memory.bytes };
    } finally {
      scope.close();
    }
  }

  private resolve(spec: RunSpec): Resolved {
    const { services } = this;
    const loggers = resolveLoggers(spec.loggers, this.checked.registry.plugins, services);
    return { spec, config: spec.config, method: resolveMethod(spec, services), loggers };
  }

  /** A checkpoint goes on with the strategies that it was made with, even if its preset has since changed. */
  private resolveSaved(image: Image, chosen: Resolved): Resolved {
    const spec = specOfCheckpoint(image, [chosen.spec, ...this.checked.earlier()]);
    return spec === chosen.spec ? chosen : this.resolve(spec);
  }

  private setUp(scope: RunScope, problem: Problem, image?: Image): MinimizationSetup {
    const { size, abilities, options, bus, bounded, sign, names } = problem;
    const chosen = chooseCase(this.cases, { size, offers: offersOf(abilities), bounded });
    const { spec, config, method, loggers } = image ? this.resolveSaved(image, chosen) : chosen;
    if (bounded && method.refusesBounds) {
      refuse(
        'bounds',
        `${method.refusesBounds} cannot work under bounds. Use one that can, such as the preset "auto".`,
      );
    }
    const details = this.details(scope) as ResultDetails | undefined;
    return wiring.setUp(scope, {
      size,
      matrix: undefined,
      config,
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
    });
  }
}
