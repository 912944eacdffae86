import { h } from "preact";

const MOST_MEBIBYTES = 15;

/** @type {File[]} */
export const NO_FILES = [];

/** @param {File[]} files */
export function formOf(files) {
  const form = new FormData();
  files.forEach((file) => form.append("file", file));
  return form;
}

/** @param {File[]} files */
export function namesOf(files) {
  return files.map(({ name }) => name).join(", ");
}

/** Why these cannot be sent together, if they cannot. @param {File[]} files */
export function excessOf(files) {
  return files.reduce((bytes, { size }) => bytes + size, 0) > MOST_MEBIBYTES * 2 ** 20
    ? `${namesOf(files)} ${files.length > 1 ? "are" : "is"} too large: an upload may have ${MOST_MEBIBYTES} MiB.`
    : undefined;
}

/** A browser will not send a file that was saved after it was chosen. @param {File[]} files */
export async function copiesOf(files) {
  if (excessOf(files)) {
    throw new Error(excessOf(files));
  }
  return Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
}

/** The input is emptied, so that the same file can be chosen again once it is mended.
 * @param {string} label @param {(files: File[]) => Promise<unknown>} onFiles */
export function chooser(label, onFiles) {
  return h(
    "label",
    { class: "button chooser" },
    label,
    h("input", {
      type: "file",
      multiple: true,
      onChange: ({ currentTarget: input }) => onFiles([...(input.files ?? [])]).finally(() => (input.value = "")),
    }),
  );
}
