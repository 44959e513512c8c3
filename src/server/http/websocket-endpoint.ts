import { IncomingMessage, type Server } from 'node:http';
import {
  execute,
  type ExecutionArgs,
  getOperationAST,
  GraphQLError,
  type GraphQLSchema,
  locatedError,
  subscribe,
  validate,
} from 'graphql';
import type { Context as SocketContext, SubscribePayload } from 'graphql-ws';
import { type Extra, useServer } from 'graphql-ws/use/ws';
import { WebSocket, WebSocketServer } from 'ws';
import { type Context, createContext } from '../graphql/context.js';
import type { Platform } from '../platform/platform.js';
import { bearerToken, identify } from './identify.js';
import { checkOperation } from './limits/check-operation.js';
import { parseWithinLimits } from './limits/query-shape.js';
import { MEGABYTE, overLimit, refusal, REQUEST_LIMITS, withCode } from './limits/refusal.js';
import { stoppedBy } from './limits/work-meter.js';
import { toPublicError } from './public-error.js';

const { smallBodyMb, operationsPerSocket } = REQUEST_LIMITS;
const MESSAGE_TOO_BIG = 1009;

/** `ws` closes on a message that is too large without saying why. */
class ExplainingSocket extends WebSocket {
  override close(code?: number, reason?: string | Buffer): void {
    const limit = `The message is larger than the limit of ${smallBodyMb} MB. Send it over HTTP.`;
    super.close(code, code === MESSAGE_TOO_BIG ? limit : reason);
  }
}

/**
 * Node.js hands every request that offers an upgrade to the WebSocket, such as Java's offer of HTTP/2.
 * It goes by this property, so other offers are answered in HTTP/1.1 (RFC 9110, 7.8).
 */
export class WebSocketOnlyRequest extends IncomingMessage {
  declare private isOffered: boolean;

  get upgrade(): boolean {
    return (
      this.isOffered && (this.method === 'CONNECT' || this.headers.upgrade?.toLowerCase() === 'websocket')
    );
  }

  set upgrade(isOffered: boolean) {
    this.isOffered = isOffered;
  }
}

/** Apollo's plugins do not reach here, so the same limits and the same masking are applied again. */
export function startWebSocketEndpoint(platform: Platform, schema: GraphQLSchema, httpServer: Server) {
  const sockets = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: smallBodyMb * MEGABYTE,
    WebSocket: ExplainingSocket,
  });
  httpServer.on('upgrade', (request, socket, head) =>
    sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request)),
  );
  const mask = (errors: readonly GraphQLError[]) => errors.map((error) => toPublicError(error, platform.log));
  const underWay = new Set<Promise<unknown>>();

  const server = useServer(
    {
      isProd: true,
      onSubscribe: (socket, _id, payload) =>
        prepare(platform, schema, socket, payload).catch((error: unknown) => [asGraphQLError(error)]),
      execute(args) {
        const result = Promise.resolve(execute(args)).finally(() => underWay.delete(result));
        underWay.add(result);
        return result;
      },
      subscribe: (args) => subscribe(args).catch((error: unknown) => ({ errors: [asGraphQLError(error)] })),
      onNext(_socket, _id, _payload, { contextValue }, { data, errors }) {
        const stopped = stoppedBy(contextValue as Context);
        return stopped ? { errors: mask([stopped]) } : { data, errors: errors && mask(errors) };
      },
      onError: (_socket, _id, _payload, errors) => mask(errors),
    },
    sockets,
  );
  // graphql-ws would print a client's protocol errors as ours; `ws` has closed the socket already.
  sockets.on('connection', (client) => client.removeAllListeners('error').on('error', () => undefined));

  return {
    async stop() {
      await Promise.allSettled(underWay);
      await new Promise(setImmediate);
      const dropSilent = setTimeout(() => sockets.clients.forEach((client) => client.terminate()), 2000);
      await server.dispose();
      clearTimeout(dropSilent);
    },
  };
}

const asGraphQLError = (error: unknown) =>
  error instanceof GraphQLError ? error : locatedError(error, null);

async function prepare(
  platform: Platform,
  schema: GraphQLSchema,
  { connectionParams, extra, subscriptions }: SocketContext<Record<string, unknown> | undefined, Extra>,
  { query, operationName, variables }: SubscribePayload,
): Promise<ExecutionArgs | readonly GraphQLError[]> {
  if (Object.keys(subscriptions).length > operationsPerSocket) {
    throw overLimit(`This connection has reached the limit of ${operationsPerSocket} open operations.`);
  }
  const document = parseWithinLimits(query);
  const errors = validate(schema, document);
  if (errors.length) return errors.map((error) => withCode('GRAPHQL_VALIDATION_FAILED', error));
  const operation = getOperationAST(document, operationName);
  if (!operation) throw refusal('BAD_REQUEST', 'operationName must name one operation of the query.');

  const caller = identify(platform.config, extra.request);
  const token =
    bearerToken(connectionParams?.authorization ?? connectionParams?.Authorization) ?? caller.token;
  const contextValue = await createContext(platform, { ...caller, token });
  checkOperation(contextValue, { schema, document, operation, variables: variables ?? {} });
  return { schema, document, operationName, variableValues: variables, contextValue };
}
