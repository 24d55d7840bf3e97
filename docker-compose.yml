# Kafka, the four services, Prometheus and Grafana on one machine. See docs/operations.md.
#   export BALLAST_TOKEN=$(openssl rand -hex 24) BALLAST_READ_TOKEN=$(openssl rand -hex 24)
#   docker compose up --build --scale projector=2

x-environment: &environment
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  QUARKUS_HTTP_HOST: 0.0.0.0

x-health: &health
  interval: 10s
  timeout: 10s
  start_period: 90s

x-service: &service
  environment: *environment
  depends_on:
    kafka: {condition: service_healthy}
  restart: unless-stopped
  stop_grace_period: 45s
  mem_limit: 1g
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  kafka:
    image: apache/kafka:4.1.2
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      # Scenarios arrive at gigabytes a minute, so look often for what can go.
      KAFKA_LOG_RETENTION_CHECK_INTERVAL_MS: "5000"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 15s
      timeout: 15s
      retries: 10
    restart: unless-stopped

  reporter:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: reporter}}
    healthcheck: {<<: *health, test: [CMD, bash, /opt/ballast/ready, "8080"]}
    environment:
      <<: *environment
      # There are no default tokens: without any, the reporter says so and stops.
      BALLAST_ACCESS_WRITE_TOKENS: ${BALLAST_TOKEN:-}
      BALLAST_ACCESS_READ_TOKENS: ${BALLAST_READ_TOKEN:-}
    mem_limit: 2g
    ports: ["127.0.0.1:8080:8080"]

  scenario-generator:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: scenario-generator}}
    healthcheck: {<<: *health, test: [CMD, bash, /opt/ballast/ready, "8081"]}

  projector:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: projector}}
    healthcheck: {<<: *health, test: [CMD, bash, /opt/ballast/ready, "8082"]}
    mem_limit: 2g

  optimizer:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile, args: {SERVICE: optimizer}}
    healthcheck: {<<: *health, test: [CMD, bash, /opt/ballast/ready, "8083"]}

  prometheus:
    image: prom/prometheus:v3.5.0
    environment:
      BALLAST_READ_TOKEN: ${BALLAST_READ_TOKEN:-}
    # Prometheus takes a token from a file, and not from its environment.
    entrypoint:
      - sh
      - -c
      - >-
        printf %s "$$BALLAST_READ_TOKEN" >/tmp/ballast-token &&
        exec prometheus --config.file=/etc/ballast/prometheus.yml --storage.tsdb.path=/prometheus
    volumes: ["./deploy/prometheus:/etc/ballast:ro", "prometheus:/prometheus"]
    ports: ["127.0.0.1:9090:9090"]
    restart: unless-stopped

  grafana:
    image: grafana/grafana:12.1.0
    environment:
      # The dashboards come from files, so there is nothing to log in for.
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/ballast/dashboards:ro
    ports: ["127.0.0.1:3000:3000"]
    restart: unless-stopped

volumes:
  kafka:
  prometheus:
