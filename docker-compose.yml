# Every service, PostgreSQL and NATS on one machine, with made-up data and without sign-in. Only loopback reaches it.
#   DOSEG_PASSWORD=$(openssl rand -hex 16) docker compose up --build
# The console is then at http://127.0.0.1:8080 and the API at 127.0.0.1:50051. Keep the password for the next start.

x-password: &password ${DOSEG_PASSWORD:?set it to a password for PostgreSQL and NATS}

x-service: &service
  image: doseg:0.1.0
  # The service "demo" builds the image.
  depends_on: [demo]
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]
  stop_grace_period: 40s
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
    interval: 15s
    start_period: 60s
  environment: &settings
    DOSEG_HOST: 0.0.0.0
    DOSEG_HTTP_PORT: '8080'
    DOSEG_ALLOW_UNAUTHENTICATED: 'true'
    DOSEG_TERRAIN_ADDRESS: terrain:50051
    DOSEG_PROPAGATION_ADDRESS: propagation:50051
    DOSEG_INTERFERENCE_ADDRESS: interference:50051
    DOSEG_CONTOUR_ADDRESS: contour:50051
    DOSEG_REGISTRY_ADDRESS: registry:50051
    DOSEG_EVALUATOR_ADDRESS: evaluator:50051

x-nats: &nats
  DOSEG_NATS_URL: nats://nats:4222
  DOSEG_NATS_USER: doseg
  DOSEG_NATS_PASSWORD: *password

services:
  demo:
    build: .
    image: doseg:0.1.0
    command: [demo, --out=/data/demo]
    read_only: true
    volumes: [data:/data]

  # For real data, mount its folder and name its files here.
  terrain:
    <<: *service
    command:
      - serve
      - terrain
      - --terrain=/data/demo/data/synthetic-relief.tif
      - --territory=/data/demo/data/rough-outline.geojson
      - --population=/data/demo/data/made-up-population.csv
      - --places=/data/demo/data/made-up-places.geojson
    volumes: [data:/data]
    depends_on:
      demo: { condition: service_completed_successfully }

  propagation:
    <<: *service
    command: [serve, propagation]

  interference:
    <<: *service
    command: [serve, interference]

  contour:
    <<: *service
    command: [serve, contour]

  registry:
    <<: *service
    command: [serve, registry]
    ports: ['127.0.0.1:50051:50051']
    environment:
      <<: [*settings, *nats]
      DOSEG_DATABASE_URL: postgres://doseg@postgres:5432/doseg
      DOSEG_DATABASE_PASSWORD: *password

  evaluator:
    <<: *service
    command: [serve, evaluator]
    environment:
      <<: [*settings, *nats]

  console:
    <<: *service
    command: [serve, console]
    ports: ['127.0.0.1:8080:8080']

  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: doseg
      POSTGRES_PASSWORD: *password
    volumes: [postgres:/var/lib/postgresql/data]

  nats:
    image: nats:2.10-alpine
    restart: unless-stopped
    command: [--jetstream, --store_dir=/data, --user=doseg, --pass, *password]
    volumes: [nats:/data]

volumes:
  data:
  postgres:
  nats:
