import { messageOf, ThalwegError } from '../support/errors.js';
import { suggest } from '../support/suggest.js';
import { showToken } from '../support/values.js';

const lowered = (label: string): string => label.replace(/^The/, 'the');

/** The requests for services that are under way, so that an error can say who wanted what. */
export class Requests {
  /** The first asker first. */
  private readonly askers: { readonly key: unknown; readonly label: string }[] = [];
  /** tsyringe wraps an error on its way out through a constructor, so ours is kept here. */
  private failure: ThalwegError | undefined = undefined;

  /** `known` gives the tokens to suggest for one that is missing. */
  constructor(private readonly known: () => readonly string[]) {}

  /** Does work on behalf of an asker, who is named if it fails. A `key` that is already waiting closes a circle. */
  run<Made>(key: unknown, label: string, work: () => Made, code: ThalwegError['code'] = 'invalid-plugin'): Made {
    const { askers } = this;
    if (askers.length === 0) this.failure = undefined;
    const circular = askers.some((asker) => asker.key === key);
    askers.push({ key, label });
    try {
      if (circular) this.refuse('invalid-plugin', 'depends on itself. Break the circle.');
      return work();
    } catch (error) {
      if (error instanceof ThalwegError) throw error;
      if (this.failure) throw this.failure;
      // tsyringe's errors have no code.
      const [, missing] = /unregistered dependency token: "(.*)"/.exec(messageOf(error)) ?? [];
      return missing ? this.refuseMissing(missing, error) : this.refuse(code, `failed: ${messageOf(error)}`, error);
    } finally {
      askers.pop();
    }
  }

  refuseMissing(token: unknown, cause?: unknown): never {
    const advice = 'List a plugin that provides it, or pass a container that has it.';
    const hint = typeof token === 'string' ? suggest(token, this.known(), advice) : advice;
    this.refuse('invalid-config', `wants the service ${showToken(token)}, which is missing. ${hint}`, cause);
  }

  /** The complaint is about the last asker, and the others are named as those who wanted it. */
  refuse(code: ThalwegError['code'], complaint: string, cause?: unknown): never {
    const [last = 'A service', ...earlier] = this.askers.map(({ label }) => label).reverse();
    const chain = earlier.map((label) => `, wanted by ${lowered(label)}`).join('');
    const options = cause === undefined ? undefined : { cause };
    this.failure = new ThalwegError(code, `${last}${chain && `${chain},`} ${complaint}`, options);
    throw this.failure;
  }
}
