// Plain ES5, since the browsers that it is for can read nothing newer.

(function () {
  var recent = window.CSS && CSS.supports && CSS.supports("aspect-ratio", "1") && window.WeakRef;
  document.getElementById("too-old").hidden = Boolean(recent);
})();
