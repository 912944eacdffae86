import { h } from "preact";
import { useState } from "preact/hooks";
import { call, route } from "./api.js";
import { Form, submit } from "./forms.js";
import { report } from "./notices.js";
import { shownOnce } from "./secret.js";
import { busyButton } from "./ui.js";

/** Makes a link for a truck's driver, or ends those that were made. @param {{siteId: string, truckId: string}} props */
export function DriverLink({ siteId, truckId }) {
  const [link, setLink] = useState("");
  const address = route(siteId, `/trucks/${encodeURIComponent(truckId)}/driver-links`);

  async function make() {
    /** @type {{path: string}} */
    const { path } = await call(address, "POST");
    setLink(new URL(`.${path}`, location.href).href);
  }

  const revoke = () =>
    report(
      call(address, "DELETE").then(() => setLink("")),
      `No link to ${truckId} works any more.`,
    );
  return h(
    Form,
    { class: "inline", onSubmit: make },
    h("p", null, `Whoever has the link sees the door and time of ${truckId}, and can report its ETA and arrival.`),
    link ? shownOnce("Driver's link", link) : submit("Make a link"),
    busyButton("End all its links", revoke),
  );
}
