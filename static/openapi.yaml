openapi: 3.1.0
info:
  title: Kvant
  version: "1"
  description: A firm's token sees that firm alone, and an admin's sees all. Any route may answer 429 with Retry-After.
security:
  - token: []
paths:
  /api/v1/uploads:
    post:
      summary: Send a report
      description: The body is the file, in any supported format. The same bytes again return the first upload, unless it is being withdrawn.
      parameters:
        - {name: name, in: query, schema: {type: string}, description: The name to show}
        - {name: firm, in: query, schema: {type: string}, description: "Required of an admin: a firm's id, or * to split the file by account"}
        - {name: replaces, in: query, schema: {type: integer}, description: An upload to withdraw when this one is accepted}
        - {name: complete, in: query, schema: {type: boolean}, description: "Admins only: an account with no rows in the file did nothing on its dates"}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "202": {$ref: "#/components/responses/Upload"}
        "400": {$ref: "#/components/responses/Refused"}
        "401": {$ref: "#/components/responses/NoToken"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/Refused", description: Past the size limit or the firm's quota}
  /api/v1/uploads/{id}:
    get:
      summary: The state of an upload
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {$ref: "#/components/responses/Upload"}
        "401": {$ref: "#/components/responses/NoToken"}
        "404": {$ref: "#/components/responses/NotFound"}
  /api/v1/uploads/{id}/withdraw:
    post:
      summary: Withdraw an accepted upload
      description: Its status becomes withdrawn once the results without it are stored.
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "202": {$ref: "#/components/responses/Upload"}
        "400": {$ref: "#/components/responses/Refused"}
        "401": {$ref: "#/components/responses/NoToken"}
        "403": {$ref: "#/components/responses/Refused", description: A firm cannot withdraw the exchange's file}
        "404": {$ref: "#/components/responses/NotFound"}
  /api/v1/streams/{name}:
    post:
      summary: Send the next bytes of a growing report
      description: The bytes may be cut anywhere, and those already held change nothing. An empty body at the stream's end says that nothing is new.
      parameters:
        - {$ref: "#/components/parameters/stream"}
        - {name: offset, in: query, required: true, schema: {type: integer, minimum: 0}, description: Where in the file the bytes begin}
      requestBody:
        content:
          application/octet-stream: {}
      responses:
        "200": {description: They are on disk, content: {application/json: {schema: {$ref: "#/components/schemas/Held"}}}}
        "400": {$ref: "#/components/responses/Refused", description: "A bad row has stopped the stream, or it is finished"}
        "401": {$ref: "#/components/responses/NoToken"}
        "403": {$ref: "#/components/responses/Refused", description: Only a firm has streams}
        "409": {description: They do not join the bytes held, content: {application/json: {schema: {$ref: "#/components/schemas/Held"}}}}
        "413": {$ref: "#/components/responses/Refused", description: Past the size limit or the firm's quota}
  /api/v1/streams/{name}/finish:
    post:
      summary: Make an upload of a stream
      description: Asking again gives the same upload.
      parameters: [{$ref: "#/components/parameters/stream"}]
      responses:
        "202":
          description: The upload, and the bad row before which it ends if there was one
          content: {application/json: {schema: {type: object, properties: {id: {type: integer}, error: {type: [string, "null"]}}}}}
        "401": {$ref: "#/components/responses/NoToken"}
        "403": {$ref: "#/components/responses/Refused", description: Only a firm has streams}
        "404": {$ref: "#/components/responses/NotFound"}
  /api/v1/live.csv:
    get:
      summary: The date's obligations as they stand
      parameters: [{$ref: "#/components/parameters/at"}]
      responses:
        "200": {description: A row for each obligation, content: {text/csv: {}}}
        "400": {$ref: "#/components/responses/Refused"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/live.json:
    get:
      summary: The same rows as a list of objects
      parameters: [{$ref: "#/components/parameters/at"}]
      responses:
        "200": {description: An object for each obligation with the columns of live.csv, content: {application/json: {}}}
        "400": {$ref: "#/components/responses/Refused"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/checks:
    post:
      summary: Load a measure of presence, the market's daily volumes or its anonymous trades
      description: The body is the file, taken whole or not at all. A firm can load only its copy of the measure, which confirms nothing.
      parameters:
        - {name: name, in: query, schema: {type: string}, description: The name to show}
        - {name: complete, in: query, schema: {type: boolean}, description: A list of trades has every trade of its contracts and dates}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200": {description: What was taken, content: {application/json: {schema: {$ref: "#/components/schemas/Check"}}}}
        "400": {$ref: "#/components/responses/Refused"}
        "401": {$ref: "#/components/responses/NoToken"}
        "413": {$ref: "#/components/responses/Refused", description: Past the size limit or the firm's quota}
    get:
      summary: The exchange's files of checks for an admin, and for a firm its own
      responses:
        "200": {$ref: "#/components/responses/Checks"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/checks/{id}/remove:
    post:
      summary: Remove a file of checks
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {$ref: "#/components/responses/Checks"}
        "400": {$ref: "#/components/responses/Refused", description: It has rows of a closed month}
        "401": {$ref: "#/components/responses/NoToken"}
        "404": {$ref: "#/components/responses/NotFound"}
  /api/v1/reference:
    post:
      summary: Send a file of the calendar, contracts, prices or participants (admin)
      description: The body is the file, or a zip of several, taken whole or not at all. Sending it again changes nothing.
      parameters:
        - {name: name, in: query, schema: {type: string}, description: The name to show}
        - {name: date, in: query, schema: {type: string, format: date}, description: The date of the prices in an ISS reply that does not state it}
        - {name: overwrite, in: query, schema: {type: boolean}, description: The file may change or remove stored rows}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
      responses:
        "200": {description: What was taken, content: {application/json: {schema: {$ref: "#/components/schemas/Reference"}}}}
        "400": {$ref: "#/components/responses/Refused"}
        "401": {$ref: "#/components/responses/NoToken"}
        "403": {$ref: "#/components/responses/Refused", description: A firm's token}
        "409": {description: "What it would overwrite; nothing was taken", content: {application/json: {schema: {$ref: "#/components/schemas/Reference"}}}}
        "413": {$ref: "#/components/responses/Refused", description: Past the size limit}
  /api/v1/months/{month}/presence.csv:
    get:
      summary: A row per obligation, with the month taken as over
      parameters: [{$ref: "#/components/parameters/month"}]
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/months/{month}/rewards.csv:
    get:
      summary: The reward lines, with the month taken as over
      parameters: [{$ref: "#/components/parameters/month"}]
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/months/{month}/ranking.csv:
    get:
      summary: Places in the leagues that carry prizes, with the month taken as over
      parameters: [{$ref: "#/components/parameters/month"}]
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/months/{month}/projection.csv:
    get:
      summary: Earned and projected reward as of today
      parameters: [{$ref: "#/components/parameters/month"}]
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/months/{month}/statement.pdf:
    get:
      summary: A firm's statement, a draft until the month is closed
      parameters:
        - $ref: "#/components/parameters/month"
        - $ref: "#/components/parameters/firm"
        - $ref: "#/components/parameters/lang"
        - $ref: "#/components/parameters/number"
      responses:
        "200": {description: The statement, content: {application/pdf: {}}}
        "401": {$ref: "#/components/responses/NoToken"}
        "404": {$ref: "#/components/responses/NotFound"}
  /api/v1/months/{month}/statement.xlsx:
    get:
      summary: The same statement as a workbook
      parameters:
        - $ref: "#/components/parameters/month"
        - $ref: "#/components/parameters/firm"
        - $ref: "#/components/parameters/lang"
        - $ref: "#/components/parameters/number"
      responses:
        "200": {description: The statement, content: {application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        "401": {$ref: "#/components/responses/NoToken"}
        "404": {$ref: "#/components/responses/NotFound"}
  /api/v1/months/{month}/close:
    post:
      summary: Make a month final (admins only)
      parameters: [{$ref: "#/components/parameters/month"}]
      responses:
        "200": {description: "The month is closed, now or already", content: {application/json: {schema: {$ref: "#/components/schemas/Close"}}}}
        "401": {$ref: "#/components/responses/NoToken"}
        "403": {$ref: "#/components/responses/Refused", description: Not an admin's token}
        "409": {$ref: "#/components/responses/Refused", description: Something on the checklist blocks the close}
  /api/v1/obligations.json:
    get:
      summary: What must be quoted on a date, for a quoting engine
      parameters:
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/firm"
        - $ref: "#/components/parameters/program"
      responses:
        "200": {description: The obligations, content: {application/json: {}}}
        "401": {$ref: "#/components/responses/NoToken"}
  /api/v1/obligations.csv:
    get:
      summary: The same obligations as a table
      parameters:
        - $ref: "#/components/parameters/date"
        - $ref: "#/components/parameters/firm"
        - $ref: "#/components/parameters/program"
      responses:
        "200": {$ref: "#/components/responses/Csv"}
        "401": {$ref: "#/components/responses/NoToken"}
  /metrics:
    get:
      summary: Prometheus metrics, for a metrics token or an admin's
      responses:
        "200": {description: The metrics, content: {text/plain: {}}}
        "401": {$ref: "#/components/responses/NoToken"}
        "403": {$ref: "#/components/responses/Refused", description: A firm's token}
  /healthz:
    get:
      summary: Whether the portal can read its database
      security: []
      responses:
        "200": {description: Ready}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: integer}}
    month: {name: month, in: path, required: true, schema: {type: string, pattern: '^\d{4}-\d{2}$'}, example: 2026-06}
    stream: {name: name, in: path, required: true, schema: {type: string, maxLength: 200}, description: "Stands for one file, for good"}
    at: {name: at, in: query, schema: {type: string}, example: "2026-06-02T12:30:00", description: A past moment in Moscow time; by default now}
    firm: {name: firm, in: query, schema: {type: string}, description: The firm that an admin asks about}
    lang: {name: lang, in: query, schema: {enum: [ru, en]}}
    number: {name: number, in: query, schema: {type: string}, description: One statement's number; by default the latest}
    program: {name: program, in: query, schema: {type: string}, description: "A whole program, in place of the enrolments"}
    date: {name: date, in: query, schema: {type: string, format: date}, description: By default the next session}
  schemas:
    Upload:
      type: object
      required: [id, name, status, error, percent, warnings]
      properties:
        id: {type: integer}
        name: {type: string}
        status:
          enum: [queued, processing, accepted, rejected, withdrawn]
          description: Accepted means that the results include it
        error: {type: [string, "null"], description: "Why it was rejected: file, line and cause"}
        percent: {type: [integer, "null"], description: How far processing has come}
        warnings:
          type: array
          items: {type: string}
          description: Once it is accepted, the files of which no row counted and why, then the rows dropped or doubted
    Held:
      type: object
      required: [offset]
      properties:
        offset: {type: integer, description: "How many bytes are held, and so where to go on from"}
        error: {type: string}
        warning: {type: string, description: "Why no row is being read, or that the bytes differ from those held"}
    Check:
      type: object
      properties:
        id: {type: integer}
        name: {type: string}
        sha256: {type: string}
        complete: {type: boolean}
        dates: {type: array, items: {type: string, format: date}}
        presenceRows: {type: integer}
        volumeRows: {type: integer}
        tradeRows: {type: integer}
        ignoredRows: {type: integer, description: "Of other contracts, accounts or boards, and of closed months"}
    Reference:
      type: object
      required: [id, status, error, added, overwritten, changes, warnings]
      properties:
        id: {type: [integer, "null"], description: "The number of its receipt, if it was applied"}
        status: {enum: [applied, unchanged, refused]}
        error: {type: [string, "null"]}
        added: {type: integer}
        overwritten: {type: integer, description: Rows changed or removed}
        changes: {type: array, items: {type: string}, description: "The first 500 of them, each with the old and the new value"}
        warnings: {type: array, items: {type: string}}
    Close:
      type: object
      required: [month, status, closedAt, statements, warnings]
      properties:
        month: {type: string}
        status: {const: closed}
        closedAt: {type: string, format: date-time}
        statements:
          type: array
          items: {type: object, properties: {firm: {type: string}, number: {type: string}, total: {type: number}, vat: {type: [number, "null"]}, payable: {type: number}}}
        warnings:
          type: array
          items: {type: string}
          description: Each doubt that had no decision, costliest first, then each check that warned
    Error:
      type: object
      required: [error]
      properties:
        error: {type: string}
  responses:
    Upload:
      description: The upload, which is safely on disk
      content: {application/json: {schema: {$ref: "#/components/schemas/Upload"}}}
    Checks:
      description: The files, newest first
      content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Check"}}}}
    Csv:
      description: UTF-8, commas, a decimal point, and a header even when empty
      content: {text/csv: {}}
    Refused:
      description: The request cannot be taken
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NoToken:
      description: No valid token
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
    NotFound:
      description: It does not exist, or is another firm's
      content: {application/json: {schema: {$ref: "#/components/schemas/Error"}}}
