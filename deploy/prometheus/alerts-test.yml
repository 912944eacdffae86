# promtool test rules deploy/prometheus/alerts-test.yml
rule_files: [alerts.yml]
evaluation_interval: 30s

tests:
  - name: Kafka goes, and then the gateway
    interval: 30s
    input_series:
      - {series: 'crossdock_kafka_reachable{instance="g1"}', values: 1x4 0 1x3 0x5 stale}
    alert_rule_test:
      - {eval_time: 3m, alertname: CrossdockKafkaUnreachable}
      - eval_time: 6m
        alertname: CrossdockKafkaUnreachable
        exp_alerts:
          - exp_labels: {severity: critical, instance: g1}
            exp_annotations: {summary: 'Gateway g1 cannot reach Kafka.'}
      - {eval_time: 6m, alertname: CrossdockGatewayDown}
      - eval_time: 10m
        alertname: CrossdockGatewayDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: 'No gateway answers a scrape.'}

  - name: one path stops answering
    interval: 30s
    input_series:
      - {series: 'crossdock_rounds_total{site="a",winner="tie"}', values: 0+5x10 50x20}
      - {series: 'crossdock_rounds_total{site="a",winner="sequential"}', values: 0x10 5+5x20}
      - {series: 'crossdock_deadlines_missed_total{site="a",strategy="integrated"}', values: 0x10 5+5x20}
      - {series: 'crossdock_deadlines_missed_total{site="a",strategy="sequential"}', values: 0x31}
    alert_rule_test:
      - {eval_time: 5m, alertname: CrossdockPathDown}
      - eval_time: 9m
        alertname: CrossdockPathDown
        exp_alerts:
          - exp_labels: {severity: warning, strategy: integrated}
            exp_annotations: {summary: 'The integrated path gives no answers.'}
      - {eval_time: 9m, alertname: CrossdockOnlyRepairs}

  - name: both paths stop answering
    interval: 30s
    input_series:
      - {series: 'crossdock_rounds_total{site="a",winner="tie"}', values: 0+5x10 50x20}
      - {series: 'crossdock_rounds_total{site="a",winner="none"}', values: 0x10 5+5x20}
    alert_rule_test:
      - {eval_time: 5m, alertname: CrossdockOnlyRepairs}
      - eval_time: 9m
        alertname: CrossdockOnlyRepairs
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: 'Neither path answers. Plans are valid, but not optimised.'}

  - name: a quiet site is no outage
    interval: 30s
    input_series:
      - {series: 'crossdock_rounds_total{site="a",winner="none"}', values: 7x40}
      - {series: 'crossdock_deadlines_missed_total{site="a",strategy="integrated"}', values: 7x40}
    alert_rule_test:
      - {eval_time: 15m, alertname: CrossdockOnlyRepairs}
      - {eval_time: 15m, alertname: CrossdockPathDown}
      - {eval_time: 15m, alertname: CrossdockSolversOverloaded}

  - name: a path misses one round in five
    interval: 30s
    input_series:
      - {series: 'crossdock_rounds_total{site="a",winner="tie"}', values: 0+10x40}
      - {series: 'crossdock_deadlines_missed_total{site="a",strategy="sequential"}', values: 0+2x40}
      - {series: 'crossdock_deadlines_missed_total{site="a",strategy="integrated"}', values: 0+0.5x40}
    alert_rule_test:
      - {eval_time: 8m, alertname: CrossdockSolversOverloaded}
      - eval_time: 15m
        alertname: CrossdockSolversOverloaded
        exp_alerts:
          - exp_labels: {severity: warning, strategy: sequential}
            exp_annotations: {summary: 'The sequential path misses over a tenth of its deadlines.'}
      - {eval_time: 15m, alertname: CrossdockPathDown}

  - name: a solver loses one replica, and then its last
    interval: 30s
    input_series:
      - {series: 'crossdock_requests_waiting{service="scheduler-service"}', values: 0x40}
      - {series: 'crossdock_requests_waiting{service="integrated-service"}', values: 0x40}
      - {series: 'crossdock_requests_waiting{service="assignment-service",instance="1"}', values: 0x2 stale}
      - {series: 'crossdock_requests_waiting{service="assignment-service",instance="2"}', values: 0x10 stale}
    alert_rule_test:
      - {eval_time: 4m, alertname: CrossdockSolverDown}
      - eval_time: 8m
        alertname: CrossdockSolverDown
        exp_alerts:
          - exp_labels: {severity: warning, service: assignment-service}
            exp_annotations: {summary: 'No replica of assignment-service answers a scrape.'}

  - name: a solver crashes
    interval: 30s
    input_series:
      - {series: 'crossdock_suspect_sites{service="integrated-service"}', values: 0x4 1x10}
    alert_rule_test:
      - {eval_time: 2m, alertname: CrossdockSolverCrashed}
      - eval_time: 3m
        alertname: CrossdockSolverCrashed
        exp_alerts:
          - exp_labels: {severity: warning, service: integrated-service}
            exp_annotations: {summary: 'integrated-service died in a solve in the past hour.'}

  - name: the gateway falls behind
    interval: 30s
    input_series:
      - {series: 'crossdock_event_to_plan_seconds_bucket{strategy="repair",le="5.0"}', values: 0+100x20 2050+50x30}
      - {series: 'crossdock_event_to_plan_seconds_bucket{strategy="repair",le="10.0"}', values: 0+100x51}
      - {series: 'crossdock_event_to_plan_seconds_bucket{strategy="repair",le="+Inf"}', values: 0+100x51}
      - {series: 'kafka_consumer_fetch_manager_records_lag{topic="crossdock.events",partition="0"}', values: 3x20 20000x30}
      - {series: 'kafka_consumer_fetch_manager_records_lag{topic="crossdock.events",partition="1"}', values: NaN _x8 NaN _x8 NaN _x8 NaN _x8 NaN}
      - {series: 'kafka_consumer_fetch_manager_records_lag{topic="crossdock.door-plans"}', values: 50000x51}
    alert_rule_test:
      - {eval_time: 10m, alertname: CrossdockPlansLate}
      - {eval_time: 10m, alertname: CrossdockEventsPilingUp}
      - eval_time: 20m
        alertname: CrossdockPlansLate
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: 'One event in twenty waits over 5 s for a valid plan.'}
      - eval_time: 20m
        alertname: CrossdockEventsPilingUp
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: 'Over 10,000 records wait for the gateways.'}

  - name: an event is rejected
    interval: 30s
    input_series:
      - {series: 'crossdock_events_rejected_total{site="a"}', values: 0x10 1x50}
    alert_rule_test:
      - {eval_time: 4m, alertname: CrossdockEventsRejected}
      - eval_time: 6m
        alertname: CrossdockEventsRejected
        exp_alerts:
          - exp_labels: {severity: info, site: a}
            exp_annotations: {summary: 'Events were rejected. Site: a'}
      - {eval_time: 25m, alertname: CrossdockEventsRejected}

  - name: events are rejected before the first scrape
    interval: 30s
    input_series:
      - {series: 'crossdock_events_rejected_total{site=""}', values: _x10 7x50}
    alert_rule_test:
      - eval_time: 6m
        alertname: CrossdockEventsRejected
        exp_alerts:
          - exp_labels: {severity: info}
            exp_annotations: {summary: 'Events were rejected. Site: unknown'}
      - {eval_time: 25m, alertname: CrossdockEventsRejected}

  - name: one gateway stalls for a moment, and another for good
    interval: 30s
    input_series:
      - {series: 'crossdock_planning_stalled{instance="g1"}', values: 0x4 1 0x20}
      - {series: 'crossdock_planning_stalled{instance="g2"}', values: 0x8 1 1 0 1x20}
    alert_rule_test:
      - {eval_time: 3m30s, alertname: CrossdockPlanningStalled}
      - eval_time: 7m
        alertname: CrossdockPlanningStalled
        exp_alerts:
          - exp_labels: {severity: critical, instance: g2}
            exp_annotations: {summary: 'Gateway g2 keeps failing, and plans nothing.'}

  - name: a receiver is down, and in the end its messages are given up
    interval: 1m
    input_series:
      - {series: 'crossdock_webhooks_oldest_seconds{instance="g1"}', values: 0+60x30}
      - {series: 'crossdock_webhooks_total{outcome="failed"}', values: 0+2x30}
      - {series: 'crossdock_webhooks_total{outcome="dropped"}', values: 0x20 5x10}
    alert_rule_test:
      - {eval_time: 14m, alertname: CrossdockWebhooksLate}
      - eval_time: 17m
        alertname: CrossdockWebhooksLate
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: 'A receiver has not taken a message for 15 minutes.'}
      - {eval_time: 17m, alertname: CrossdockWebhooksDropped}
      - eval_time: 25m
        alertname: CrossdockWebhooksDropped
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: 'Messages for a webhook were given up in the past hour.'}

  - name: the tokens are mistyped, and callers are turned away
    interval: 30s
    input_series:
      - {series: 'crossdock_tokens_outdated{instance="g1"}', values: 0x4 1x40}
      - {series: 'crossdock_requests_denied_total{reason="unauthenticated"}', values: 0+30x44}
      - {series: 'crossdock_requests_denied_total{reason="forbidden"}', values: 0+1x44}
    alert_rule_test:
      - {eval_time: 3m, alertname: CrossdockTokensOutdated}
      - eval_time: 6m
        alertname: CrossdockTokensOutdated
        exp_alerts:
          - exp_labels: {severity: warning, instance: g1}
            exp_annotations: {summary: 'Gateway g1 cannot read its file of tokens.'}
      - {eval_time: 6m, alertname: CrossdockRequestsDenied}
      - eval_time: 20m
        alertname: CrossdockRequestsDenied
        exp_alerts:
          - exp_labels: {severity: warning, reason: unauthenticated}
            exp_annotations: {summary: 'Many requests are turned away as unauthenticated.'}

  - name: a shortage comes near and passes, and another is planned away
    interval: 1m
    input_series:
      - {series: 'crossdock_shortage_next_seconds{site="a",resource="crew",instance="g1"}', values: 4200-60x70 0x9 Inf Inf Inf}
      - {series: 'crossdock_shortage_next_seconds{site="a",resource="crew",instance="g2"}', values: NaN _x3 NaN _x3 NaN _x3 NaN _x3 NaN}
      - {series: 'crossdock_shortage_next_seconds{site="a",resource="floor",instance="g1"}', values: Inf 600 540 Inf Inf Inf}
    alert_rule_test:
      - {eval_time: 7m, alertname: CrossdockShortageAhead}
      - eval_time: 17m
        alertname: CrossdockShortageAhead
        exp_alerts:
          - exp_labels: {severity: info, site: a, resource: crew}
            exp_annotations: {summary: 'Site a is short of crew now or within the hour.'}
      - {eval_time: 82m, alertname: CrossdockShortageAhead}

  - name: one site clears its pallets, and another does not
    interval: 2m
    input_series:
      - {series: 'crossdock_floor_left_behind_units{site="a"}', values: 12x400}
      - {series: 'crossdock_floor_left_behind_units{site="b"}', values: 12x200 0x5 8x194}
    alert_rule_test:
      - {eval_time: 11h, alertname: CrossdockPalletsNotCleared}
      - eval_time: 13h
        alertname: CrossdockPalletsNotCleared
        exp_alerts:
          - exp_labels: {severity: info, site: a}
            exp_annotations: {summary: 'Site a has had pallets left behind on its floor for 12 hours.'}
