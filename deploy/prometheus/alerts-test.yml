# For promtool: all is well for 20 minutes, and then everything goes wrong.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - interval: 1m
    input_series:
      - {series: 'ballast_build{job="reporter", build="new"}', values: 1x60}
      - {series: 'ballast_build{job="scenario-generator", build="new"}', values: 1x60}
      - {series: 'ballast_build{job="projector", build="new"}', values: 1x20 stale}
      - {series: 'ballast_build{job="optimizer", build="new"}', values: 1x20 stale}
      - {series: 'ballast_build{job="optimizer", build="old"}', values: _x21 1x39}
      - {series: ballast_broker_up, values: 1x20 0x39}
      - {series: 'ballast_dead_letters_total{topic="ballast.work"}', values: 0x50 1x9}
      - {series: ballast_searches_stalled, values: 0x16 1x43}
      - {series: ballast_broker_free_bytes, values: 5000000000x20 500000000x39}
      - {series: ballast_webhook_failures_total, values: 0x10 1x9 1+2x39}
      - {series: ballast_blocks_gone_total, values: 0+1x20 20+50x39}
      - {series: 'ballast_studies{state="queued"}', values: 0x15 2x44}
      - {series: 'ballast_monitor_alert{monitor="fund", kind="ruin", instance="a"}', values: 0x20 1x39}
      - {series: 'ballast_monitor_alert{monitor="fund", kind="ruin", instance="b"}', values: 0x20 1x39}
    promql_expr_test:
      - expr: ALERTS{alertstate="firing"}
        eval_time: 20m
        exp_samples: []
      - expr: count by (alertname, job, topic, monitor, kind) (ALERTS{alertstate="firing"})
        eval_time: 60m
        exp_samples:
          - {labels: '{alertname="BallastServiceDown", job="projector"}', value: 1}
          - {labels: '{alertname="BallastBrokerAway"}', value: 1}
          - {labels: '{alertname="BallastMixedBuilds"}', value: 1}
          - {labels: '{alertname="BallastDeadLetters", topic="ballast.work"}', value: 1}
          - {labels: '{alertname="BallastWorkStalled"}', value: 1}
          - {labels: '{alertname="BallastDiskFilling"}', value: 1}
          - {labels: '{alertname="BallastWebhookFailing"}', value: 1}
          - {labels: '{alertname="BallastScenariosExpiring"}', value: 1}
          - {labels: '{alertname="BallastStudiesWaiting"}', value: 1}
          - {labels: '{alertname="BallastMonitorLimit", monitor="fund", kind="ruin"}', value: 1}
