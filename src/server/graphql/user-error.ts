import { GraphQLError } from 'graphql';
import { InputError, type Fault, type FaultCode, type Path } from '../../engine/model/fault.js';

export type UserErrorCode =
  FaultCode | 'NOT_FOUND' | 'UNAUTHENTICATED' | 'FORBIDDEN' | 'CONFLICT' | 'ARCHIVED' | 'RATE_LIMITED';

export interface UserFault {
  code: UserErrorCode;
  message: string;
  path: Path;
}

/**
 * Something that the caller can put right. A mutation returns its faults as `userErrors`;
 * anywhere else it is an ordinary GraphQL error, with the faults in its extensions.
 */
export class UserError extends GraphQLError {
  constructor(readonly faults: UserFault[]) {
    super(faults.map((fault) => fault.message).join('\n'), {
      extensions: {
        code: faults[0]?.code ?? 'INVALID',
        faults: faults.map(({ code, message, path }) => ({ code, message, path: path.map(String) })),
      },
    });
  }
}

export function userError(code: UserErrorCode, message: string, path: Path = []): UserError {
  return new UserError([{ code, message, path }]);
}

/** The row that a statement has locked. While it waited for the lock, the row may have been deleted. */
export function stillThere<Row>(noun: string, rows: Row[]): Row {
  if (!rows.length) throw userError('NOT_FOUND', `The ${noun} has just been deleted.`);
  return rows[0];
}

/** Null where the error is ours and not the caller's. */
export function asUserError(error: unknown): UserError | null {
  if (error instanceof UserError) return error;
  return error instanceof InputError ? new UserError(error.faults) : null;
}

export function prefixed<Kind extends UserFault | Fault>(path: Path, faults: Kind[]): Kind[] {
  return faults.map((fault) => ({ ...fault, path: [...path, ...fault.path] }));
}

/** Gathers the faults of several checks, so that an input's faults are reported together. */
export class FaultList {
  private readonly faults: UserFault[] = [];

  add(code: UserErrorCode, message: string, path: Path): void {
    this.faults.push({ code, message, path });
  }

  /** An error that is not the caller's is thrown again. */
  include(error: unknown, path: Path = []): void {
    const faults = asUserError(error)?.faults;
    if (!faults) throw error;
    for (const fault of prefixed(path, faults)) this.faults.push(fault);
  }

  /** The result of `check`, or null where it found faults, whose paths then start at `path`. */
  attempt<Result>(path: Path, check: () => Result): Result | null {
    try {
      return check();
    } catch (error) {
      this.include(error, path);
      return null;
    }
  }

  /** Throws if there is a fault; otherwise no attempt has failed, and none of `results` is null. */
  settle<Results extends unknown[]>(
    ...results: Results
  ): { [At in keyof Results]: NonNullable<Results[At]> } {
    if (this.faults.length) throw new UserError(this.faults);
    return results as { [At in keyof Results]: NonNullable<Results[At]> };
  }
}
