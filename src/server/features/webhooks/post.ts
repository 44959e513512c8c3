import { request as plainRequest, type OutgoingHttpHeaders } from 'node:http';
import { request as secureRequest } from 'node:https';
import { isListed, isPlainlyPrivate, PrivateAddressError, publicOnly } from './destination.js';

export const ANSWER_SECONDS = 10;
const MOST_HEADER_BYTES = 16_384;

export interface Outcome {
  responseStatus: number | null;
  /** Null for a success */
  failure: string | null;
}

interface Message {
  headers: OutgoingHttpHeaders;
  body: string;
}

function outcomeOf(status: number): Outcome {
  const redirect = status >= 300 && status < 400 ? ' Redirects are not followed.' : '';
  const isSuccess = status >= 200 && status < 300;
  return {
    responseStatus: status,
    failure: isSuccess ? null : `The receiver answered ${status}.${redirect}`,
  };
}

function failureOf(error: NodeJS.ErrnoException, seconds: number): string {
  if (error instanceof PrivateAddressError) return error.message;
  if (error.name === 'AbortError') return `The receiver did not answer within ${seconds} s.`;
  return `The request failed with ${error.code ?? error.name}.`;
}

/** One attempt. Of the answer only the head is read, so a receiver can neither fill memory nor be read through us. */
export function post(url: URL, { headers, body }: Message, privateHosts: string[], seconds = ANSWER_SECONDS) {
  return new Promise<Outcome>((resolve) => {
    const fail = (error: Error) => resolve({ responseStatus: null, failure: failureOf(error, seconds) });
    const isTrusted = isListed(url, privateHosts);
    if (!isTrusted && isPlainlyPrivate(url)) return fail(new PrivateAddressError(url.hostname));
    (url.protocol === 'https:' ? secureRequest : plainRequest)(url, {
      method: 'POST',
      headers,
      // A connection of its own: one that is kept might have been judged for another address.
      agent: false,
      lookup: isTrusted ? undefined : publicOnly(),
      maxHeaderSize: MOST_HEADER_BYTES,
      signal: AbortSignal.timeout(seconds * 1000),
    })
      .on('response', (response) => {
        resolve(outcomeOf(response.statusCode ?? 0));
        response.destroy();
      })
      .on('error', fail)
      // An answer that switches protocols ends with neither of those.
      .on('close', () => fail(Object.assign(new Error('closed'), { code: 'ECONNRESET' })))
      .end(body);
  });
}
