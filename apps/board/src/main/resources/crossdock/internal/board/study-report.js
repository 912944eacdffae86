import { h, render } from "preact";
import { studyTitle, studyView } from "./study-views.js";
import { masthead } from "./ui.js";

/** @type {StudyAnswer} */
const answer = JSON.parse(document.getElementById("data")?.textContent ?? "");

document.title = `${studyTitle(answer)} · ${answer.scope.site}`;
render([masthead(), h("main", { class: "page study" }, studyView(answer))], document.body);
