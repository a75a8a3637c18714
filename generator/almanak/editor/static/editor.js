"use strict";

// Every screen works without this script. It only saves reloading, and shows that something is happening.

// A choice's note follows the choice.
for (const select of document.querySelectorAll("select")) {
  select.addEventListener("change", () => {
    const hint = select.parentElement.querySelector(".hint");
    if (hint && select.querySelector("[data-note]")) {
      hint.textContent = select.selectedOptions[0].dataset.note || "";
    }
  });
}

// A second click would send a form that is out of date by then. Leaving a changed form asks first.
let unsaved = false;
for (const form of document.querySelectorAll("form[method=post]")) {
  form.addEventListener("input", () => (unsaved = unsaved || Boolean(form.querySelector(".bar"))));
  form.addEventListener("submit", (event) => {
    unsaved = false;
    if (document.querySelector("button.busy")) {
      event.preventDefault();
    } else if (event.submitter) {
      event.submitter.classList.add("busy");
    }
  });
}
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
addEventListener("pageshow", () => {
  document.querySelectorAll(".busy").forEach((button) => button.classList.remove("busy"));
});

// A sheet is typeset when it is asked for, and a page is never told when a download begins.
for (const link of document.querySelectorAll("[data-slow]")) {
  link.addEventListener("click", () => {
    link.classList.add("busy");
    setTimeout(() => link.classList.remove("busy"), 4000);
  });
}

async function follow(bar) {
  const now = await (await fetch(bar.dataset.from)).json();
  if (!now.running) {
    location.reload();
    return;
  }
  bar.labels[0].textContent = now.text;
  if (now.total) {
    Object.assign(bar, { max: now.total, value: now.done });
  }
  setTimeout(follow, 500, bar);
}
document.querySelectorAll("progress").forEach(follow);
