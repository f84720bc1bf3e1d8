import type { SolverEvent } from '../contracts/events.js';
import { messageOf } from '../support/errors.js';
import { isThenable } from '../support/values.js';

export type Listener = (event: SolverEvent) => unknown;

/** Takes the news that a listener has failed. */
export type Complain = (message: string) => void;

/** The name under which a listener hears every event. */
export const EVERY = Symbol('every event');

/** Calls a listener so that neither its error nor its rejected promise reaches the run. `loss` opens the complaint. */
export function deliver<Value>(
  listener: (value: Value) => unknown,
  value: Value,
  complain: Complain,
  loss = 'A listener failed',
): void {
  try {
    const returned = listener(value);
    if (isThenable(returned)) returned.then(undefined, (error) => complain(`${loss}: ${messageOf(error)}`));
  } catch (error) {
    complain(`${loss}: ${messageOf(error)}`);
  }
}

const NONE: readonly Listener[] = [];

let emissions = 0;

/** Whether the code that is running was called, however indirectly, by a run's event. */
export const isEmitting = (): boolean => emissions > 0;

/** The events of one run. The run holds it, so that one which is abandoned leaves no listener on the bus. */
export class RunTopic {
  listeners: readonly Listener[] = NONE;
}

/** What a listener hears: one type of event, or every event, from all runs; or every event of one run. */
export type Topic = string | typeof EVERY | RunTopic;

/** A solver's event bus, which outlives its runs. Whatever hears events subscribes here. */
export class Bus {
  /** Reaches the run whose event is being delivered, or else the last one. */
  complain: Complain = () => {};
  /** Lists are replaced and never changed, so that a listener may subscribe or leave during an event. */
  private readonly byType = new Map<string | typeof EVERY, readonly Listener[]>();

  /** Returns the function that removes the listener. */
  subscribe(topic: Topic, listener: Listener): () => void {
    this.replace(topic, [...this.listenersOf(topic), listener]);
    return () => this.unsubscribe(topic, listener);
  }

  unsubscribe(topic: Topic, listener: Listener): void {
    const others = this.listenersOf(topic).filter((each) => each !== listener);
    this.replace(topic, others);
  }

  /** Whether anybody would receive this run's event of this type. */
  listening(run: RunTopic, type: string): boolean {
    const { byType } = this;
    return run.listeners.length > 0 || (byType.size > 0 && (byType.has(type) || byType.has(EVERY)));
  }

  /** `complain` takes the failures of listeners. */
  publish(run: RunTopic, event: SolverEvent, complain: Complain): void {
    emissions++;
    try {
      this.deliverTo(run, event, complain);
      this.deliverTo(event.type, event, complain);
      this.deliverTo(EVERY, event, complain);
    } finally {
      emissions--;
    }
  }

  private deliverTo(topic: Topic, event: SolverEvent, complain: Complain): void {
    for (const listener of this.listenersOf(topic)) {
      // The last listener may have made a run of its own.
      this.complain = complain;
      deliver(listener, event, complain);
    }
  }

  private listenersOf(topic: Topic): readonly Listener[] {
    return topic instanceof RunTopic ? topic.listeners : (this.byType.get(topic) ?? NONE);
  }

  private replace(topic: Topic, listeners: readonly Listener[]): void {
    if (topic instanceof RunTopic) topic.listeners = listeners;
    else if (listeners.length > 0) this.byType.set(topic, listeners);
    else this.byType.delete(topic);
  }
}
