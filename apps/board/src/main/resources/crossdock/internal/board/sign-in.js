import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call } from "./api.js";
import { field, Form, submit } from "./forms.js";
import { report } from "./notices.js";
import { LEFT, otherTabs, SESSION } from "./session.js";
import { busyButton, card, trouble } from "./ui.js";

/** Where the user was, while the browser is away at the provider. */
const PLACE = "place before sign-in";

const PROVIDERS_ERROR = new URLSearchParams(location.search).get("error");
const placeBefore = sessionStorage.getItem(PLACE);
if (placeBefore !== null) {
  sessionStorage.removeItem(PLACE);
  history.replaceState(null, "", location.pathname + placeBefore);
  otherTabs.postMessage("signed-in");
}

/** @param {boolean} asAnother the provider is to ask who it is, even if it remembers someone */
async function goToProvider(asAnother) {
  await call(SESSION, "DELETE");
  sessionStorage.setItem(PLACE, location.hash);
  location.assign(asAnother ? "board/sign-in?prompt=login" : "board/sign-in");
}

/** @param {{refusal: string, onSignedIn: (caller: Caller) => void}} props the refusal is for one whom the provider let in */
export function SignIn({ refusal, onSignedIn }) {
  const [hasProvider, setHasProvider] = useState(false);
  useEffect(() => void report(call("board/ways-in").then(({ provider }) => setHasProvider(provider))), []);

  /** @param {import("./forms.js").Entries} entries */
  async function signIn(entries) {
    const token = entries.text("token") ?? "";
    if (!/^[!-~]+$/.test(token)) {
      throw new Error("That is not a token. Paste it whole, and nothing else.");
    }
    await call(SESSION, "POST", undefined, { Authorization: `Bearer ${token}` });
    otherTabs.postMessage("signed-in");
    onSignedIn(
      await call(SESSION).catch(() => {
        throw new Error("The token is right, but this browser did not keep the cookie. Allow cookies for this page.");
      }),
    );
  }

  const asAnother = Boolean(refusal) || localStorage.getItem(LEFT) !== null;
  const declined =
    placeBefore !== null && PROVIDERS_ERROR !== null
      ? `The provider did not sign you in: ${PROVIDERS_ERROR}.`
      : undefined;
  return h(
    "main",
    { class: "page sign-in" },
    card(
      "Sign in",
      trouble(refusal || declined),
      hasProvider && [
        busyButton("Sign in with your company account", () => report(goToProvider(asAnother)), { class: "primary" }),
        h("p", { class: "hint" }, "Or, with a token:"),
      ],
      h(
        Form,
        { onSubmit: signIn },
        field("Access token", "token", {
          type: "password",
          required: true,
          autofocus: true,
          autocomplete: "current-password",
        }),
        h(
          "p",
          { class: "hint" },
          "Whoever runs Crossdock for you can give you one. You stay signed in until the browser closes.",
        ),
        submit("Sign in"),
      ),
    ),
  );
}
