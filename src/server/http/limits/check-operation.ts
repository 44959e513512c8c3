import {
  type DocumentNode,
  getVariableValues,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Config } from '../../platform/config.js';
import { checkInputValues } from './input-values.js';
import { queryCost } from './query-cost.js';
import { overLimit } from './refusal.js';

interface ValidatedRequest {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables?: Record<string, unknown> | null;
}

/** The limits that depend on the variables. Both transports call it between validation and execution. */
export function checkOperation({ limits }: Config, request: ValidatedRequest): void {
  const { schema, document, operation } = request;
  const variables = request.variables ?? {};
  checkInputValues(document, variables);
  // Execution reports variables that do not fit their types, and runs nothing.
  if (getVariableValues(schema, operation.variableDefinitions ?? [], variables, { maxErrors: 1 }).errors)
    return;
  const cost = queryCost(schema, document, operation, variables);
  if (cost > limits.queryCost) {
    throw overLimit(
      `The query's cost of ${cost} exceeds the limit of ${limits.queryCost}. Ask for smaller pages or fewer fields.`,
    );
  }
}
