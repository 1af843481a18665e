// Shows the form's spare symbol rows one at a time.

const button = document.getElementById("add-symbol");
const spareRow = () => document.querySelector("[data-symbol-row][hidden]");

button.hidden = !spareRow();
button.addEventListener("click", () => {
  const row = spareRow();
  row.hidden = false;
  row.querySelector("input").focus();
  button.hidden = !spareRow();
});

// Says whose firms the market will use, for the chosen course alone.
const course = document.querySelector("select[name=course]");
function showFirms() {
  for (const note of document.querySelectorAll("[data-course]")) {
    note.hidden = note.dataset.course !== course.value;
  }
}
if (course) {
  course.addEventListener("change", showFirms);
  showFirms();
}
