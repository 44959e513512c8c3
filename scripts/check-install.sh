#!/bin/sh
# npm run test:install
# Installs the last commit outside the checkout in each documented way, and has it synthesise the example.
set -eu
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
pids=''
stop() {
  for pid in $pids; do kill "$pid" 2>/dev/null && wait "$pid" || true; done
  pids=''
}
trap 'stop; rm -rf "$work"' EXIT
unset DATABASE_URL HEATLOOM_DATA_DIR
export PORT=0 HOST=127.0.0.1 HEATLOOM_LOG_LEVEL=warn npm_config_audit=false npm_config_fund=false npm_config_loglevel=error

# start LOG COMMAND...
start() {
  log=$1 && shift
  "$@" >"$log" 2>&1 &
  pids="$! $pids"
}

# await LOG TEXT
await() {
  for _ in $(seq 180); do
    grep "$2" "$1" && return
    sleep 1
  done
  cat "$1" && exit 1
}

solves_and_serves() {
  await serve.log 'Total annual cost'
  node -e 'fetch(process.argv[1]).then((r) => process.exit(r.ok ? 0 : 1))' "$(awk '/Web app/ { print $3 }' serve.log)"
  stop
}

install_and_serve() {
  mkdir "$work/$1" && cd "$work/$1"
  echo '{ "type": "module" }' >package.json
  npm install "$2"
  start serve.log node_modules/.bin/heatloom serve
  solves_and_serves
}

git clone --quiet "$checkout" "$work/source" && cd "$work/source"
npm ci --ignore-scripts
npm pack >/dev/null
tarball=$(ls "$PWD"/heatloom-*.tgz)

echo '== From a tarball'
install_and_serve tarball "$tarball"

echo '== As a typed library'
cat >use.ts <<'TS'
import { parseCase, parseSettings, synthesize } from 'heatloom';
export const cost = async (json: unknown): Promise<number | undefined> =>
  (await synthesize(parseCase(json), parseSettings({ method: 'hybrid' }))).network?.totalAnnualCost;
// @ts-expect-error The types are real ones.
export const wrong = (): string => parseSettings({}).xp;
TS
"$work/source/node_modules/.bin/tsc" --strict --module nodenext use.ts
node --input-type=module -e "
  import { readFileSync } from 'node:fs';
  import { cost } from './use.js';
  const found = await cost(JSON.parse(readFileSync('node_modules/heatloom/examples/paper.json')));
  console.log(found);
  process.exitCode = found > 0 ? 0 : 1;"

echo '== From a git URL'
install_and_serve git "git+file://$work/source"

echo '== As the Dockerfile and docker-compose.yml do it'
mkdir "$work/image" && cd "$work/image"
cp ../source/package.json ../source/package-lock.json .
npm ci --omit=dev --omit=optional --ignore-scripts
tar -xzf "$tarball" --strip-components=1
# The server from the tarball lends its embedded PostgreSQL.
start lender.log env HEATLOOM_DATA_DIR=lender ../tarball/node_modules/.bin/heatloom serve --no-worker --no-starter-team
await lender.log 'is running'
PGPASSWORD=$(node -p "require('./lender/postgres.json').password")
DATABASE_URL="postgresql://heatloom@127.0.0.1:$(node -p "require('./lender/postgres.json').port")/postgres"
export PGPASSWORD DATABASE_URL
for n in 1 2; do start "worker$n.log" node dist/cli/main.js worker --health-port 0; done
start serve.log node dist/cli/main.js serve --no-worker
solves_and_serves
echo 'Every installation works.'
