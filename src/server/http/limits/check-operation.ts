import { getVariableValues, OperationTypeNode } from 'graphql';
import type { Context } from '../../graphql/context.js';
import { checkInputValues } from './input-values.js';
import { expectedCosts, type Operation, queryCost } from './query-cost.js';
import { overLimit } from './refusal.js';
import { meterWork } from './work-meter.js';

/** The limits that depend on the variables. Both transports call it between validation and execution. */
export function checkOperation(context: Context, request: Operation): void {
  const { schema, document, operation, variables } = request;
  const limit = context.platform.config.limits.queryCost;
  checkInputValues(document, variables);
  // Execution reports variables that do not fit their types, and runs nothing.
  if (getVariableValues(schema, operation.variableDefinitions ?? [], variables, { maxErrors: 1 }).errors)
    return;
  const cost = queryCost(request);
  if (cost <= limit) return;
  // Pages are seldom full, so a query is given its chance. A mutation must not be stopped after it has written.
  if (operation.operation === OperationTypeNode.QUERY)
    return meterWork(context, limit, expectedCosts(request));
  throw overLimit(
    `The ${operation.operation}'s cost of ${cost} exceeds the limit of ${limit}. Ask for smaller pages or fewer fields.`,
  );
}
