asyncapi: 3.0.0
info:
  title: Crossdock topics
  version: "1"
  description: |
    Every record is one JSON object, keyed by site id. Expect new fields, and pass over them.
    The gateway writes in transactions, so consume with `isolation.level=read_committed`.
    It creates missing topics with the settings given here, and leaves existing ones alone.
    The operations are Crossdock's: it receives events, and sends the rest.
defaultContentType: application/json

servers:
  local:
    host: 127.0.0.1:9092
    protocol: kafka
    description: The broker of `crossdock up`.

channels:
  events:
    address: crossdock.events
    description: What happens at a site, in any order and however often. Kept for 30 days.
    messages:
      event:
        headers:
          type: object
          properties:
            crossdock-by: {type: string, description: "Who sent it, in UTF-8, for the audit. The gateway sets it on events that come over HTTP."}
        payload: {$ref: schemas/event.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
      cloudEvent:
        description: The structured mode.
        contentType: application/cloudevents+json
        payload: {$ref: schemas/cloud-event.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
      binaryCloudEvent:
        description: The binary mode. The value has the event's other fields.
        headers:
          type: object
          required: [ce_specversion, ce_id, ce_source, ce_type, ce_subject]
          properties:
            ce_specversion: {const: "1.0"}
            ce_id: {type: string}
            ce_source: {type: string}
            ce_type: {type: string, description: "The event's type, after any prefix that ends in a dot."}
            ce_subject: {type: string, description: The site.}
            ce_time: {type: string, format: date-time, description: The event's at.}
        payload: {type: object}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/month"}
  requests:
    address: crossdock.requests
    description: A site's whole problem, for both paths. Kept for an hour.
    messages:
      request:
        payload: {$ref: schemas/request.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/hour"}
  schedules:
    address: crossdock.schedules
    description: The sequential path's times, on their way to getting doors. Kept for an hour.
    messages:
      schedule:
        payload: {$ref: schemas/schedule.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/hour"}
  candidates:
    address: crossdock.candidates
    description: Each path's answer, before the gateway has checked it. Kept for an hour.
    messages:
      candidate:
        payload: {$ref: schemas/candidate.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/hour"}
  doorPlans:
    address: crossdock.door-plans
    description: The plan in force, whenever it changes. Compacted, so each site's latest is kept for good. A deleted site's last is empty, and has `deletedAt`.
    messages:
      doorPlan:
        payload: {$ref: schemas/door-plan.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings:
      kafka:
        partitions: 12
        topicConfiguration: {cleanup.policy: [compact], retention.ms: -1, max.message.bytes: 8388608}
  comparisons:
    address: crossdock.comparisons
    description: How each round ended. Kept for 400 days.
    messages:
      comparison:
        payload: {$ref: schemas/comparison.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/history"}
  audit:
    address: crossdock.audit
    description: Who changed what. Kept for 400 days.
    messages:
      change:
        payload: {$ref: schemas/audit.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/history"}
  visits:
    address: crossdock.visits
    description: Each visit once it is over. A later record with the same id, appointment and date replaces an earlier one. Kept for 400 days.
    messages:
      visit:
        payload: {$ref: schemas/visit.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/history"}
  rejected:
    address: crossdock.rejected
    description: Records that a service could not use. One whose site is not known has no key. Kept for 30 days.
    messages:
      rejection:
        payload: {$ref: schemas/rejection.json}
        bindings: {$ref: "#/components/messageBindings/bySite"}
    bindings: {$ref: "#/components/channelBindings/month"}

operations:
  receiveEvents: {action: receive, channel: {$ref: "#/channels/events"}}
  sendRequests: {action: send, channel: {$ref: "#/channels/requests"}}
  sendSchedules: {action: send, channel: {$ref: "#/channels/schedules"}}
  sendCandidates: {action: send, channel: {$ref: "#/channels/candidates"}}
  sendDoorPlans: {action: send, channel: {$ref: "#/channels/doorPlans"}}
  sendComparisons: {action: send, channel: {$ref: "#/channels/comparisons"}}
  sendChanges: {action: send, channel: {$ref: "#/channels/audit"}}
  sendVisits: {action: send, channel: {$ref: "#/channels/visits"}}
  sendRejections: {action: send, channel: {$ref: "#/channels/rejected"}}

components:
  messageBindings:
    bySite:
      kafka:
        key: {type: string, description: "The site's id, in UTF-8."}
  channelBindings:
    hour:
      kafka:
        partitions: 12
        topicConfiguration: {cleanup.policy: [delete], retention.ms: 3600000, max.message.bytes: 8388608}
    month:
      kafka:
        partitions: 12
        topicConfiguration: {cleanup.policy: [delete], retention.ms: 2592000000, max.message.bytes: 8388608}
    history:
      kafka:
        partitions: 12
        topicConfiguration: {cleanup.policy: [delete], retention.ms: 34560000000, max.message.bytes: 8388608}
