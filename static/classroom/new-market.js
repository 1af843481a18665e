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
