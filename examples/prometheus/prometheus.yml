global:
  scrape_interval: 30s
  evaluation_interval: 30s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: graceline
    authorization:
      # A viewer key: POST /v1/keys {"name": "prometheus", "role": "viewer"}
      credentials_file: graceline.key
    static_configs:
      # Each replica by its own address, not the load balancer's.
      - targets: ['127.0.0.1:8720']
