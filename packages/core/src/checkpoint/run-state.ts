import type { Vector, Workspace } from '@thalweg/linalg';
import type { RunSpec } from '../config/run-spec.js';
import type { ResolvedConfig } from '../contracts/config.js';
import type { Points } from '../machine/points.js';
import type { StrategyInstance, StrategySet } from '../run/strategy-set.js';
import { arraysOf, type Header, type Image, joinArrays, rejectMisfit } from './image.js';
import { machineVectors, type Sections } from './machine-sections.js';
import { type Json, StateReader, StateWriter } from './state-tree.js';
import { nameStrategies } from './upgrade.js';

/** A run's vectors and states by name. A strategy's name is its path in the config. */
export class RunState {
  private readonly vectors: Map<string, Vector>;
  private readonly indices: ReadonlyMap<unknown, number>;
  private readonly members = new Map<string, { member: StrategyInstance; vectors: string[] }>();

  constructor(
    private readonly workspace: Workspace,
    private readonly points: Points,
    private readonly sections: Sections,
    private readonly strategies: StrategySet,
    private readonly spec: RunSpec,
    private readonly config: ResolvedConfig,
    private readonly sign: number,
  ) {
    this.vectors = new Map(Object.entries(machineVectors(points)));
    for (const member of strategies.members) {
      const own = workspace.lasting(member.firstVector, member.endVector);
      const names = own.map((_, k) => `${member.path}#${k}`);
      for (const [k, name] of names.entries()) this.vectors.set(name, own[k]);
      this.members.set(member.path, { member, vectors: names });
    }
    this.indices = new Map(Array.from(this.vectors.values(), (vector, index) => [vector, index]));
  }

  /** `reusable` is the body of an image that is no longer needed. */
  capture(reusable?: Float64Array): Image {
    const { strategies, vectors } = this;
    const writer = new StateWriter(this.indices);
    const sections = writer.write(this.sections) as Record<string, Json>;
    for (const member of strategies.members) {
      const { state } = strategies.enter(member);
      if (state) sections[member.path] = writer.write(state);
    }
    strategies.leave();
    const header: Header = {
      size: this.workspace.size,
      iteration: this.points.iterate.iteration,
      config: this.config as unknown as Json,
      ...(this.sign < 0 && { maximize: true }),
      vectors: [...vectors.keys()],
      arrays: writer.arrays.map(({ length }) => length),
      sections,
    };
    return {
      header,
      body: joinArrays([...Array.from(vectors.values(), ({ data }) => data), ...writer.arrays], reusable),
    };
  }

  /** A section that the image lacks starts afresh. One that the run lacks would be lost, so it is refused. */
  restore(image: Image, wanted: (name: string) => boolean = () => true): void {
    const { strategies, vectors, members, sections } = this;
    const header = this.named(image);
    const saved = header.vectors.map((name) => vectors.get(name) ?? rejectMisfit(`the run has no vector ${name}`));
    if (new Set(saved).size < vectors.size) rejectMisfit('the run has more vectors');
    for (const [k, { data }] of saved.entries()) {
      if (wanted(header.vectors[k])) data.set(image.body.subarray(k * data.length, (k + 1) * data.length));
    }
    const reader = new StateReader(saved, arraysOf(image));
    for (const [name, state] of Object.entries(header.sections)) {
      const member = members.get(name)?.member;
      if (!member && !Object.hasOwn(sections, name)) rejectMisfit(`the run has no part ${name}`);
      if (wanted(name)) reader.read(state, member ? strategies.enter(member).state : sections[name]);
      strategies.leave();
    }
  }

  private named(image: Image): Header {
    if (!image.original) return image.header;
    const header = nameStrategies(image, this.spec, (path) => {
      const { member, vectors = [] } = this.members.get(path) ?? {};
      return { vectors, state: member?.instance.state };
    });
    return header ?? rejectMisfit('it holds another number of vectors or states');
  }
}
