// Names the controls that Django's admin leaves nameless to a screen reader.

function nameControls() {
  document.querySelector("#searchbar")?.setAttribute("aria-label", "Search");
  for (const control of document.querySelectorAll(".tabular td :is(input, select)")) {
    const cell = control.closest("td");
    const heading = cell.closest("table").tHead.rows[0].cells[cell.cellIndex];
    if (heading) control.setAttribute("aria-label", heading.textContent.trim());
  }
  for (const box of document.querySelectorAll(".select2-selection, .select2-selection__rendered")) {
    const select = box.closest(".select2").previousElementSibling;
    box.removeAttribute("aria-labelledby");
    box.setAttribute("aria-label", select.labels[0]?.textContent ?? select.getAttribute("aria-label"));
  }
}

// The admin builds its search boxes in handlers of these same events, so wait for those to end.
const afterwards = () => (window.django?.jQuery ?? setTimeout)(nameControls);
addEventListener("load", afterwards);
document.addEventListener("formset:added", afterwards);
