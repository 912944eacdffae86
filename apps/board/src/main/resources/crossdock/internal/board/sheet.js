import { useState } from "preact/hooks";
import { datesOf, letterhead, noPaper, paperPage, part, useDay } from "./paper.js";
import { absentLine, absentTrucks, behindLine, COLUMNS, missedLoads, stayLine, trucklessOn } from "./sheet-lines.js";
import { overlap } from "./spans.js";
import { checkbox } from "./ui.js";
import { count, pallets } from "./words.js";

/** A day's stays by door, for paper, and what they leave undone. @param {{dock: Dock, now?: number, children?: Children}} props */
export function Sheet({ dock, now, children }) {
  const [pagePerDoor, setPagePerDoor] = useState(false);
  const absent = absentTrucks(dock, now);
  const chosen = useDay(dock, now, [
    ...[...dock.stays.values()].flatMap((stay) => datesOf(dock.zone, stay)),
    ...absent.map((truck) => truck.date),
  ]);
  return chosen
    ? paperPage(
        pagePerDoor ? "page-per-door" : "",
        [chosen.dayMenu, checkbox("A page for each door", pagePerDoor, setPagePerDoor), children],
        paper(chosen.day, absent),
      )
    : noPaper();
}

/** @param {import("./paper.js").SheetDay} day @param {import("./sheet-lines.js").Absent[]} allAbsent */
function paper(day, allAbsent) {
  const { dock, date } = day;
  const absent = allAbsent.filter((truck) => truck.date === date);
  const behind = missedLoads(day, absent);
  const truckless = trucklessOn(day);
  const others = allAbsent.length - absent.length;
  const { head, stamp } = letterhead("Door sheet", day, [
    absent.length > 0 && `Without a door: ${count(absent.length, "truck")}.`,
    behind.length > 0 && `Left behind: ${count(pallets(behind), "pallet")}.`,
    truckless.alert,
    (absent.length + behind.length > 0 || truckless.alert) && "See the end of this sheet.",
    others > 0 && `Without a door on other days: ${count(others, "truck")}.`,
  ]);
  return [
    head,
    dock.site.doors.map((door, row) => {
      const stays = dock.byDoor[row].filter((stay) => overlap(stay, day));
      const closures = dock.closures[row].filter((closure) => overlap(closure, day));
      const aside = [door.mode, ...closures.map((closure) => `closed ${dock.zone.span(closure, day.from)}`)].join(
        " · ",
      );
      const lines = stays.map((stay) => stayLine(day, stay));
      return (
        stays.length + closures.length > 0 &&
        part({ title: `Door ${door.id}`, aside, stamp }, "stays", COLUMNS.stays, lines)
      );
    }),
    absent.length > 0 &&
      part(
        { title: "Trucks without a door", stamp },
        "absent",
        COLUMNS.absent,
        absent.map((truck) => absentLine(day, truck)),
      ),
    behind.length > 0 &&
      part(
        { title: "Loads left behind", stamp },
        "behind",
        COLUMNS.behind,
        behind.map((load) => behindLine(day, load)),
      ),
    truckless.part(stamp),
  ];
}
