# Scrapes the four services of "crossdock up" on their default ports:
#   prometheus --config.file=examples/prometheus.yml --web.listen-address=127.0.0.1:9090
global:
  scrape_interval: 5s

rule_files: [../deploy/prometheus/alerts.yml]

scrape_configs:
  - job_name: crossdock
    metrics_path: /q/metrics
    static_configs:
      - targets:
          - 127.0.0.1:8080 # gateway
          - 127.0.0.1:8081 # scheduler-service
          - 127.0.0.1:8082 # assignment-service
          - 127.0.0.1:8083 # integrated-service
