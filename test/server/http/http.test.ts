import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startApiServer } from '../../../src/server/http/api-server.js';
import { APP_SECTIONS } from '../../../src/server/http/web-app.js';
import { createSchema } from '../../../src/server/schema.js';
import { Designer } from '../../support/designer.js';
import { startTestServer, type TestServer } from '../../support/server.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { until } from '../../support/until.js';
import { openSocket } from '../../support/socket.js';

const METRICS_TOKEN = 'a token for the metrics'.replaceAll(' ', '-');
const VIEWER = '{ viewer { name } }';

let server: TestServer;
let designer: Designer;
beforeAll(async () => {
  server = await startTestServer({ worker: false, env: { HEATLOOM_METRICS_TOKEN: METRICS_TOKEN } });
  designer = await Designer.join(server.url);
});
afterAll(() => server.close());

const post = (body: string, headers = {}) =>
  fetch(server.graphqlUrl, {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json', ...headers },
  });

it('passes every MUST of the graphql-http audit', async () => {
  const musts = (await auditServer({ url: server.graphqlUrl })).filter(({ name }) => name.startsWith('MUST'));
  expect(musts.length).toBeGreaterThanOrEqual(13);
  expect(musts.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

it('keeps the session in a cookie that neither scripts nor other origins can use', async () => {
  const { email, password } = designer;
  const query = `mutation { signIn(input: { email: "${email}", password: "${password}" }) { token } }`;
  const [setCookie] = (await post(JSON.stringify({ query }))).headers.getSetCookie();
  expect(setCookie).toMatch(/HttpOnly.*SameSite=Strict/);
  const cookie = setCookie.split(';')[0];

  for (const [origin, viewer] of [
    [server.url, { name: 'Designer' }],
    ['http://127.0.0.1:1', null],
  ]) {
    const response = await post(JSON.stringify({ query: VIEWER }), { cookie, origin });
    expect(response.headers.get('access-control-allow-origin')).toBeNull();
    expect(await response.json()).toEqual({ data: { viewer } });
    expect(await openSocket(server, { cookie, origin }).send(VIEWER)).toEqual({ data: { viewer } });
  }
  // What a form on another page can send without a preflight
  expect(
    (await post(JSON.stringify({ query: VIEWER }), { cookie, 'content-type': 'text/plain' })).status,
  ).toBe(400);
});

it.each([
  ['{"password": "hunter2" oops', 'not a JSON object'],
  ['{"query": "{ __typename }", "variables": {"x": 1e999}}', '$x is not a finite number'],
  ['[{"query": "{ __typename }"}]', 'batching'],
  ['{"query": "subscription { runProgress(runId: 1) { id } }"}', 'need a WebSocket'],
])('answers %s with 400', async (body, message) => {
  const response = await post(body);
  expect(response.status).toBe(400);
  expect((await response.json()).errors[0].message).toContain(message);
});

it('serves the web app at every route, compressed, under a content security policy', async () => {
  const root = temporaryFolder();
  mkdirSync(join(root, 'assets'));
  const files = { 'index.html': 'app', 'graphiql.html': 'explorer', 'assets/main-1.js': '//'.repeat(1000) };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const { url, stop } = await startApiServer(server.platform, createSchema(), root);
  onTestFinished(stop);
  const get = (path: string) => fetch(url + path);

  for (const path of ['/', '/cases/1/revisions/2', '/invitations/SECRET-CODE']) {
    const page = await get(path);
    expect(await page.text()).toBe('app');
    expect(page.headers.get('content-security-policy')).toContain("script-src 'self';");
    expect(page.headers.get('referrer-policy')).toBe('no-referrer');
  }
  for (const path of ['/healthz', '/health', '/health/readyz', '/api/status']) {
    expect((await get(path)).status, path).toBe(404);
  }
  expect(await (await get('/graphiql')).text()).toBe('explorer');
  expect(Object.fromEntries((await get('/assets/main-1.js')).headers)).toMatchObject({
    'cache-control': expect.stringContaining('immutable'),
    'content-encoding': expect.stringMatching(/gzip|br/),
  });
  for (const [path, status] of [
    ['/assets/gone.js', 404],
    ['/%E0%A4%A', 400],
  ] as const) {
    const response = await get(path);
    expect(response.status).toBe(status);
    expect(await response.text()).not.toContain(root);
  }
  expect(server.logs.join()).not.toContain('SECRET-CODE');
});

it('knows where every address of the web app begins', () => {
  // Routes are nested under the first word of their address, or have it as their own path.
  const routes = readFileSync('src/web/routes.tsx', 'utf8');
  const outermost = /^const \w+: RouteObject = \{\n {2}path: .*|^const signedIn[^]*/gm;
  const sections = [
    ...routes
      .match(outermost)
      .join()
      .matchAll(/path: '([\w-]+)/g),
  ].map(([, word]) => word);
  expect([...new Set(['', ...sections])].sort()).toEqual(APP_SECTIONS);
});

it('answers an offer of HTTP/2 in HTTP/1.1, body and all', async () => {
  const offer = async (method: string, path: string, body?: string) => {
    const upgrade = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMAAABk' };
    const headers = { ...upgrade, 'content-type': 'application/json' };
    const [response] = await once(request(server.url + path, { method, headers }).end(body), 'response');
    return json(response);
  };
  expect(await offer('GET', '/health/live')).toEqual({ status: 'live' });
  expect(await offer('POST', '/graphql', JSON.stringify({ query: VIEWER }))).toEqual({
    data: { viewer: null },
  });
});

it('answers a GET query with a bearer token, and still guards a cookie', async () => {
  const get = (headers: object) => fetch(`${server.graphqlUrl}?query=${VIEWER}`, { headers: { ...headers } });
  const answer = await get({ authorization: `Bearer ${designer.token}` });
  expect(await answer.json()).toEqual({ data: { viewer: { name: 'Designer' } } });
  const cookie = `heatloom_session=${designer.token}`;
  expect((await get({ cookie })).status).toBe(400);
  expect((await get({ cookie, authorization: 'Basic YTpi' })).status).toBe(400);
});

it('reports its health, and the queue to whoever has the token', async () => {
  await designer.startRun();
  for (const path of ['live', 'ready'])
    expect((await fetch(`${server.url}/health/${path}`)).status).toBe(200);
  const metrics = (token: string) =>
    fetch(`${server.url}/metrics`, { headers: { authorization: `Bearer ${token}` } });
  expect((await metrics(designer.token)).status).toBe(401);
  const text = await (await metrics(METRICS_TOKEN)).text();
  expect(text).toContain('heatloom_runs{status="queued"} 1\n');
  expect(text).toContain('heatloom_runs{status="running"} 0\n');
  expect(Number(/^heatloom_queue_oldest_seconds (.*)/m.exec(text)?.[1])).toBeGreaterThan(0);
  expect(text).toMatch(/heatloom_http_request_seconds_count\{route="graphql",status="200"\} [1-9]/);
});

it('logs who asked for which operation', async () => {
  await designer.query('query WhoAmI { viewer { id } }');
  const line = await until(() => server.logs.find((text) => text.includes('WhoAmI')));
  const { id } = await server.db.user.findFirstOrThrow();
  expect(JSON.parse(line)).toMatchObject({ route: 'graphql', operation: 'WhoAmI', status: 200, userId: id });
});
