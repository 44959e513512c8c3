import type { CombinedError } from 'urql';

/** A user error of the API, or a failure put in the same shape. */
export interface Fault {
  code?: string;
  message: string;
  path?: readonly string[] | null;
}

const UNREACHABLE = 'The server cannot be reached. Check the connection and try again.';

export function faultsOf(error: CombinedError): Fault[] {
  if (!error.graphQLErrors.length) return [{ code: 'UNREACHABLE', message: UNREACHABLE }];
  const faults = error.graphQLErrors.flatMap(({ message, extensions }): Fault[] =>
    Array.isArray(extensions.faults) ? extensions.faults : [{ code: String(extensions.code), message }],
  );
  return faults.filter((fault, at) => faults.findIndex(({ message }) => message === fault.message) === at);
}

/** Whether the fault's path ends in `name`, which may have dots: `settings.xp`. */
export const isAbout = (fault: Fault, name: string): boolean =>
  `.${fault.path?.join('.')}`.endsWith(`.${name}`);
