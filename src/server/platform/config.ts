import { isIPv6 } from 'node:net';
import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { OperatorError } from './operator-error.js';

const whole = (least: number, most: number, fallback: number) => {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int(error).min(least, error).max(most, error).default(fallback);
};
const oneOf = <const T extends readonly [string, ...string[]]>(...values: T) =>
  z.enum(values, `must be one of ${values.join(', ')}`);

/** Entries between commas or spaces, each as `read` gives it, which is null for one that it refuses. */
const listOf = (read: (entry: string) => string | null, error: string) =>
  z
    .string()
    .transform((text) => (text.match(/[^\s,]+/g) ?? []).map(read))
    .pipe(z.custom<string[]>((entries) => !(entries as unknown[]).includes(null), error))
    .default([]);

function readOrigin(text: string): string | null {
  const url = URL.parse(text);
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` && !text.includes('*')
    ? url.origin
    : null;
}

/** As a URL gives it: `hooks.example.com`, `10.0.0.5:8080` or `[::1]` */
function readHost(text: string): string | null {
  const [, host, port = ''] = /^([^:/*@]+|\[.+\])(:\d+)?$/.exec(isIPv6(text) ? `[${text}]` : text) ?? [];
  const url = host ? URL.parse(`http://${host}`) : null;
  return url && url.hostname + port;
}

const readDomain = (text: string) => (/^[^@*/]+$/.test(text) ? text.toLowerCase() : null);

export const isLoopbackHost = (host: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i.test(host);

function isIssuer(text: string): boolean {
  const url = URL.parse(text);
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopbackHost(url.host));
}

/** docs/hosting.md and docs/limits.md describe each. */
export const ENVIRONMENT = z.object({
  PORT: whole(0, 65_535, 4000),
  HOST: z.string().default('127.0.0.1'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'must start with postgresql://')
    .optional(),
  HEATLOOM_DATA_DIR: z.string().default('.heatloom'),
  HEATLOOM_DATABASE_CONNECTIONS: whole(2, 1000, 10),
  HEATLOOM_PUBLIC_URL: z.url({ protocol: /^https?$/, error: 'must be an http or https URL' }).optional(),
  HEATLOOM_PROXIES: whole(0, 10, 0),
  HEATLOOM_SIGN_UP: oneOf('loopback', 'open', 'invitation').default('loopback'),
  HEATLOOM_CORS_ORIGINS: listOf(
    readOrigin,
    'must list origins like https://bi.example.com, with no path or *',
  ),
  HEATLOOM_SMTP_URL: z.url({ protocol: /^smtps?$/, error: 'must be an smtp or smtps URL' }).optional(),
  HEATLOOM_MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\n]*<[^\s@<>]+@[^\s@<>]+>|[^\s@<>]+@[^\s@<>]+)$/,
      'must be like Heatloom <heatloom@example.com>',
    )
    .optional(),
  HEATLOOM_WEBHOOK_PRIVATE_HOSTS: listOf(readHost, 'must list hosts like ci.internal or 10.0.0.5:8080'),
  HEATLOOM_OIDC_ISSUER: z.string().refine(isIssuer, 'must be an https URL').optional(),
  HEATLOOM_OIDC_CLIENT_ID: z.string().optional(),
  HEATLOOM_OIDC_CLIENT_SECRET: z.string().optional(),
  HEATLOOM_OIDC_NAME: z.string().max(50, 'must have at most 50 characters').default('single sign-on'),
  HEATLOOM_EMAIL_DOMAINS: listOf(readDomain, 'must list domains like example.com'),
  HEATLOOM_PASSWORDS: oneOf('on', 'off').default('on'),
  HEATLOOM_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error', 'silent').optional(),
  HEATLOOM_METRICS_TOKEN: z.string().min(16, 'must have at least 16 characters').optional(),
  HEATLOOM_CONCURRENT_RUNS: whole(1, 64, 2),
  HEATLOOM_WORKER_TIMEOUT_SECONDS: whole(2, 3600, 10),
  HEATLOOM_MAX_BODY_MB: whole(1, 256, 16),
  HEATLOOM_MAX_QUERY_COST: whole(1, 1e9, 250_000),
  HEATLOOM_MAX_QUEUED_RUNS: whole(1, 10_000, 100),
  HEATLOOM_MAX_RUN_SECONDS: whole(1, 1e6, 3600),
  HEATLOOM_MAX_RUN_THREADS: whole(1, 256, Math.min(16, Math.max(2, availableParallelism()))),
  HEATLOOM_MAX_RUN_MEMORY_MB: whole(8, 1e6, 4096),
  HEATLOOM_MAX_TASK_SECONDS: whole(1, 3600, 60),
  HEATLOOM_MAX_TASK_MEMORY_MB: whole(8, 1e6, 1024),
  HEATLOOM_MAX_SIGN_IN_ATTEMPTS: whole(1, 1e6, 10),
});

