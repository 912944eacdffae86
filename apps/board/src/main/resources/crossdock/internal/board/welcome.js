import { h } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, reasonOf, route, siteIds } from "./api.js";
import { Form, submit } from "./forms.js";
import { NewSite } from "./new-site.js";
import { placeOf } from "./places.js";
import { OWN_ZONE } from "./site-form.js";
import { Upload } from "./upload.js";

/** Leads to a working site: the user's own, or a sample. */
export function Welcome() {
  const [prices, setPrices] = useState(/** @type {Prices | undefined} */ (undefined));
  const [trouble, setTrouble] = useState("");
  useEffect(() => {
    call("board/starter-prices").then(setPrices, (failure) => setTrouble(reasonOf(failure)));
  }, []);
  return h(
    "main",
    { class: "page narrow" },
    h(
      "div",
      { class: "hero" },
      h(
        "div",
        null,
        h("h1", null, "Plan your dock"),
        h(
          "p",
          null,
          "Crossdock picks a door and a time for every truck, so that forklifts drive less, fewer pallets wait, and trucks leave on time. Describe your dock below, or look around a made-up one first.",
        ),
      ),
      h(Form, { onSubmit: openSample }, submit("Open a sample dock")),
    ),
    h(
      Upload,
      { configures: true },
      prices && h(NewSite, { prices }),
      trouble && h("p", { class: "fault", role: "alert" }, trouble),
    ),
  );
}

async function openSample() {
  const taken = await siteIds();
  let id = "sample";
  for (let number = 2; taken.includes(id); number++) {
    id = `sample-${number}`;
  }
  await call(route(id, "/import"), "POST", await call("board/sample", "POST", { id, timeZone: OWN_ZONE }));
  location.hash = placeOf(id);
}
