// Conveniences only: every page works without them.
/* global document, window */

const SHOW_COPIED_MS = 2000;
const SEND_AGAIN_AFTER_MS = 5000;

async function copy(button) {
  try {
    await navigator.clipboard.writeText(button.dataset.copy);
    return true;
  } catch {
    // A page on plain HTTP has no clipboard API. If this fails too, the key is at least selected.
    window.getSelection().selectAllChildren(button.previousElementSibling);
    return document.execCommand("copy");
  }
}

for (const button of document.querySelectorAll("button[data-copy]")) {
  const caption = button.querySelector("[aria-live]");
  const usual = caption.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    if (!(await copy(button))) return;
    caption.textContent = button.dataset.copied;
    setTimeout(() => (caption.textContent = usual), SHOW_COPIED_MS);
  });
}

// A Download ID is typed once for all the items of a page.
const keyInputs = document.querySelectorAll("input[name=dlid]");
for (const input of keyInputs) {
  input.addEventListener("input", () => keyInputs.forEach((other) => other !== input && (other.value = input.value)));
}

// The server acts once on a form that comes twice. But each new try cancels the last, so a held Enter would never end.
for (const form of document.querySelectorAll("form[method=post]")) {
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sentAt < SEND_AGAIN_AFTER_MS) event.preventDefault();
    else sentAt = event.timeStamp;
  });
  form.addEventListener("input", () => (sentAt = -Infinity));
}

// Back may bring a customer's page from the browser's memory, with a notice or a key that is no longer true.
window.addEventListener("pageshow", ({ persisted }) => {
  if (persisted && document.querySelector("input[name=csrf]")) window.location.reload();
});

// In Joomla's frame, a link should not take the administrator away from their site.
if (window.top !== window) document.querySelector("base")?.setAttribute("target", "_blank");