export const UNCOUNTED_PROXY =
  "HEATLOOM_PROXIES is 0. Behind a proxy all clients then share one address, and one client's wrong " +
  'passwords lock an account for all. Set it to the number of proxies in front of this server.';

export type Config = ReturnType<typeof readConfig>;

type Environment = z.infer<typeof ENVIRONMENT>;

function providerOf(env: Environment) {
  const {
    HEATLOOM_OIDC_ISSUER: issuer,
    HEATLOOM_OIDC_CLIENT_ID: clientId,
    HEATLOOM_OIDC_CLIENT_SECRET: secret,
  } = env;
  if (issuer && clientId && secret) return { issuer, clientId, secret, name: env.HEATLOOM_OIDC_NAME };
  const all = 'HEATLOOM_OIDC_ISSUER, HEATLOOM_OIDC_CLIENT_ID and HEATLOOM_OIDC_CLIENT_SECRET';
  if (issuer ?? clientId ?? secret) throw new OperatorError(`Single sign-on needs all of ${all}.`);
  if (env.HEATLOOM_PASSWORDS === 'off')
    throw new OperatorError(`Without passwords nobody could sign in. Set ${all}.`);
  return null;
}

/** Settings that work, but hardly as they were meant */
function warningsOf({
  HEATLOOM_PUBLIC_URL: url,
  HEATLOOM_PROXIES: proxies,
  HEATLOOM_SMTP_URL: smtp,
}: Environment) {
  if (!url)
    return smtp ? ['HEATLOOM_PUBLIC_URL is not set, so links in mail work on this machine only.'] : [];
  const { origin, pathname } = new URL(url);
  const ignoredPath = `The path in HEATLOOM_PUBLIC_URL is ignored: Heatloom must be at the root of its host, and links begin with ${origin}/.`;
  return [...(pathname === '/' ? [] : [ignoredPath]), ...(proxies ? [] : [UNCOUNTED_PROXY])];
}

/** An empty variable counts as not set, as Compose passes those that its own environment lacks. */
export function readConfig(environment: Record<string, string | undefined> = process.env) {
  const parsed = ENVIRONMENT.safeParse(Object.fromEntries(Object.entries(environment).filter(([, v]) => v)));
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`);
    throw new OperatorError([...new Set(faults)].join('\n'));
  }
  const env = parsed.data;
  return {
    warnings: warningsOf(env),
    port: env.PORT,
    host: env.HOST,
    databaseUrl: env.DATABASE_URL,
    dataDir: env.HEATLOOM_DATA_DIR,
    databaseConnections: env.HEATLOOM_DATABASE_CONNECTIONS,
    publicOrigin: env.HEATLOOM_PUBLIC_URL && new URL(env.HEATLOOM_PUBLIC_URL).origin,
    proxies: env.HEATLOOM_PROXIES,
    signUp: env.HEATLOOM_SIGN_UP,
    corsOrigins: env.HEATLOOM_CORS_ORIGINS,
    smtpUrl: env.HEATLOOM_SMTP_URL,
    mailFrom: env.HEATLOOM_MAIL_FROM,
    webhookPrivateHosts: env.HEATLOOM_WEBHOOK_PRIVATE_HOSTS,
    provider: providerOf(env),
    emailDomains: env.HEATLOOM_EMAIL_DOMAINS,
    passwords: env.HEATLOOM_PASSWORDS === 'on',
    logLevel: env.HEATLOOM_LOG_LEVEL,
    metricsToken: env.HEATLOOM_METRICS_TOKEN,
    concurrentRuns: env.HEATLOOM_CONCURRENT_RUNS,
    workerTimeoutSeconds: env.HEATLOOM_WORKER_TIMEOUT_SECONDS,
    limits: {
      bodyMb: env.HEATLOOM_MAX_BODY_MB,
      queryCost: env.HEATLOOM_MAX_QUERY_COST,
      queuedRunsPerTeam: env.HEATLOOM_MAX_QUEUED_RUNS,
      runSeconds: env.HEATLOOM_MAX_RUN_SECONDS,
      runThreads: env.HEATLOOM_MAX_RUN_THREADS,
      runMemoryMb: env.HEATLOOM_MAX_RUN_MEMORY_MB,
      taskSeconds: env.HEATLOOM_MAX_TASK_SECONDS,
      taskMemoryMb: env.HEATLOOM_MAX_TASK_MEMORY_MB,
      signInAttempts: env.HEATLOOM_MAX_SIGN_IN_ATTEMPTS,
    },
  };
}
