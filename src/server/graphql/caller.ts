/** Who is at the other end of a request or a WebSocket, as far as the transport knows. */
export interface Caller {
  /** The bearer token or, without one, the session cookie; not yet checked. */
  token: string | null;
  /** The cookie of a browser whose single sign-on waits to be linked to an account */
  linkSecret?: string;
  /** The client's IP address, as reported by the trusted proxies if there are any */
  address: string;
  /** From this machine, addressed to this machine and not through a proxy */
  isDirectLoopback: boolean;
  /** These two do nothing on a WebSocket. */
  setSessionCookie(token: string, expiresAt: Date): void;
  clearSessionCookie(): void;
}
