import { h } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { call, reasonOf, Refusal, SIGNED_OUT } from "./api.js";
import { report } from "./notices.js";
import { busyButton } from "./ui.js";

export const SESSION = "board/session";
const RETRY_MILLIS = 2_000;
const CHECK_MILLIS = 10_000;
const USER = "user";

/** Set from a sign-out to the next sign-in, which the provider must then not grant without asking who it is. */
export const LEFT = "signed out";
const ROLES = ["viewer", "dispatcher", "admin"];

/** Tells the browser's other tabs of a sign-in or a sign-out, since they share its cookie. */
export const otherTabs = new BroadcastChannel("session");

/** The gateway checks every request. This only keeps the page from offering what it would refuse.
 * @param {Caller} caller @param {Role} role */
export function may(caller, role) {
  return ROLES.indexOf(caller.role) >= ROLES.indexOf(role);
}

/** Loads the page anew and at no site, which leaves nothing of the last user: no plan, draft or notice. */
function forgetUser() {
  sessionStorage.clear();
  dispatchEvent(new Event(SIGNED_OUT));
  history.replaceState(null, "", location.pathname + location.search);
  location.reload();
}

/** The tab remembers whom it serves, so that only one whose token has lapsed comes back to the same place.
 * @param {Caller} caller */
function belongsToAnother(caller) {
  const last = sessionStorage.getItem(USER);
  sessionStorage.setItem(USER, last ?? JSON.stringify(caller));
  return last !== null && last !== JSON.stringify(caller);
}

/** Who is looking: undefined until that is known, and null if they have to sign in. */
export function useSession() {
  const [caller, setCaller] = useState(/** @type {Caller | null | undefined} */ (undefined));
  const [trouble, setTrouble] = useState("");
  const [refusal, setRefusal] = useState("");

  /** @param {unknown} failure */
  function fail(failure) {
    setTrouble(reasonOf(failure));
    if (failure instanceof Refusal && failure.status === 403) {
      setRefusal(failure.message);
      setCaller(null);
    }
  }

  /** @param {Caller} now */
  function admit(now) {
    localStorage.removeItem(LEFT);
    setRefusal("");
    return belongsToAnother(now) ? forgetUser() : setCaller((known) => known ?? now);
  }
  // In turn, so that an answer from before a sign-in cannot come last.
  const asking = useRef({ last: Promise.resolve(), queued: false }).current;
  function ask() {
    if (!asking.queued) {
      asking.queued = true;
      asking.last = asking.last.then(() => {
        asking.queued = false;
        return call(SESSION).then(admit, fail);
      });
    }
  }
  useLayoutEffect(() => {
    addEventListener(SIGNED_OUT, () => setCaller(null));
    otherTabs.onmessage = ({ data }) => (data === SIGNED_OUT && sessionStorage.getItem(USER) ? forgetUser() : ask());
    document.addEventListener("visibilitychange", () => document.hidden || ask());
    ask();
  }, []);
  // The cookie can also change where no tab of this board sees it.
  useEffect(() => {
    const every = caller ? CHECK_MILLIS : RETRY_MILLIS;
    const timer = caller === null ? undefined : setInterval(() => document.hidden || ask(), every);
    return () => clearInterval(timer);
  }, [caller]);
  return { caller, trouble, refusal, admit };
}

/** @param {Caller} caller */
export function account({ name, role, signedIn }) {
  const signOut = () =>
    report(
      call(SESSION, "DELETE").then(() => {
        localStorage.setItem(LEFT, "yes");
        otherTabs.postMessage(SIGNED_OUT);
        forgetUser();
      }),
    );
  return (
    signedIn &&
    h(
      "span",
      { class: "account" },
      h("span", null, h("b", null, name), h("small", null, role)),
      busyButton("Sign out", signOut),
    )
  );
}
