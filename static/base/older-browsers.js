// What the pages use and Safari 15 lacks. Each is added only where it is missing.

function supply(owner, name, value) {
  if (!owner[name]) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

supply(Array.prototype, "at", function (index) {
  return this[index < 0 ? this.length + index : index];
});
supply(Array.prototype, "findLastIndex", function (test) {
  let index = this.length - 1;
  while (index >= 0 && !test(this[index], index, this)) index -= 1;
  return index;
});
supply(Array.prototype, "findLast", function (test) {
  return this[this.findLastIndex(test)];
});
supply(Object, "hasOwn", (object, key) => Object.prototype.hasOwnProperty.call(object, key));
supply(HTMLFormElement.prototype, "requestSubmit", function () {
  const button = this.appendChild(Object.assign(document.createElement("button"), { hidden: true }));
  button.click();
  button.remove();
});

if (!document.createElement("dialog").showModal) {
  document.documentElement.classList.add("plain-dialogs");
  const dialogs = Object.getPrototypeOf(document.createElement("dialog"));
  supply(dialogs, "showModal", function () {
    this.setAttribute("open", "");
    this.open = true;
  });
  supply(dialogs, "close", function (answer) {
    this.returnValue = answer ?? this.returnValue;
    this.open = false;
    this.removeAttribute("open");
    this.dispatchEvent(new Event("close"));
  });
  document.addEventListener("click", (event) => {
    const button = event.target.closest("form[method=dialog] button:not([type=button])");
    if (!button) return;
    event.preventDefault();
    button.closest("dialog").close(button.value);
  });
}
