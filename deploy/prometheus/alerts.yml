# docs/operations.md says what each means, and what to do.
groups:
  - name: crossdock
    rules:
      - alert: CrossdockGatewayDown
        expr: absent(crossdock_kafka_reachable)
        for: 1m
        labels: {severity: critical}
        annotations: {summary: 'No gateway answers a scrape.'}
      - alert: CrossdockKafkaUnreachable
        expr: crossdock_kafka_reachable == 0
        for: 1m
        labels: {severity: critical}
        annotations: {summary: 'Gateway {{ $labels.instance }} cannot reach Kafka.'}
      - alert: CrossdockPlanningStalled
        expr: max_over_time(crossdock_planning_stalled[1m]) == 1
        for: 2m
        labels: {severity: critical}
        annotations: {summary: 'Gateway {{ $labels.instance }} keeps failing, and plans nothing.'}
      - alert: CrossdockPlansLate
        expr: histogram_quantile(0.95, sum by (le) (rate(crossdock_event_to_plan_seconds_bucket{strategy="repair"}[5m]))) > 5
        for: 5m
        labels: {severity: critical}
        annotations: {summary: 'One event in twenty waits over 5 s for a valid plan.'}
      - alert: CrossdockEventsPilingUp
        expr: sum(kafka_consumer_fetch_manager_records_lag{topic=~"crossdock[.](events|gateway-inbox-repartition)"} >= 0 or crossdock_events_queued) > 10000
        for: 5m
        labels: {severity: critical}
        annotations: {summary: 'Over 10,000 records wait for the gateways.'}
      - alert: CrossdockOnlyRepairs
        expr: sum(rate(crossdock_rounds_total{winner="none"}[2m])) / sum(rate(crossdock_rounds_total[2m])) > 0.9
        for: 1m
        labels: {severity: critical}
        annotations: {summary: 'Neither path answers. Plans are valid, but not optimised.'}
      - alert: CrossdockPathDown
        expr: sum by (strategy) (rate(crossdock_deadlines_missed_total[2m])) / scalar(sum(rate(crossdock_rounds_total[2m]))) > 0.9
        for: 1m
        labels: {severity: warning}
        annotations: {summary: 'The {{ $labels.strategy }} path gives no answers.'}
      - alert: CrossdockSolverDown
        expr: |
          absent(crossdock_requests_waiting{service="scheduler-service"})
          or absent(crossdock_requests_waiting{service="assignment-service"})
          or absent(crossdock_requests_waiting{service="integrated-service"})
        for: 1m
        labels: {severity: warning}
        annotations: {summary: 'No replica of {{ $labels.service }} answers a scrape.'}
      - alert: CrossdockSolversOverloaded
        expr: sum by (strategy) (rate(crossdock_deadlines_missed_total[10m])) / scalar(sum(rate(crossdock_rounds_total[10m]))) > 0.1 <= 0.9
        for: 10m
        labels: {severity: warning}
        annotations: {summary: 'The {{ $labels.strategy }} path misses over a tenth of its deadlines.'}
      - alert: CrossdockSolverCrashed
        expr: max by (service) (crossdock_suspect_sites) > 0
        labels: {severity: warning}
        annotations: {summary: '{{ $labels.service }} died in a solve in the past hour.'}
      - alert: CrossdockEventsRejected
        # A new site or gateway can have rejections before its first scrape, and increase() misses those.
        expr: |
          sum by (site) (increase(crossdock_events_rejected_total[15m])) > 0
          or sum by (site) (crossdock_events_rejected_total unless crossdock_events_rejected_total offset 15m) > 0
        labels: {severity: info}
        annotations: {summary: 'Events were rejected. Site: {{ or $labels.site "unknown" }}'}
      - alert: CrossdockWebhooksLate
        expr: max(crossdock_webhooks_oldest_seconds) > 900
        labels: {severity: warning}
        annotations: {summary: 'A receiver has not taken a message for 15 minutes.'}
      - alert: CrossdockWebhooksDropped
        expr: sum(increase(crossdock_webhooks_total{outcome="dropped"}[1h])) > 0
        labels: {severity: warning}
        annotations: {summary: 'Messages for a webhook were given up in the past hour.'}
      - alert: CrossdockTokensOutdated
        expr: crossdock_tokens_outdated == 1
        for: 2m
        labels: {severity: warning}
        annotations: {summary: 'Gateway {{ $labels.instance }} cannot read its file of tokens.'}
      - alert: CrossdockRequestsDenied
        expr: sum by (reason) (rate(crossdock_requests_denied_total[5m])) > 0.5
        for: 10m
        labels: {severity: warning}
        annotations: {summary: 'Many requests are turned away as {{ $labels.reason }}.'}
      - alert: CrossdockShortageAhead
        expr: min by (site, resource) (crossdock_shortage_next_seconds) < 3600
        for: 5m
        labels: {severity: info}
        annotations: {summary: 'Site {{ $labels.site }} is short of {{ $labels.resource }} now or within the hour.'}
      - alert: CrossdockPalletsNotCleared
        expr: max by (site) (crossdock_floor_left_behind_units) > 0
        for: 12h
        labels: {severity: info}
        annotations: {summary: 'Site {{ $labels.site }} has had pallets left behind on its floor for 12 hours.'}
