import type { EventFields, EventType, PluginEvent, SolverEvent } from '../contracts/events.js';
import { type Bus, type Complain, type Listener, RunTopic } from './bus.js';
import { nextRunId } from './run-id.js';

const MACHINE_EVENTS: readonly string[] = [
  'start',
  'iteration',
  'detection',
  'restart',
  'correction-start',
  'correction-end',
  'end',
];
/** Keeps a long run's result small. */
const MAX_WARNINGS = 20;

/** One run's outlet for events and warnings. */
export class Reporter {
  readonly runId = nextRunId();
  readonly warnings: string[] = [];
  private readonly topic = new RunTopic();
  private readonly bus: Bus;

  constructor(bus: Bus) {
    this.bus = bus;
  }

  readonly warn: Complain = (message) => {
    if (this.warnings.length < MAX_WARNINGS && !this.warnings.includes(message)) this.warnings.push(message);
  };

  /** Subscribes to every event of this run. Returns the function that removes the listener. */
  subscribe(listener: Listener): () => void {
    return this.bus.subscribe(this.topic, listener);
  }

  listening(type: string): boolean {
    return this.bus.listening(this.topic, type);
  }

  send<Type extends EventType>(type: Type, fields: EventFields[Type]): void {
    this.dispatch({ type, runId: this.runId, ...fields } as SolverEvent);
  }

  sendFromPlugin(event: PluginEvent): void {
    if (typeof event?.type !== 'string' || MACHINE_EVENTS.includes(event.type)) {
      throw new RangeError(`an event needs a type of its own, not "${event?.type}"`);
    }
    if (this.listening(event.type)) this.dispatch({ ...event, runId: this.runId } as SolverEvent);
  }

  dispatch(event: SolverEvent): void {
    this.bus.publish(this.topic, event, this.warn);
  }
}
