// Finding students in the gradebook, and overriding one of its cells.

import { byId, setText } from "../markets/dom.js";

const [sheet, dialog, find, section] = ["sheet", "override", "find", "section"].map(byId);
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function filter() {
  const words = plain(find.value).split(/[\s,]+/);
  const rows = [...sheet.tBodies[0].rows];
  for (const row of rows) {
    const known = plain(`${row.cells[0].textContent} ${row.dataset.keys}`);
    const inSection = !section?.value || row.dataset.section === section.value;
    row.hidden = !(inSection && words.every((word) => known.includes(word)));
  }
  const shown = rows.filter((row) => !row.hidden).length;
  setText(byId("found"), shown === rows.length ? "" : `${shown} of ${rows.length} students`);
  sessionStorage.setItem(location.pathname, JSON.stringify([find.value, section?.value ?? ""]));
}

function override({ target }) {
  if (!target.matches("td button")) return;
  const [row, fields] = [target.closest("tr"), dialog.querySelector("form").elements];
  const heading = sheet.rows[0].cells[target.closest("td").cellIndex];
  fields.task.value = heading.dataset.task;
  fields.student.value = row.dataset.student;
  fields.out_of.value = heading.dataset.points;
  fields.saw.value = `override=${target.matches(".overridden") ? target.textContent : ""}`;
  fields.points.value = target.matches(".overridden") ? target.textContent.replace(/[^\d.]/g, "") : "";
  setText(byId("override-out-of"), heading.dataset.points);
  setText(byId("override-title"), `${row.cells[0].textContent}: ${heading.firstChild.textContent}`);
  dialog.showModal();
}

if (sheet) {
  // Saving a grade loads the page again, and she is still working through the same students.
  const [words, chosen] = JSON.parse(sessionStorage.getItem(location.pathname)) ?? ["", ""];
  find.value = words;
  if (section) section.value = chosen;
  filter();
  find.addEventListener("input", filter);
  section?.addEventListener("change", filter);
  sheet.addEventListener("click", override);
}
byId("override-close").addEventListener("click", () => dialog.close());
