// Overriding one cell of the gradebook.

import { byId, setText } from "../markets/dom.js";

const dialog = byId("override");

byId("sheet")?.addEventListener("click", ({ target }) => {
  if (!target.matches("td button")) return;
  const [row, fields] = [target.closest("tr"), dialog.querySelector("form").elements];
  const heading = byId("sheet").rows[0].cells[target.closest("td").cellIndex];
  fields.task.value = heading.dataset.task;
  fields.student.value = row.dataset.student;
  fields.points.value = target.matches(".overridden") ? target.textContent.replace("–", "") : "";
  setText(byId("override-title"), `${row.cells[0].textContent}: ${heading.firstChild.textContent}`);
  dialog.showModal();
});
byId("override-close").addEventListener("click", () => dialog.close());
