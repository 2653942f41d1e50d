# A whole school. See docs/operations.md: POSTGRES_PASSWORD must be set, in .env for instance.
name: grader

x-grader: &grader
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  environment:
    GRADER_DATABASE_URL: postgresql://grader:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/grader
    GRADER_BROKER_URL: redis://redis:6379/0
    GRADER_PROXY_HOPS: ${GRADER_PROXY_HOPS:-0}
    GRADER_MONITOR_TOKEN: ${GRADER_MONITOR_TOKEN:-}
    GRADER_SECRET_KEY: ${GRADER_SECRET_KEY:-}
    GRADER_LEASE_SECONDS: ${GRADER_LEASE_SECONDS:-}
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

x-probe: &probe
  test: [CMD, python, -m, worker.probe]
  interval: 60s
  timeout: 20s
  start_period: 60s

services:
  web:
    <<: *grader
    command: >-
      gunicorn web.wsgi:app --bind 0.0.0.0:8000 --workers ${WEB_WORKERS:-2}
      --worker-class gthread --threads 64 --worker-connections 8000 --keep-alive 30
      --timeout 120 --reuse-port --no-control-socket
    ulimits: {nofile: 16384}
    ports: ["${GRADER_LISTEN:-127.0.0.1:8000}:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz', timeout=5)"
      interval: 15s
      timeout: 10s
      start_period: 30s

  worker:
    <<: *grader
    command: grader worker --queue live
    healthcheck: *probe

  bulk:
    <<: *grader
    command: grader worker --queue bulk
    # A process's niceness counts only within its container.
    cpu_shares: 30
    healthcheck: *probe

  sweep:
    <<: *grader
    command: grader sweep
    healthcheck: *probe

  migrate:
    <<: *grader
    command: grader migrate
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    # It only carries calls to the workers: the database is the record.
    command: [redis-server, --save, "", --appendonly, "no", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  postgres:
    image: postgres:15-alpine
    restart: unless-stopped
    command: postgres -c max_connections=${POSTGRES_CONNECTIONS:-300} -c shared_buffers=256MB
    shm_size: 256mb
    environment:
      POSTGRES_USER: grader
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, grader]
      interval: 5s
      start_period: 30s

volumes:
  data:
  postgres:
