const PATIENCE_SECONDS = 20;
const UPLOAD_PATIENCE_SECONDS = 120;

/** The window gets this event when the gateway asks for a token. */
export const SIGNED_OUT = "signed-out";

/** And this one when the user has deleted a site, whose id is its detail. */
export const SITE_DELETED = "site-deleted";

/** The gateway's no. Its message has a line for each fault. */
export class Refusal extends Error {
  /** @param {number} status of HTTP, or 0 if no answer came @param {string[]} faults */
  constructor(status, faults) {
    super(faults.join("\n"));
    this.status = status;
    this.faults = faults;
  }
}

/** @param {string} siteId @param {string} [rest] */
export function route(siteId, rest = "") {
  return `api/v1/sites/${encodeURIComponent(siteId)}${rest}`;
}

/** @param {unknown} body */
function patienceSeconds(body) {
  return body instanceof FormData ? UPLOAD_PATIENCE_SECONDS : PATIENCE_SECONDS;
}

/** The answer's JSON and its ETag. Fails with a {@link Refusal}.
 * @param {string} address @param {string} [method] @param {unknown} [body] @param {Record<string, string>} [headers]
 * @returns {Promise<{answer: any, etag: string | undefined}>} */
export async function exchange(address, method = "GET", body = undefined, headers = {}) {
  const isUpload = body instanceof FormData;
  const response = await fetch(address, {
    method,
    headers: body === undefined || isUpload ? headers : { ...headers, "Content-Type": "application/json" },
    body: isUpload ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(patienceSeconds(body) * 1_000),
  }).catch(() => {
    const advice = headers.Prefer ? "and look under Changes before you try again" : "and try again";
    throw new Refusal(0, [`The gateway did not answer. Check the connection, ${advice}.`]);
  });
  const { ok, status } = response;
  if (ok) {
    return { answer: await response.json(), etag: response.headers.get("ETag") ?? undefined };
  }
  if (status === 401) {
    dispatchEvent(new Event(SIGNED_OUT));
  }
  const problem = await response.json().catch(() => ({}));
  if (status === 503 && !problem.detail) {
    throw new Refusal(status, ["The gateway is starting or away. Try again in a moment."]);
  }
  throw new Refusal(status, problem.errors ?? [problem.detail ?? `The gateway answered with status ${status}.`]);
}

/** The answer's JSON. @param {Parameters<typeof exchange>} request @returns {Promise<any>} */
export async function call(...request) {
  return (await exchange(...request)).answer;
}

/** Sends a change, and has the answer wait for its outcomes. `perform` tells the user of them.
 * @param {string} address @param {string} method @param {unknown} body @param {Record<string, string>} [headers]
 * @returns {Promise<Accepted>} */
export function change(address, method, body, headers = {}) {
  return call(address, method, body, { ...headers, Prefer: `wait=${patienceSeconds(body) / 2}` });
}

/** @param {string} siteId @returns {Promise<Status>} */
export function statusOf(siteId) {
  return call(`board/pulse/${encodeURIComponent(siteId)}`);
}

/** @returns {Promise<string[]>} */
export function siteIds() {
  return call("board/sites");
}

/** @param {unknown} failure */
export function reasonOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}
