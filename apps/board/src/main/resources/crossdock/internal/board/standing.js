/** Where a truck stands, in a driver's words. @type {Record<Standing["status"], string>} */
export const STAGES = {
  expected: "Expected",
  arrived: "Please wait",
  called: "Go to door",
  docked: "At the door",
  departed: "Left",
};

/** @param {Standing} truck */
export function isOnTheRoad({ status, arrived }) {
  return !arrived && (status === "expected" || status === "called");
}
