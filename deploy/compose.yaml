# Crossdock on one machine, with Prometheus and Grafana. Nothing authenticates, and every port is on loopback.
#   docker compose -p crossdock -f deploy/compose.yaml up --build

x-service: &service
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  stop_grace_period: 30s
  depends_on: [kafka]
  # Not a tmpfs: the gateway's state and uploads would count against its memory, and a solver's notes on its crashes must outlast a restart.
  volumes: [/tmp]

x-solver: &solver
  <<: *service
  environment:
    KAFKA_BOOTSTRAP_SERVERS: kafka:19092

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LISTENERS: HOST://:9092,INSIDE://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INSIDE://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_RETENTION_MINUTES: "576000"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_TRANSACTION_ABORT_TIMED_OUT_TRANSACTION_CLEANUP_INTERVAL_MS: "1000"

  gateway:
    <<: *service
    image: crossdock/gateway:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: gateway}
    ports: ["127.0.0.1:8080:8080"]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:19092
      CROSSDOCK_AUTH_ALLOW_UNAUTHENTICATED: "true"
      # With a name listed, every other but loopback's is refused.
      CROSSDOCK_HTTP_ORIGINS: http://gateway:8080

  scheduler-service:
    <<: *solver
    image: crossdock/scheduler-service:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: scheduler-service}

  assignment-service:
    <<: *solver
    image: crossdock/assignment-service:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: assignment-service}

  integrated-service:
    <<: *solver
    image: crossdock/integrated-service:0.1.0
    build: {context: .., dockerfile: deploy/Dockerfile, target: integrated-service}

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus/compose.yml:/etc/prometheus/prometheus.yml:ro
      - ./prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - ./grafana/datasource.yml:/etc/grafana/provisioning/datasources/crossdock.yml:ro
      - ./grafana/provider.yml:/etc/grafana/provisioning/dashboards/crossdock.yml:ro
      - ./grafana/dashboard.json:/etc/grafana/dashboards/crossdock.json:ro
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/crossdock.json

volumes:
  kafka: {}
  prometheus: {}
