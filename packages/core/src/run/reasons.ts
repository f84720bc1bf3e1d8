// A run ends for a reason, which is a code with parameters. It gets its message only when it leaves the machine.
import type { Ending, Status } from '../contracts/result.js';
import type { Terms } from '../support/terms.js';

export type CodedReason = Required<Pick<Ending, 'status' | 'code' | 'parameters'>> & Pick<Ending, 'cause'>;

/** A plugin's reason comes with its own message. */
export type Reason = CodedReason | Ending;

type Entry<Parameters> = readonly [
  status: Status,
  message: (parameters: Parameters, terms: Terms) => string,
  cause?: Ending['cause'],
];

/** The ways to end, by code. */
export type Catalog = Readonly<Record<string, Entry<never>>>;

type Reasons<Entries extends Catalog> = {
  readonly [Code in keyof Entries]: Entries[Code] extends Entry<infer Parameters>
    ? unknown extends Parameters
      ? () => CodedReason
      : (parameters: Parameters) => CodedReason
    : never;
};

/** For each code, the function that makes its reason. */
export function reasonsOf<Entries extends Catalog>(catalog: Entries): Reasons<Entries> {
  const makers = Object.entries(catalog).map(([code, [status, , cause]]) => [
    code,
    (parameters = {}): CodedReason => ({ status, ...(cause && { cause }), code, parameters }),
  ]);
  return Object.fromEntries(makers);
}

export function word(reason: Reason, catalog: Catalog, terms: Terms): Ending {
  if ('message' in reason || !reason.parameters) return reason as Ending;
  const [, message] = catalog[reason.code];
  return { message: message(reason.parameters as never, terms), ...reason };
}
