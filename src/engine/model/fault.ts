export type Path = (string | number)[];

export type FaultCode =
  /** A value is malformed, out of range or at odds with another. */
  | 'INVALID'
  /** Something that the job needs was not given. */
  | 'MISSING'
  | 'LIMIT_EXCEEDED'
  /** The input is well formed, but breaks the physics or the design rules. */
  | 'INFEASIBLE';

/** One thing wrong with an input. The message names the cause and the place in words. */
export interface Fault {
  code: FaultCode;
  message: string;
  path: Path;
}

/** `periods[0].streams[2].supply` */
export function formatPath(path: Path): string {
  return path.map((key, at) => (typeof key === 'number' ? `[${key}]` : at ? `.${key}` : key)).join('');
}

export function formatFault({ message, path }: Fault): string {
  return path.length ? `${formatPath(path)}: ${message}` : message;
}

/** Bad input, with every fault that was found in it. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly faults: Fault[]) {
    super(faults.map(formatFault).join('\n'));
  }
}

export const overLimit = (message: string): InputError =>
  new InputError([{ code: 'LIMIT_EXCEEDED', message, path: [] }]);

export function throwIfAny(faults: Fault[]): void {
  if (faults.length) throw new InputError(faults);
}

/** A number for a message: six significant digits, without trailing zeros. */
export const figure = (value: number): string => String(Number(value.toPrecision(6)));

export const invalid = (message: string, path: Path): Fault => ({ code: 'INVALID', message, path });

export const missing = (message: string, path: Path): Fault => ({ code: 'MISSING', message, path });

export const infeasible = (message: string, path: Path): Fault => ({ code: 'INFEASIBLE', message, path });
