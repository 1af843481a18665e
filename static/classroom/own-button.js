// Enter presses a form's first button. In a part of the form that has its own, it presses that.

for (const part of document.querySelectorAll("[data-own-button]")) {
  part.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input, select")) return;
    event.preventDefault();
    part.querySelector("button").click();
  });
}
