global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: crossdock
    metrics_path: /q/metrics
    static_configs:
      - targets: ["gateway:8080", "scheduler-service:8080", "assignment-service:8080", "integrated-service:8080"]
