// Hides the notice that the page could not start, unless that proves true. Any browser can read this script.
document.documentElement.className = "starting";
window.addEventListener("error", function () {
  document.documentElement.className = "";
});
