// A due date is typed in the instructor's own time zone, which her browser knows.

const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const select of document.querySelectorAll("select[data-from-browser]")) {
  if ([...select.options].some((option) => option.value === zone)) select.value = zone;
}
