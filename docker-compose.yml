# Baywise for a team. docs/deployment.md has the steps, from the two passwords to the first admin.
name: baywise

x-settings: &settings
  BAYWISE_DATABASE_URL: postgresql://baywise@postgres:5432/baywise
  PGPASSWORD: ${POSTGRES_PASSWORD:?put POSTGRES_PASSWORD in .env}
  BAYWISE_BROKER_URL: redis://:${REDIS_PASSWORD:?put REDIS_PASSWORD in .env}@redis:6379/0
  BAYWISE_MAX_UPLOAD_MB: ${BAYWISE_MAX_UPLOAD_MB:-}
  BAYWISE_MAX_JOB_S: ${BAYWISE_MAX_JOB_S:-}
  BAYWISE_MAX_QUEUED_JOBS: ${BAYWISE_MAX_QUEUED_JOBS:-}
  BAYWISE_KEEP_JOBS_DAYS: ${BAYWISE_KEEP_JOBS_DAYS:-}
  BAYWISE_SESSION_HOURS: ${BAYWISE_SESSION_HOURS:-}

x-baywise: &baywise
  build: .
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment: *settings
  restart: unless-stopped
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: baywise
      POSTGRES_DB: baywise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put POSTGRES_PASSWORD in .env}
    volumes: ["database:/var/lib/postgresql"]
    healthcheck:
      # Over TCP, as the server that first sets the database up listens only on a socket file.
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, baywise]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:7.4-alpine
    restart: unless-stopped
    # It holds only the ids of queued jobs, which are sent again if lost, so it keeps no file.
    command:
      - redis-server
      - --port
      - "6379"
      - --save
      - ""
      - --requirepass
      - ${REDIS_PASSWORD:?put REDIS_PASSWORD in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?put REDIS_PASSWORD in .env}
    healthcheck:
      test: [CMD-SHELL, redis-cli -p 6379 ping | grep -q PONG]
      interval: 5s

  migrate:
    <<: *baywise
    command: [baywise, migrate]
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  api:
    <<: *baywise
    command: [baywise, serve, --host, 0.0.0.0, --port, "8000", --no-browser]
    environment:
      <<: *settings
      FORWARDED_ALLOW_IPS: ${BAYWISE_PROXY_IPS:-127.0.0.1}
    ports: ["${BAYWISE_LISTEN:-127.0.0.1:8000}:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request as r; r.urlopen('http://127.0.0.1:8000/api/v1/ready', timeout=5)
      interval: 10s
      start_period: 30s

  worker:
    <<: *baywise
    command: [baywise, worker]
    environment:
      <<: *settings
      BAYWISE_HEALTH_FILE: /tmp/baywise-health
      BAYWISE_THREADS: ${BAYWISE_THREADS:-}
    # Between containers, this is what lets requests go ahead of searches.
    cpu_shares: 128
    volumes: ["kernels:/var/cache/baywise"]
    deploy:
      replicas: ${BAYWISE_WORKERS:-1}
    healthcheck:
      test: [CMD-SHELL, find /tmp/baywise-health -mmin -1 | grep -q .]
      interval: 15s
      start_period: 30s

volumes:
  database:
  kernels:
