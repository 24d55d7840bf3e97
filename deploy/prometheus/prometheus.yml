global:
  scrape_interval: 10s
  evaluation_interval: 10s

rule_files: [alerts.yml]

# Compose gives a service's name an address for each instance. The rules and dashboards know the jobs by these names.
scrape_configs:
  - job_name: reporter
    metrics_path: /q/metrics
    authorization: {credentials_file: /tmp/ballast-token}
    dns_sd_configs: [{names: [reporter], type: A, port: 8080}]
  - job_name: scenario-generator
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [scenario-generator], type: A, port: 8081}]
  - job_name: projector
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [projector], type: A, port: 8082}]
  - job_name: optimizer
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [optimizer], type: A, port: 8083}]
