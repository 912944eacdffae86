openapi: 3.1.0
info:
  title: Crossdock gateway
  version: "1"
  description: |
    Any gateway answers for any site. Expect new fields in answers, and pass over them.
    A request's body is read as JSON whatever its content type, and may have up to 16 MiB. Except in events, an unknown
    field in it is a fault. A 202 means that Kafka has the change, and reads show it moments later.

    Errors are RFC 9457 problem details. Beside those listed, any route gives 401 without a valid token, 403 for another
    role, site, Origin or Host, 405 for another method, 429 with `Retry-After` past the caller's rate, 503 if the identity
    provider is out of reach, and 500 for a fault of the gateway's own. `asyncapi.yaml`, next to this file, describes the topics.
servers:
  - url: /api/v1
security: [{token: []}, {}]

paths:
  /events:
    post:
      operationId: sendEvents
      summary: Send events
      description: If any is malformed, none is sent. A fault that depends on the site's state shows only as a rejection, or among the `outcomes`.
      parameters:
        - $ref: "#/components/parameters/prefer"
        - name: ce-specversion
          in: header
          description: Marks a CloudEvent in the binary mode. `ce-id`, `ce-source`, `ce-type`, `ce-subject` and any `ce-time` go with it, and the body is its data.
          schema: {const: "1.0"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: schemas/event.json
                - {type: array, items: {$ref: schemas/event.json}}
          application/cloudevents+json:
            schema: {$ref: schemas/cloud-event.json}
          application/cloudevents-batch+json:
            schema: {type: array, items: {$ref: schemas/cloud-event.json}}
          application/x-ndjson:
            schema: {type: string, description: One event on each line.}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites:
    get:
      operationId: listSites
      summary: List the sites that have a plan
      responses:
        "200":
          description: The sites, in order of id.
          content: {application/json: {schema: {$ref: "#/components/schemas/Sites"}}}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getSite
      summary: Read a site's settings
      responses:
        "200":
          description: The site as it was configured, without closures by event. Settings at their defaults may be left out.
          headers:
            ETag: {description: For `If-Match`., schema: {type: string}}
          content: {application/json: {schema: {$ref: schemas/site.json}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
    put:
      operationId: putSite
      summary: Create a site, or replace its settings
      description: Sends a `site-configured` event at the site's present. The body needs no `id`, but one that it has must be the route's.
      parameters:
        - $ref: "#/components/parameters/prefer"
        - {name: If-Match, in: header, description: Only if the settings still have this ETag., schema: {type: string}}
        - {name: If-None-Match, in: header, description: Only if there is no such site., schema: {const: "*"}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "schemas/site.json#/$defs/settings"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "412": {$ref: "#/components/responses/Problem", description: Someone else has changed or created the site.}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}
    delete:
      operationId: deleteSite
      summary: Delete a site
      description: It takes an admin. `docs/upkeep.md` says what stays in which topic.
      responses:
        "202":
          description: No route shows the site any more.
          content: {application/json: {schema: {$ref: "#/components/schemas/Deleted"}}}
        "404": {$ref: "#/components/responses/NotFound", description: "Nothing is known under this id."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/import:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: importProblem
      summary: Send a problem, a table of trucks or EDI as events
      description: |
        The file's content decides how it is read, whatever the content type, unless that is `multipart/form-data`.
        A file with any fault sends nothing, and the same file a second time changes nothing.

        A problem configures the site, whose id must be the route's, and announces each truck. Trucks that the site already has stay.
        If every truck is due in the past and the file names no clock, the site gets the `events` clock.

        A table in CSV or xlsx announces its trucks. A workbook with doors and prices also configures the site.
        An X12 856 or an EDIFACT DESADV books, replaces or cancels an inbound truck's pallets, and X12 214 statuses become events
        for the trucks that they name. EDI that changes a booking waits for its outcomes, so that the next file builds on it.
        `docs/files.md` has the columns, and `docs/edi.md` the codes.
      parameters:
        - $ref: "#/components/parameters/prefer"
        - {name: If-Match, in: header, description: "The file's settings are rejected unless the site's still have this ETag. Its trucks count either way.", schema: {type: string}}
        - {name: If-None-Match, in: header, description: The file's settings are rejected if the site exists., schema: {const: "*"}}
        - {name: date, in: query, description: The day of times that have no date., schema: {type: string, format: date}}
        - {name: dateOrder, in: query, description: For a file that does not show it., schema: {enum: [dmy, mdy, ymd]}}
        - name: clockChange
          in: query
          description: Which instant is meant by a time that daylight saving skips or repeats.
          schema: {enum: [earlier, later]}
        - {name: decimal, in: query, description: "The decimal mark, for a file that does not show it.", schema: {enum: [point, comma]}}
        - {name: encoding, in: query, description: "Default: Unicode, or else Windows-1252.", schema: {type: string}}
        - {name: sheet, in: query, description: Take the trucks from this sheet alone., schema: {type: string}}
        - {name: stop, in: query, description: "For EDI, the city or number of the stop that is this dock, or its code as a ship-to.", schema: {type: string}}
        - name: trucksOnly
          in: query
          description: Take the trucks of a workbook or a problem, and leave the site's doors and settings. A dispatcher may do that.
          schema: {type: boolean, default: false}
        - name: map
          in: query
          description: |
            Names a column, as in `truck=Wagen`, or a word, as in `inbound=Delivery`. It may begin with its file or sheet, as in
            `out.csv:due=Time`. The site remembers it for tables with these headings, as it does `table`, `dateOrder` and `decimal`.
          schema: {type: array, items: {type: string}}
        - name: table
          in: query
          description: "What a table holds: `trucks`, `inbound`, `outbound`, `loads` or `ignore`. `Sheet2=loads` says it of one file or sheet."
          schema: {type: array, items: {type: string}}
        - name: forget
          in: query
          description: Read these tables without the choices that the site remembers, and replace those.
          schema: {type: boolean, default: false}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: schemas/problem.json}}
          text/csv: {schema: {type: string}}
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
          application/edi-x12: {schema: {type: string}}
          application/edifact: {schema: {type: string}}
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: {type: string, format: binary, description: Any of the above. The part may be repeated for several tables.}
                loads: {type: string, format: binary, description: "A table's loads, as a list or a matrix."}
      responses:
        "202":
          description: Kafka has every event.
          content: {application/json: {schema: {$ref: "#/components/schemas/Imported"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound", description: "There is no such site, and the file does not describe one."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/acknowledgement:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: acknowledge
      summary: Get the 997 acknowledgement for an X12 file
      description: It tells whether each transaction can be read, and changes nothing. The site only says who may ask.
      parameters:
        - name: control
          in: query
          description: "The answer's control number. Default: that of the interchange that it answers."
          schema: {type: integer, minimum: 1, maximum: 999999999}
        - {name: encoding, in: query, description: "Default: Unicode, or else Windows-1252.", schema: {type: string}}
      requestBody:
        required: true
        content:
          application/edi-x12: {schema: {type: string}}
      responses:
        "200":
          description: An interchange for each of the file's, whether it accepts or rejects.
          content: {application/edi-x12: {schema: {type: string}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "413": {$ref: "#/components/responses/TooLarge"}

  /sites/{id}/column-choices:
    parameters: [{$ref: "#/components/parameters/id"}]
    put:
      operationId: putColumnChoices
      summary: Replace the choices by which the site's tables are read
      description: An import does this by itself. It is the one setting that a dispatcher may change, and the others stay as they are.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [columnChoices]
              properties:
                columnChoices: {$ref: "schemas/site.json#/$defs/columnChoices"}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable", description: Also if the site's settings were changed at the same moment.}

  /sites/{id}/trucks:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getTrucks
      summary: Read a site's trucks and closures
      responses:
        "200":
          description: The site as its plan was last checked against it.
          content: {application/json: {schema: {$ref: "#/components/schemas/Fleet"}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/pins:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: pinTruck
      summary: Pin a truck, if the pin can hold
      description: |
        Sends a `truck-pinned` event at the site's present. To lift a pin, send `truck-unpinned`. That outranks a pin of the
        same instant, so on the `events` clock a truck can be pinned again only once the clock has moved.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "schemas/event.json#/$defs/pinning"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or no such truck."}
        "409": {$ref: "#/components/responses/Problem", description: "The pin cannot hold or would break another, and `detail` says why."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/slot-suggestions:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: suggestSlots
      summary: Find doors and times for a truck that is not booked
      description: Nothing is reserved. To take a slot, announce the truck with `ifFree`, its `door`, and its start as the `pin`.
      parameters:
        - name: count
          in: query
          description: The most slots to give.
          schema: {type: integer, minimum: 1, maximum: 50, default: 5}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: schemas/truck.json
                - {type: object, required: [truck], properties: {truck: {$ref: schemas/truck.json}}}
      responses:
        "200":
          description: The slots.
          content: {application/json: {schema: {$ref: "#/components/schemas/Suggestions"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Problem", description: The site already has a truck with this id.}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/plan:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getPlan
      summary: Read the plan in force, or a path's latest candidate
      parameters:
        - name: strategy
          in: query
          description: Asks for this path's latest candidate, whether or not it was published.
          schema: {$ref: "schemas/common.json#/$defs/path"}
      responses:
        "200":
          description: The door plan. With `strategy`, the candidate, with the fields of its plan at the top.
          content:
            application/json:
              schema:
                oneOf:
                  - $ref: schemas/door-plan.json
                  - $ref: "#/components/schemas/FlatCandidate"
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or that path has answered none of its rounds."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/plan.csv:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getPlanCsv
      summary: Export the door plan's stays
      description: The columns are Truck, Direction, Door, Start, End, Delay periods, Carrier, Reference, Appointment, Departure, Free until, Detention minutes, Detention cost, Workers, Work from, Work until, Destinations, Units, Capacity, After and Shunt cost.
      responses:
        "200": {$ref: "#/components/responses/LocalTable"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/moves.csv:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getMovesCsv
      summary: Export the door plan's move list
      description: The columns are Docks at, From, From door, To, To door, Units, Route, Reason, Destination and Hold.
      responses:
        "200": {$ref: "#/components/responses/LocalTable"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/workload.csv:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getWorkloadCsv
      summary: Export the door plan's workload by local hour
      description: >-
        The columns are Hour, Trucks docking, Trucks handled, Peak workers needed, Fewest workers available, Most workers short,
        Worker-hours needed, Worker-hours available, Worker-hours short, Peak floor units, Floor limit, Unit-hours on floor and
        Unit-hours over limit. Those that need a limit are empty at a site without it.
      responses:
        "200": {$ref: "#/components/responses/LocalTable"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/plan.xlsx:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getPlanXlsx
      summary: Export the door plan as a workbook
      description: The sheets are Plan, Moves, Summary and, where they have rows, Remarks, Workload, Shortages, Left behind and Destinations. Times are date cells in the site's zone.
      responses:
        "200":
          description: The workbook. No cell is a formula.
          headers:
            Content-Disposition: {description: An attachment named for the site., schema: {type: string}}
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/plan/stream:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: streamPlans
      summary: Follow a site's plans
      parameters:
        - name: status
          in: query
          description: Adds a `status` event each second. Without it, a comment every 15 s keeps the connection open.
          schema: {type: boolean, default: false}
      responses:
        "200":
          description: |
            Server-sent events, without end: the plan in force, and then each newer one. A client that falls behind
            skips to the newest. The schema shows the stream as a list of events, with their `data` read as JSON.
          content:
            text/event-stream:
              schema:
                type: array
                items:
                  oneOf:
                    - description: An event without a name is a door plan.
                      required: [data]
                      properties: {event: {const: message}, data: {$ref: schemas/door-plan.json}}
                    - required: [event, data]
                      properties: {event: {const: status}, data: {$ref: "#/components/schemas/Status"}}
        "404": {$ref: "#/components/responses/NotFound"}
        "406": {$ref: "#/components/responses/Problem", description: The `Accept` header rules out `text/event-stream`.}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/rejected:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getRejections
      summary: Read a site's latest rejections
      description: A site need not exist to have some, as its `site-configured` event may be among them.
      responses:
        "200":
          description: Up to 100, the newest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/Rejections"}}}

  /sites/{id}/audit:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getChanges
      summary: Read who changed what at a site
      description: A page may be short, or empty, while there are older changes. Only a `next` of null is the end.
      parameters:
        - {name: truck, in: query, description: Only the changes of this truck., schema: {type: string}}
        - {name: type, in: query, description: "Only the events of this type, and the retractions of those.", schema: {type: string}}
        - {name: before, in: query, description: The `next` of an earlier answer., schema: {type: integer, minimum: 0}}
      responses:
        "200":
          description: Up to 100, the newest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/Changes"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/comparison:
    parameters:
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getComparison
      summary: Compare the two paths over a site's days
      responses:
        "200":
          description: The findings, and the days that they rest on.
          content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/comparison/days.csv:
    parameters:
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getDaysCsv
      summary: Export the days
      description: |
        One row for each of the comparison's `days`. The first column is `siteId`, and the others are the fields of `Day`:
        `date`, `over`, `policies`, `arm`, `inTrial`, `plannedSavingPercent`, `realisedCostPerPallet`, `leftOut`, `adherencePercent`, `forecastPerPallet`, `planned.*`,
        `rounds.*` and `dockings.*`. A path's cost, figures and `solveMillis` are sums: divide by `rounds.pairs` for a round's mean.
      responses:
        "200": {$ref: "#/components/responses/Table"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/comparison/rounds.csv:
    parameters:
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getRoundsCsv
      summary: Export every round
      description: |
        One row for each round that `crossdock.comparisons` still has, by the date of its `siteTime`. The columns are the
        fields of `schemas/comparison.json`, except `version`, `planSequence` and each path's `lowerBound`. A path that
        gave no valid plan in time has empty cells. Rows are sent as they are read, so a failure of Kafka can cut the answer short.
      responses:
        "200": {$ref: "#/components/responses/Table"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/trucks/{truck}:
    parameters:
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/truck"
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getTruck
      summary: Tell a truck's story
      description: Its visits of the past 400 days, and any that the plan still has. The answer is 404 if it has none.
      responses:
        "200":
          description: The latest visits, the newest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/Visits"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/visits:
    parameters:
      - $ref: "#/components/parameters/id"
      - {name: search, in: query, description: "Words that must each be in its id, carrier, reference or destinations.", schema: {type: string}}
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getVisits
      summary: List or find visits
      description: Whole days, going back from `until`, or else from the last day that is booked.
      responses:
        "200":
          description: The newest first.
          content: {application/json: {schema: {$ref: "#/components/schemas/Visits"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/results:
    parameters:
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getResults
      summary: Add up the finished visits
      description: Without dates, those of the past 30 days.
      responses:
        "200":
          description: The figures, and what can be learned for the settings.
          content: {application/json: {schema: {$ref: "#/components/schemas/Results"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/results.xlsx:
    parameters:
      - $ref: "#/components/parameters/id"
      - $ref: "#/components/parameters/from"
      - $ref: "#/components/parameters/until"
    get:
      operationId: getResultsWorkbook
      summary: Export the results
      description: With a sheet of the visits and one of detention, of up to 10,000 rows each.
      responses:
        "200":
          description: A workbook.
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema: {type: string, format: binary}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/webhooks:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: listWebhooks
      summary: List a site's webhooks
      description: It takes an admin, as do the other routes for webhooks.
      responses:
        "200":
          description: The oldest first, without their secrets.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhooks"}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
    post:
      operationId: addWebhook
      summary: Add a webhook
      description: It gets what changes from now on. Its host must be one that the operator allows.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/NewWebhook"}}}
      responses:
        "201":
          description: This is the only answer that has the secret.
          content: {application/json: {schema: {$ref: "#/components/schemas/AddedWebhook"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Problem", description: "The site has ten webhooks."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/webhooks/{webhook}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/webhook"}]
    delete:
      operationId: removeWebhook
      summary: Remove a webhook, and the messages that wait for it
      responses:
        "200":
          description: It gets nothing more.
          content: {application/json: {schema: {type: object, required: [id], properties: {id: {type: string}}}}}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no such webhook."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/webhooks/{webhook}/test:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/webhook"}]
    post:
      operationId: testWebhook
      summary: Send a webhook one `webhook.test`
      description: If the receiver takes it, the messages that wait are tried at once, and a webhook that a 410 has ended starts again.
      responses:
        "200":
          description: What came of it.
          content: {application/json: {schema: {$ref: "#/components/schemas/WebhookTest"}}}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no such webhook."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/yard:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getYard
      summary: Read the trucks that wait in the yard, or have a door within two hours
      responses:
        "200":
          description: Those that are called come first, and then all in order of time.
          content: {application/json: {schema: {$ref: "#/components/schemas/Standings"}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/trucks/{truck}/driver-links:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/truck"}]
    post:
      operationId: addDriverLink
      summary: Make a link for a truck's driver
      description: It takes a dispatcher, or the truck's carrier. A truck keeps its ten newest links.
      responses:
        "201":
          description: This is the only answer that has the link.
          content: {application/json: {schema: {$ref: "#/components/schemas/DriverLink"}}}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or the caller no such truck."}
        "503": {$ref: "#/components/responses/Unavailable"}
    delete:
      operationId: revokeDriverLinks
      summary: End all of a truck's links
      responses:
        "200":
          description: They no longer work.
          content: {application/json: {schema: {type: object, required: [revoked], properties: {revoked: {type: integer}}}}}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or the caller no such truck."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /driver:
    get:
      operationId: getDriversTruck
      summary: Read the truck that a link leads to
      security: [{driverLink: []}]
      responses:
        "200":
          description: That truck alone.
          content: {application/json: {schema: {$ref: "#/components/schemas/DriversTruck"}}}
        "401": {$ref: "#/components/responses/Problem", description: "The link is unknown, ended or expired."}
        "404": {$ref: "#/components/responses/NotFound", description: "The visit is over, cancelled or moved by over 12 hours."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /driver/eta:
    post:
      operationId: reportEta
      summary: Report when the truck will arrive
      description: Sends `eta-updated`. The time must lie within the next 7 days.
      security: [{driverLink: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Arrival"}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "409": {$ref: "#/components/responses/Problem", description: "The truck has come."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /driver/arrival:
    post:
      operationId: reportArrival
      summary: Report that the truck has arrived
      description: Sends `truck-arrived`.
      security: [{driverLink: []}]
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "409": {$ref: "#/components/responses/Problem", description: "It is reported to have come already, or is not expected within 12 hours."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /driver/undo:
    post:
      operationId: undoReport
      summary: Take back a report that was made through this link
      security: [{driverLink: []}]
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [eventId], properties: {eventId: {type: string, description: The id of its outcome.}}}}}
      responses:
        "202": {$ref: "#/components/responses/Accepted"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "409": {$ref: "#/components/responses/Problem", description: "The truck has docked."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/bookings:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/carrier"}]
    get:
      operationId: listBookings
      summary: List a carrier's trucks
      description: The routes for bookings take a carrier, or a dispatcher who names one.
      responses:
        "200":
          description: In order of time.
          content: {application/json: {schema: {$ref: "#/components/schemas/Standings"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
    post:
      operationId: book
      summary: Book a new truck into a slot
      description: "`arrival` is the start of an offered slot. The site makes the id, and the same request again books no second truck."
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/NewBooking"}}}
      responses:
        "202":
          description: The truck is booked, unless its outcome is `pending`.
          content: {application/json: {schema: {$ref: "#/components/schemas/Booked"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Problem", description: "The slot is not on offer, or this booking was made, and has been moved or differs."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/bookings/{truck}:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/truck"}, {$ref: "#/components/parameters/carrier"}]
    put:
      operationId: moveBooking
      summary: Move a truck to another slot
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Arrival"}}}
      responses:
        "202":
          description: The truck is moved, unless its outcome is `pending`.
          content: {application/json: {schema: {$ref: "#/components/schemas/Booked"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or the carrier no such truck."}
        "409": {$ref: "#/components/responses/Problem", description: "The slot is not on offer, the truck has come, or the dock has fixed its time."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}
    delete:
      operationId: cancelBooking
      summary: Cancel a truck
      responses:
        "202":
          description: The truck is cancelled, unless its outcome is `pending`.
          content: {application/json: {schema: {$ref: "#/components/schemas/Booked"}}}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or the carrier no such truck."}
        "409": {$ref: "#/components/responses/Problem", description: "The truck has come."}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/booking-slots:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/carrier"}]
    post:
      operationId: offerSlots
      summary: Find the slots that a carrier may take
      description: Up to six from `arrival` on, which move no truck, make none late and leave no load behind. Nothing is reserved.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              anyOf:
                - $ref: "#/components/schemas/NewBooking"
                - {allOf: [{$ref: "#/components/schemas/Arrival"}], required: [truckId], properties: {truckId: {type: string, description: A booked truck that is to move.}}}
      responses:
        "200":
          description: The slots, in order of time.
          content: {application/json: {schema: {$ref: "#/components/schemas/CarrierSlots"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound", description: "The site has no plan, or the carrier no such truck."}
        "409": {$ref: "#/components/responses/Problem", description: "The truck has come, or the dock has fixed its time."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/backup:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: backUp
      summary: Read a site with its history
      description: It takes an admin of all sites. `crossdock backup` calls this, and checks that the answer is whole.
      responses:
        "200":
          description: One object on each line, from a `head` to an `end`. It holds the secrets of the site's webhooks.
          content: {application/x-ndjson: {schema: {type: string}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /sites/{id}/restore:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: restore
      summary: Write some lines of a backup
      description: It takes an admin of all sites. The site opens with the line `end`. `crossdock restore` calls this for each megabyte.
      parameters:
        - {name: restore, in: query, description: "For all lines but the first, as the answer to those gave it.", schema: {type: string}}
      requestBody:
        required: true
        content: {application/x-ndjson: {schema: {type: string}}}
      responses:
        "202":
          description: Kafka has the lines. After any other answer, delete the site and begin again.
          content: {application/json: {schema: {$ref: "#/components/schemas/Restored"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "409": {$ref: "#/components/responses/Problem", description: "The id is in use, or this restore is not under way."}
        "413": {$ref: "#/components/responses/TooLarge"}
        "503": {$ref: "#/components/responses/Unavailable"}

webhooks:
  news:
    post:
      operationId: receiveNews
      summary: What a webhook gets
      description: It follows the Standard Webhooks specification. A message comes at least once, and each truck's come in order.
      security: [{}]
      parameters:
        - {name: webhook-id, in: header, required: true, description: The same on every attempt., schema: {type: string}}
        - {name: webhook-timestamp, in: header, required: true, description: "Of this attempt, in seconds since 1970.", schema: {type: integer}}
        - {name: webhook-signature, in: header, required: true, description: "`v1,` and the HMAC-SHA256 of `id.timestamp.body`, in Base64.", schema: {type: string}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: schemas/webhook.json}}}
      responses:
        2XX: {description: "Within 15 s. After any other answer but 410, the message comes again."}
        "410": {description: The webhook gets nothing more.}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: |
        From `crossdock token add`, or an OIDC provider's JWT. A gateway with neither set up takes no token. A viewer may read
        and ask for slots, a dispatcher may also send events, pins and imports, and whatever configures a site takes an admin.
        A carrier may call only the routes for bookings and drivers' links, for its own trucks.
    driverLink:
      type: http
      scheme: bearer
      description: The `token` of a driver's link. It opens only the routes under `/driver`, which take no other.

  parameters:
    id:
      name: id
      in: path
      required: true
      description: The site's id, percent-encoded.
      schema: {$ref: "schemas/common.json#/$defs/id"}
    truck: {name: truck, in: path, required: true, description: "The truck's id, percent-encoded.", schema: {type: string}}
    webhook: {name: webhook, in: path, required: true, description: The webhook's id., schema: {type: string}}
    carrier: {name: carrier, in: query, description: The carrier for which a dispatcher acts. A carrier's token needs none., schema: {type: string}}
    prefer:
      name: Prefer
      in: header
      description: With `wait=N`, the answer waits up to N seconds, and at most 60, for the events' `outcomes`.
      schema: {type: string}
    from:
      name: from
      in: query
      description: The first day to include, in the site's zone and on its clock.
      schema: {type: string, format: date}
    until:
      name: until
      in: query
      description: The last day to include. It must not be before `from`.
      schema: {type: string, format: date}

  responses:
    Accepted:
      description: Kafka has every event.
      content: {application/json: {schema: {$ref: "#/components/schemas/Accepted"}}}
    Table:
      description: |
        RFC 4180 with a header, in UTF-8 with a byte-order mark. A column is named for its field's path in the JSON, such
        as `integrated.cost.total`, and means the same. Null is an empty cell, and spaces separate the items of a list.
        Text that begins with `=`, `+`, `-` or `@` gets a `'` before it, so that no spreadsheet runs it.
      headers:
        Content-Disposition: {description: An attachment named for the site., schema: {type: string}}
      content:
        text/csv:
          schema: {type: string}
    LocalTable:
      description: |
        RFC 4180 with a header, in UTF-8 with a byte-order mark. Times are in the site's zone, as `2026-03-17 06:45`, and in
        ISO 8601 with an offset in the hour that comes twice. Text that begins with `=`, `+`, `-` or `@` gets a `'` before it.
      headers:
        Content-Disposition: {description: An attachment named for the site., schema: {type: string}}
      content:
        text/csv:
          schema: {type: string}
    Problem:
      description: The request was refused.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    BadRequest:
      description: The body or a parameter is malformed, and `errors` lists the faults.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    NotFound:
      description: The site has no plan. It gets one within moments of being configured.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unavailable:
      description: The gateway is still loading, Kafka did not answer, planning has stalled or the disk is full. Send the same request again.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    TooLarge:
      description: The body has over 16 MiB. If the request did not give its length, this answer has no body.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}

  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string, description: "Always about:blank."}
        title: {type: string, description: The name of the status.}
        status: {type: integer, description: The HTTP status.}
        detail: {type: string, description: For a person. The wording may change.}
        errors: {type: array, items: {type: string}, description: "With 400: each fault, after its place in the input."}
    Accepted:
      type: object
      required: [accepted]
      properties:
        accepted: {type: integer, description: The number of events sent.}
        outcomes:
          type: array
          description: One for each event, in order, if the request waited. Reads then show what was applied.
          items: {$ref: "#/components/schemas/Outcome"}
    Outcome:
      type: object
      required: [id, type, outcome]
      properties:
        id: {type: string, description: The event's.}
        type: {type: string, description: The event's.}
        truckId: {type: string, description: The truck that it is about.}
        outcome:
          enum: [applied, stale, duplicate, waiting, rejected, pending]
          description: |
            `stale`: it says nothing new, or something newer is known. `waiting`: for its site, or for the event that it takes back.
            `pending`: Kafka has it, but the site had not got to it in time.
        reason: {type: string, description: "Why, for a person. With `applied`, why the plan does not show it."}
        booking:
          enum: [new, changed, unchanged, still-cancelled, outdated]
          description: For an announcement, how it compared with what was known of its truck.
    Imported:
      allOf: [{$ref: "#/components/schemas/Accepted"}]
      required: [notes, skipped]
      properties:
        notes: {type: array, items: {type: string}, description: "How the file was read, and what the site will do otherwise than it says."}
        skipped: {type: array, items: {type: string}, description: "The EDI messages and statuses that became no event, each with the reason."}
    Changes:
      allOf: [{$ref: "schemas/common.json#/$defs/record"}]
      required: [changes, next]
      properties:
        changes: {type: array, items: {$ref: schemas/audit.json}}
        next: {type: [integer, "null"], description: "For `before`, to get older ones."}
    Deleted:
      allOf: [{$ref: "schemas/common.json#/$defs/record"}]
      required: [finished]
      properties:
        finished: {type: boolean, description: "False while a large site is still being erased. Until then, events under its id are rejected."}
    Restored:
      allOf: [{$ref: "schemas/common.json#/$defs/record"}]
      required: [restore, finished]
      properties:
        restore: {type: string, description: For the lines that follow.}
        finished: {type: boolean, description: The site is open.}
    NewWebhook:
      type: object
      required: [url]
      properties:
        url: {type: string, maxLength: 2000, description: "HTTP or HTTPS, with no user or password."}
        types: {type: array, items: {$ref: "schemas/webhook.json#/$defs/type"}, description: "Those that it wants. Default, or if empty: all."}
    AddedWebhook:
      allOf: [{$ref: "#/components/schemas/NewWebhook"}]
      required: [version, id, secret, types]
      properties:
        version: {const: 1, description: The version of the format.}
        id: {type: string}
        secret: {type: string, description: "`whsec_` and the key, in Base64."}
    Webhooks:
      allOf: [{$ref: "schemas/common.json#/$defs/record"}]
      required: [webhooks]
      properties:
        webhooks:
          type: array
          items:
            type: object
            required: [id, url, types, addedAt, addedBy, state, waiting, lastDeliveredAt, failure]
            properties:
              id: {type: string}
              url: {type: string}
              types: {type: array, items: {type: string}, description: Empty for all.}
              addedAt: {$ref: "schemas/common.json#/$defs/time"}
              addedBy: {type: [string, "null"]}
              state: {enum: [ok, failing, gone], description: "`failing`: its latest attempt failed. `gone`: it answered 410."}
              waiting: {type: integer, description: The messages that it has not taken.}
              lastDeliveredAt: {type: [string, "null"], format: date-time, description: Null if none since this gateway took the site over.}
              failure: {type: [string, "null"], description: "Why, for a person."}
    WebhookTest:
      type: object
      required: [delivered, status, failure]
      properties:
        delivered: {type: boolean}
        status: {type: [integer, "null"], description: "The receiver's, if it gave one."}
        failure: {type: [string, "null"], description: "Why, for a person."}
    AtTheDock:
      allOf: [{$ref: "schemas/common.json#/$defs/record"}]
      required: [timeZone, now]
      properties:
        timeZone: {type: string, description: The site's zone.}
        now: {$ref: "schemas/common.json#/$defs/time", description: The present on the site's clock.}
    Standing:
      type: object
      required: [truck, direction, status, appointment, arrival, arrived, provisional]
      properties:
        truck: {type: string}
        direction: {$ref: "schemas/common.json#/$defs/direction"}
        carrier: {type: string}
        reference: {type: string}
        status: {enum: [expected, arrived, called, docked, departed], description: "`called`: it should drive to its door."}
        appointment: {$ref: "schemas/common.json#/$defs/time", description: The arrival that was booked.}
        arrival: {$ref: "schemas/common.json#/$defs/time", description: "The real one, or else the expected."}
        arrived: {type: boolean, description: It is reported to have come.}
        provisional: {type: boolean, description: Its stay has not settled.}
        door: {type: string, description: "With `start` and `end`, if the plan has a stay for it."}
        start: {$ref: "schemas/common.json#/$defs/time"}
        end: {$ref: "schemas/common.json#/$defs/time"}
    Standings:
      allOf: [{$ref: "#/components/schemas/AtTheDock"}]
      required: [trucks]
      properties:
        trucks: {type: array, items: {$ref: "#/components/schemas/Standing"}}
    DriversTruck:
      allOf: [{$ref: "#/components/schemas/AtTheDock"}, {$ref: "#/components/schemas/Standing"}]
    DriverLink:
      type: object
      required: [version, path, token, expires]
      properties:
        version: {const: 1, description: The version of the format.}
        path: {type: string, description: "The driver's page, to follow the gateway's public address."}
        token: {type: string, description: "For the routes under `/driver`. The path has it too."}
        expires: {$ref: "schemas/common.json#/$defs/time", description: A day after the truck is now expected at its door.}
    Arrival:
      type: object
      required: [arrival]
      properties:
        arrival: {$ref: "schemas/common.json#/$defs/givenTime"}
    NewBooking:
      allOf: [{$ref: "#/components/schemas/Arrival"}]
      required: [direction, reference]
      properties:
        direction: {$ref: "schemas/common.json#/$defs/direction"}
        reference: {$ref: "schemas/common.json#/$defs/givenId", description: "The carrier's own, such as a load number or a plate."}
        handlingMinutes: {type: integer, minimum: 1, maximum: 480, description: "By default the site's handling, or else one period."}
        pallets: {type: integer, minimum: 1, maximum: 100, description: Those that an inbound truck brings. They go to stock.}
        requires: {$ref: "schemas/common.json#/$defs/words", description: The features that its door must have.}
        attributes: {$ref: "schemas/common.json#/$defs/attributes"}
    Booked:
      allOf: [{$ref: "#/components/schemas/Accepted"}]
      required: [truckId]
      properties:
        truckId: {type: string}
    CarrierSlots:
      allOf: [{$ref: "#/components/schemas/AtTheDock"}]
      required: [slots]
      properties:
        slots:
          type: array
          items: {type: object, required: [start, end], properties: {start: {$ref: "schemas/common.json#/$defs/time"}, end: {$ref: "schemas/common.json#/$defs/time"}}}
    FlatCandidate:
      allOf: [{$ref: "schemas/candidate.json#/$defs/answer"}, {$ref: schemas/plan.json}]
    AsOf:
      allOf: [{$ref: "schemas/common.json#/$defs/record"}]
      required: [revision, sequence]
      properties:
        revision: {type: integer, description: The state of the site that this is about.}
        sequence: {type: integer, description: The door plan that was then in force.}
    Sites:
      type: object
      required: [version, sites]
      properties:
        version: {const: 1, description: The version of the format.}
        sites: {type: array, items: {$ref: "#/components/schemas/Status"}}
    Status:
      description: A site in brief.
      allOf: [{$ref: "#/components/schemas/AsOf"}]
      required: [timeZone, now, policy, doors, trucks, round, lastRejectedAt, current, missedRounds]
      properties:
        timeZone: {type: string, description: The site's zone.}
        now: {$ref: "schemas/common.json#/$defs/time", description: The present on the site's clock.}
        policy: {$ref: "schemas/common.json#/$defs/policy"}
        doors: {type: integer, description: How many it has.}
        trucks: {type: integer, description: How many it holds now.}
        round: {type: integer, description: "The last round that closed, or 0."}
        lastRejectedAt: {type: [string, "null"], format: date-time, description: The time of its latest rejection.}
        current: {type: boolean, description: "False while the gateway cannot reach Kafka or has stalled, and so may be behind."}
        missedRounds:
          description: How many of the latest rounds in a row each path has missed, up to 10.
          type: object
          required: [integrated, sequential]
          properties: {integrated: {type: integer}, sequential: {type: integer}}
    Fleet:
      allOf: [{$ref: "#/components/schemas/AsOf"}]
      required: [now, trucks, closures]
      properties:
        now: {$ref: "schemas/common.json#/$defs/time", description: The present on the site's clock.}
        trucks:
          type: array
          items:
            allOf: [{$ref: schemas/truck.json}]
            properties:
              cost: {$ref: schemas/cost.json, description: "If it has a stay: its delay, its detention and its loads. A load counts for both its trucks."}
        closures:
          description: Those of the site's settings and those by event. Without `until`, the door stays closed.
          type: array
          items:
            allOf: [{$ref: "schemas/common.json#/$defs/span"}]
            required: [door, from]
            properties: {door: {$ref: "schemas/common.json#/$defs/id"}}
    Suggestions:
      allOf: [{$ref: "#/components/schemas/AsOf"}]
      required: [suggestions]
      properties:
        suggestions:
          description: Stays in the gaps of the plan, the cheapest first.
          type: array
          items:
            allOf: [{$ref: "schemas/common.json#/$defs/stay"}]
            required: [delayPeriods, addedCost, keepsWaiting]
            properties:
              delayPeriods: {type: integer, description: How late the truck would leave.}
              addedCost: {$ref: schemas/cost.json, description: "What the plan's cost would rise by, with the detention of this truck and of those that wait for it. It is negative where stored loads find their truck."}
              keepsWaiting: {type: array, items: {type: string}, description: The outbound trucks that would stay longer for its loads.}
        reason: {type: string, description: Why there is no slot.}
    Rejections:
      type: object
      required: [version, siteId, rejections]
      properties:
        version: {const: 1, description: The version of the format.}
        siteId: {type: string, description: As in the route.}
        rejections: {type: array, items: {$ref: schemas/rejection.json}}
    Visits:
      allOf: [{$ref: "#/components/schemas/AsOf"}]
      required: [visits, next]
      properties:
        visits: {type: array, items: {$ref: "schemas/visit.json#/$defs/visit"}}
        next: {type: [string, "null"], format: date, description: "For `until`, to look further back. An empty page can have one."}
    Measures:
      description: What some visits add up to. A mean or a share is null where no visit has the reports that it needs.
      type: object
      required: [trucks, unreported, noShows, cancelled, minutesOnSite, minutesInYard, detainedTrucks, detentionMinutes, onTimePercent,
        pallets, directPercent, leftBehind, doorHours, workerHours, plannedDoorPercent, plannedTimePercent, cost]
      properties:
        trucks: {type: integer, description: "Those that are reported to have left. All other figures are of these."}
        unreported: {type: integer, description: "Those that left only by the plan."}
        noShows: {type: integer, description: "Those that never came."}
        cancelled: {type: integer, description: "Bookings that were cancelled."}
        minutesOnSite: {type: [number, "null"], description: "The mean from arrival to departure, without drop trailers."}
        minutesInYard: {type: [number, "null"], description: "Likewise from arrival to docking."}
        detainedTrucks: {type: integer, description: "Those that stayed beyond their free time."}
        detentionMinutes: {type: integer, description: "By how much in all."}
        onTimePercent: {type: [number, "null"], description: "Of the outbound trucks with a due time, those that left by then."}
        pallets: {type: integer, description: "Those that were to cross the dock."}
        directPercent: {type: [number, "null"], description: "Of those, the ones that went from door to door."}
        leftBehind: {type: integer, description: "The ones that missed their truck, had none, or were cleared off the floor."}
        doorHours: {type: [number, "null"], description: "From docking to departure."}
        workerHours: {type: [number, "null"], description: "The same times the truck's workers. A truck that waited counts with its handling time."}
        plannedDoorPercent: {type: [number, "null"], description: "The trucks that docked at their planned door."}
        plannedTimePercent: {type: [number, "null"], description: "Those that docked within 15 minutes of their planned start."}
        cost: {$ref: schemas/cost.json}
    Use:
      allOf: [{$ref: "#/components/schemas/Measures"}]
      required: [doorUsePercent, crewUsePercent]
      properties:
        doorUsePercent: {type: [number, "null"], description: "Of the doors' opening hours, by the present settings."}
        crewUsePercent: {type: [number, "null"], description: "Of the shifts' hours, likewise. Null without shifts."}
    LearnedLateness:
      type: object
      required: [visits, enough, latePercent, marginPercent]
      properties:
        visits: {type: integer, description: "The reported arrivals that it rests on."}
        enough: {type: boolean, description: Whether those are at least 20.}
        latePercent: {type: integer, description: "Those over 5 minutes after their appointment."}
        marginPercent: {type: integer, description: "How many points that may be off, with 95% confidence."}
        lateMinutes: {type: integer, description: "By how much they were late, on average."}
    Results:
      allOf: [{$ref: "#/components/schemas/AsOf"}]
      required: [from, until, total, days, carriers, doors, detention, learned]
      properties:
        from: {type: string, format: date}
        until: {type: string, format: date}
        total: {$ref: "#/components/schemas/Use"}
        days:
          type: array
          description: The oldest first. A load counts with its outbound truck.
          items: {allOf: [{$ref: "#/components/schemas/Use"}], required: [date], properties: {date: {type: string, format: date}}}
        carriers:
          type: array
          description: A load counts for both its trucks, here and by door.
          items: {allOf: [{$ref: "#/components/schemas/Measures"}], required: [carrier], properties: {carrier: {type: [string, "null"]}}}
        doors:
          type: array
          items: {allOf: [{$ref: "#/components/schemas/Use"}], required: [door], properties: {door: {type: string}}}
        detention: {type: array, items: {$ref: "schemas/visit.json#/$defs/visit"}, description: "The latest 200 visits that are owed any, without their loads."}
        learned:
          description: Figures for the site's settings of the same names.
          type: object
          required: [lateness, carrierLateness, handling]
          properties:
            lateness: {anyOf: [{$ref: "#/components/schemas/LearnedLateness"}, {type: "null"}]}
            carrierLateness:
              type: array
              items: {allOf: [{$ref: "#/components/schemas/LearnedLateness"}], required: [carrier], properties: {carrier: {type: string}}}
            handling:
              type: [object, "null"]
              required: [visits, enough, fixedMinutes, minutesPerUnit, errorMinutes, meanMinutes, plannedMinutes]
              properties:
                visits: {type: integer, description: "The stays with nothing to wait for that it rests on."}
                enough: {type: boolean, description: Whether those are at least 20.}
                fixedMinutes: {type: integer}
                minutesPerUnit: {type: number}
                errorMinutes: {type: integer, description: "How far a stay lies off that rule, as a standard deviation."}
                meanMinutes: {type: number, description: How long those stays took.}
                plannedMinutes: {type: number, description: How long they were planned to.}
    History:
      allOf: [{$ref: "#/components/schemas/AsOf"}]
      required: [planned, realised, days, recentRounds]
      properties:
        planned:
          description: What the two paths' plans cost on the same problems. Each day that is over gives one value.
          type: object
          required: [verdict, savingPercent, days, daysNeeded, rounds]
          properties:
            verdict: {$ref: "#/components/schemas/Verdict"}
            savingPercent: {$ref: "#/components/schemas/Interval", description: The mean of the days' `plannedSavingPercent`.}
            days: {type: integer, description: The days that gave a value.}
            daysNeeded: {type: integer, description: The fewest for a verdict.}
            rounds: {$ref: "#/components/schemas/RoundSums", description: "Of all the listed days, today included."}
        realised:
          description: What the reported stays cost on the days that the `split` policy gave to each arm. Its first three fields are those of the contrast of the two paths.
          type: object
          required: [verdict, savingPerPallet, moreDays, daysNeeded, contrasts, integrated, sequential, fcfs, dockings]
          properties:
            verdict: {$ref: "#/components/schemas/Verdict"}
            savingPerPallet: {$ref: "#/components/schemas/Interval", description: The sequential days' cost per pallet less the integrated days'.}
            moreDays: {$ref: "#/components/schemas/Contrast/properties/moreDays"}
            daysNeeded: {type: integer, description: The fewest of each arm for a verdict.}
            contrasts: {type: array, items: {$ref: "#/components/schemas/Contrast"}, description: One for each pair of the trial's arms.}
            fcfs: {$ref: "#/components/schemas/Arm"}
            integrated: {$ref: "#/components/schemas/Arm"}
            sequential: {$ref: "#/components/schemas/Arm"}
            dockings: {$ref: "#/components/schemas/Dockings", description: "Of all the listed days, in the trial or not."}
        days: {type: array, items: {$ref: "#/components/schemas/Day"}, description: The oldest first.}
        recentRounds: {type: array, items: {$ref: schemas/comparison.json}, description: "Up to 200, the newest first, whatever `from` and `until` are."}
    Contrast:
      type: object
      required: [arm, against, verdict, savingPerPallet, moreDays]
      properties:
        arm: {$ref: "schemas/common.json#/$defs/arm"}
        against: {$ref: "schemas/common.json#/$defs/arm"}
        verdict: {$ref: "#/components/schemas/Verdict"}
        savingPerPallet: {$ref: "#/components/schemas/Interval", description: "What `arm` saves, at equal volume and planned cost."}
        moreDays: {type: [integer, "null"], description: "About how many more days a winner needs, if the difference stays as it is. Null if none is in sight."}
    Verdict:
      description: The cheaper one, if the interval leaves out zero. Only a contrast with `fcfs` can name that.
      enum: [too-few-days, no-clear-difference, integrated, sequential, fcfs]
    Interval:
      description: A saving, with a 95% interval that holds however often it is asked for. Null with too few days.
      type: [object, "null"]
      required: [mean, low, high]
      properties: {mean: {type: number}, low: {type: number}, high: {type: number}}
    Arm:
      type: object
      required: [days, costPerPallet, adherencePercent]
      properties:
        days: {type: integer, description: This arm's days in the trial.}
        adherencePercent: {type: [number, "null"], description: "The trucks that docked at their planned door, on all its days."}
        costPerPallet: {type: [number, "null"], description: The mean of their `realisedCostPerPallet`.}
    Day:
      type: object
      required: [date, over, policies, arm, inTrial, leftOut, adherencePercent, forecastPerPallet, plannedSavingPercent, realisedCostPerPallet, planned, rounds, dockings]
      properties:
        date: {type: string, format: date, description: In the site's zone and on its clock.}
        over: {type: boolean, description: Whether the site's clock has passed it.}
        policies: {type: array, items: {$ref: "schemas/common.json#/$defs/policy"}, description: Those under which its rounds closed.}
        arm: {enum: [integrated, sequential, fcfs, null], description: "The arm that the trial gave this whole day, if it did."}
        inTrial:
          type: boolean
          description: It is over, has an arm and pallets, has no stay left in the plan, at most one truck in ten unreported, and an adherence of 60% or more.
        leftOut: {enum: [not-over, no-arm, no-pallets, unreported, not-followed, null], description: Why it is not in the trial.}
        adherencePercent: {type: [number, "null"], description: The trucks that docked at their planned door.}
        forecastPerPallet: {type: [number, "null"], description: "In a trial, what a pallet was planned to cost before the day's first docking."}
        plannedSavingPercent: {type: [number, "null"], description: "From `planned`, in per cent of the sequential cost. Null if that is 0, or if the day passed without a round."}
        realisedCostPerPallet: {type: [number, "null"], description: The total cost of its dockings over their pallets.}
        planned:
          description: What the trucks that come on this day cost in each path's plans, summed over all pairs that had them.
          type: object
          required: [integrated, sequential]
          properties: {integrated: {type: number}, sequential: {type: number}}
        rounds: {$ref: "#/components/schemas/RoundSums", description: Those that closed on this day.}
        dockings: {$ref: "#/components/schemas/Dockings"}
    RoundSums:
      type: object
      required: [count, ties, standIns, pairs, integrated, sequential]
      properties:
        count: {type: integer, description: Closed rounds.}
        ties: {type: integer, description: Those in which both paths answered equally well.}
        standIns: {type: integer, description: Those in which only the path that the policy did not want answered.}
        pairs: {type: integer, description: "Those whose costs compare, as both paths answered, unhurried and with the same overrun."}
        hurried: {type: integer, description: "Those in which both answered, and one with too little search. They name no winner."}
        integrated: {$ref: "#/components/schemas/PathSums"}
        sequential: {$ref: "#/components/schemas/PathSums"}
    PathSums:
      description: One path's side. `cost`, `solveMillis`, `palletMeters`, `storedPallets` and `lateTrucks` are sums over the `pairs`.
      allOf: [{$ref: "schemas/common.json#/$defs/figures"}]
      required: [wins, missed, solveMillis, palletMeters, storedPallets, lateTrucks, cost]
      properties:
        wins: {type: integer, description: "Rounds in which both answered, and this one better."}
        missed: {type: integer, description: Rounds in which it gave no valid plan in time.}
        solveMillis: {type: integer, description: The time that it took.}
        cost: {$ref: schemas/cost.json}
    Dockings:
      description: Stays whose docking and departure were both reported, priced as a plan would be once they have left it. Detention runs from the later of the appointment and the real arrival.
      allOf: [{$ref: "schemas/common.json#/$defs/figures"}]
      required: [trucks, unreported, pallets, overrunPeriods, palletMeters, storedPallets, lateTrucks, cost]
      properties:
        trucks: {type: integer, description: Those stays.}
        unreported: {type: integer, description: Trucks that left without both reports. They and their loads count nowhere else.}
        pallets: {type: integer, description: A load counts for the day on which its inbound truck docked.}
        atPlannedDoor: {type: integer, description: The stays at the door that the plan had for them.}
        atOtherDoor: {type: integer, description: Those at another.}
        clearedPallets: {type: integer, description: Freight by destination that was taken off the floor.}
        overrunPeriods: {type: integer, description: By how much deadlines were broken.}
        cost: {$ref: schemas/cost.json}
