# What to do about each is in docs/operations.md.
groups:
  - name: services
    rules:
      - alert: BallastServiceDown
        expr: >-
          absent(ballast_build{job="reporter"}) or absent(ballast_build{job="scenario-generator"})
          or absent(ballast_build{job="projector"}) or absent(ballast_build{job="optimizer"})
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "No {{ $labels.job }} is running."}

      - alert: BallastBrokerAway
        expr: min(ballast_broker_up) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: Kafka cannot take records from a reporter.}

      - alert: BallastMixedBuilds
        expr: count(count by (build) (ballast_build)) > 1
        for: 10m
        labels: {severity: warning}
        annotations: {summary: The instances are of different builds.}

      - alert: BallastDeadLetters
        expr: sum by (topic) (increase(ballast_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: "A record on {{ $labels.topic }} could not be handled."}

      - alert: BallastWorkStalled
        expr: sum(ballast_searches_stalled) > 0
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A study has sent its work again and still hears nothing.}

      - alert: BallastDiskFilling
        expr: min(ballast_broker_free_bytes) < 2 ^ 30
        for: 5m
        labels: {severity: warning}
        annotations: {summary: A broker's disk has less than 1 GB free.}

      - alert: BallastScenariosExpiring
        expr: sum(increase(ballast_blocks_gone_total[15m])) > 100
        labels: {severity: warning}
        annotations: {summary: Scenarios leave the log before they are read.}

      - alert: BallastStudiesWaiting
        expr: max(ballast_studies{state="queued"}) > 0
        for: 30m
        labels: {severity: warning}
        annotations: {summary: Studies have been queueing for half an hour.}

  - name: monitors
    rules:
      - alert: BallastWebhookFailing
        expr: sum(increase(ballast_webhook_failures_total[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations: {summary: The webhook is not taking alerts.}

      # Every reporter has every monitor, so the instance is left out.
      - alert: BallastMonitorLimit
        expr: max by (monitor, kind) (ballast_monitor_alert) > 0
        labels: {severity: warning}
        annotations: {summary: "Monitor {{ $labels.monitor }} has raised its {{ $labels.kind }} alert."}
