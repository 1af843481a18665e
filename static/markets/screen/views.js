// On a small screen, one view at a time. A large one shows them all, whatever is chosen here.

import { byId } from "../dom.js";

export function show(view) {
  if (byId("work").dataset.view === view) return;
  byId("work").dataset.view = document.body.dataset.shown = view;
  byId("work").scrollTop = 0;
  for (const button of byId("views").children) button.setAttribute("aria-pressed", button.value === view);
}

document.body.dataset.shown = byId("work").dataset.view;
for (const button of byId("views").children) {
  button.addEventListener("click", () => {
    show(button.value);
    byId("work").scrollTop = 0;
    byId("work").scrollIntoView({ block: "nearest" }); // with large text, the whole page scrolls
  });
}
