# For a Prometheus in the same cluster, in a namespace labelled crossdock/monitoring=true.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: crossdock
    metrics_path: /q/metrics
    # A viewer's token for all sites. The solver services ask for none.
    authorization:
      credentials_file: /etc/prometheus/crossdock/token
    dns_sd_configs:
      - {names: [crossdock-metrics.crossdock.svc.cluster.local], type: A, port: 8080, refresh_interval: 15s}
