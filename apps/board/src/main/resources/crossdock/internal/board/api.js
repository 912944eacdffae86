const PATIENCE_MILLIS = 20_000;
const UPLOAD_PATIENCE_MILLIS = 120_000;

/** The window gets this event when the gateway asks for a token. */
export const SIGNED_OUT = "signed-out";

/** @param {string} siteId @param {string} [rest] */
export function route(siteId, rest = "") {
  return `api/v1/sites/${encodeURIComponent(siteId)}${rest}`;
}

/** Fails with a message for the user. @param {string} address @param {string} [method] @param {unknown} [body]
 * @param {Record<string, string>} [headers] @returns {Promise<any>} */
export async function call(address, method = "GET", body = undefined, headers = {}) {
  const isUpload = body instanceof FormData;
  const response = await fetch(address, {
    method,
    headers: body === undefined || isUpload ? headers : { ...headers, "Content-Type": "application/json" },
    body: isUpload ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(isUpload ? UPLOAD_PATIENCE_MILLIS : PATIENCE_MILLIS),
  }).catch(() => {
    throw new Error("The gateway did not answer. Check the connection, and try again.");
  });
  if (response.ok) {
    return response.json();
  }
  if (response.status === 401) {
    dispatchEvent(new Event(SIGNED_OUT));
  }
  if (response.status === 503) {
    throw new Error("The gateway is starting, or cannot reach Kafka or the sign-in service. Try again in a moment.");
  }
  const problem = await response.json().catch(() => ({}));
  throw new Error(
    problem.errors?.join("\n") ?? problem.detail ?? `The gateway answered with status ${response.status}.`,
  );
}

/** @returns {Promise<string[]>} */
export async function siteIds() {
  /** @type {{sites: Status[]}} */
  const { sites } = await call("api/v1/sites");
  return sites.map((site) => site.siteId);
}

/** @param {unknown} failure */
export function reasonOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}
