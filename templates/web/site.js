// Conveniences for every page. Each page works without them.

// A region marked "live" follows the server. Once the server's page has no such region, it has moved on.
async function follow(live) {
  for (;;) {
    await new Promise((wake) => setTimeout(wake, 1000 * live.dataset.seconds));
    if (document.hidden) continue;
    const answer = await fetch(location.href).catch(() => null);
    if (!answer || answer.status >= 500) continue;
    const fresh = new DOMParser().parseFromString(await answer.text(), "text/html").getElementById("live");
    if (!fresh) return location.reload();
    live.dataset.seconds = fresh.dataset.seconds;
    if (fresh.innerHTML !== live.innerHTML) {
      const focused = live.contains(document.activeElement) && document.activeElement.href;
      live.replaceChildren(...fresh.childNodes);
      [...live.querySelectorAll("a")].find((link) => link.href === focused)?.focus();
    }
  }
}

// Files dropped anywhere on the page go to its file input.
function acceptDrops(zone) {
  const input = zone.querySelector("input[type=file]");
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.classList.add("armed");
  });
  addEventListener("dragleave", () => zone.classList.remove("armed"));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.classList.remove("armed");
    input.files = event.dataTransfer.files;
    input.dispatchEvent(new Event("change"));
    if ("sendOnDrop" in zone.dataset) input.form.requestSubmit();
  });
}

// Signing takes a second or two, and a second click would be refused as a second decision.
function sendOnce(form) {
  form.addEventListener("submit", (event) => {
    if (form.ariaBusy) event.preventDefault();
    form.ariaBusy = "true";
    setTimeout(() => (form.ariaBusy = null), 30000);
  });
  addEventListener("pageshow", () => (form.ariaBusy = null));
}

document.querySelectorAll("#live").forEach(follow);
document.querySelectorAll(".drop").forEach(acceptDrops);
document.querySelectorAll(".decide").forEach(sendOnce);
