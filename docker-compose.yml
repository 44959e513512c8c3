# echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env
# docker compose up --build --detach --scale worker=2
# Further settings (docs/hosting.md) go into .env as well.

x-heatloom: &heatloom
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 35s
  env_file: .env
  environment:
    DATABASE_URL: postgresql://heatloom@postgres/heatloom
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    HOST: 0.0.0.0
    PORT: 4000
  healthcheck:
    test:
      - CMD
      - node
      - -e
      - "fetch('http://127.0.0.1:4000/health/ready').then((r) => process.exit(r.ok ? 0: 1))"
    interval: 10s
    timeout: 5s
    start_period: 60s
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: heatloom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, heatloom]
      interval: 5s
      start_period: 60s

  api:
    <<: *heatloom
    command: [serve, --no-worker]
    ports:
      - ${HEATLOOM_PUBLISH:-127.0.0.1:4000}:4000

  worker:
    <<: *heatloom
    command: [worker, --health-port, '4000']

volumes:
  database:
