import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, reasonOf, SIGNED_OUT } from "./api.js";
import { field, Form, submit } from "./forms.js";
import { report } from "./notices.js";
import { button, card } from "./ui.js";

const SESSION = "board/session";
const RETRY_MILLIS = 2_000;
const ROLES = ["viewer", "dispatcher", "admin"];

/** The gateway checks every request. This only keeps the page from offering what it would refuse.
 * @param {Caller} caller @param {Role} role */
export function may(caller, role) {
  return ROLES.indexOf(caller.role) >= ROLES.indexOf(role);
}

/** Who is looking: undefined until that is known, and null if they have to sign in. */
export function useSession() {
  const [caller, setCaller] = useState(/** @type {Caller | null | undefined} */ (undefined));
  const [trouble, setTrouble] = useState("");
  useEffect(() => addEventListener(SIGNED_OUT, () => setCaller(null)), []);
  useEffect(() => {
    if (caller !== undefined) {
      return undefined;
    }
    const ask = () => call(SESSION).then(setCaller, (failure) => setTrouble(reasonOf(failure)));
    const timer = setInterval(ask, RETRY_MILLIS);
    ask();
    return () => clearInterval(timer);
  }, [caller]);
  return { caller, trouble, setCaller };
}

/** @param {{onSignedIn: (caller: Caller) => void}} props */
export function SignIn({ onSignedIn }) {
  /** @param {import("./forms.js").Entries} entries */
  async function signIn(entries) {
    const token = entries.text("token") ?? "";
    if (!/^[!-~]+$/.test(token)) {
      throw new Error("That is not a token. Paste it whole, and nothing else.");
    }
    await call(SESSION, "POST", undefined, { Authorization: `Bearer ${token}` });
    onSignedIn(
      await call(SESSION).catch(() => {
        throw new Error("The token is right, but this browser did not keep the cookie. Allow cookies for this page.");
      }),
    );
  }
  return h(
    "main",
    { class: "page sign-in" },
    card(
      "Sign in",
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

/** @param {Caller} caller */
export function account({ name, role, signedIn }) {
  const signOut = () =>
    report(
      call(SESSION, "DELETE").then(() => dispatchEvent(new Event(SIGNED_OUT))),
      "You are signed out.",
    );
  return (
    signedIn &&
    h(
      "span",
      { class: "account" },
      h("span", null, h("b", null, name), h("small", null, role)),
      button("Sign out", signOut),
    )
  );
}
