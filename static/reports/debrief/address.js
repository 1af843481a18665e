// `upto` pins a page to one point of the record while it is being read. A reload should not be.

const url = new URL(location.href);
if (url.searchParams.has("upto")) {
  url.searchParams.delete("upto");
  history.replaceState(null, "", url);
}
