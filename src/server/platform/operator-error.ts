/** A fault in the set-up that whoever runs the server can mend. It is printed without a stack trace. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}
