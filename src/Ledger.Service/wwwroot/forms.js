// Conveniences only: every form works without them.
"use strict";

// A double click sends a form once. The hold lapses, so that a form whose sending was stopped can be sent again.
const holdMilliseconds = 10000;
const held = new Set();
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (held.has(form)) {
    event.preventDefault();
  } else if (form.getAttribute("method") === "post") {
    held.add(form);
    setTimeout(() => held.delete(form), holdMilliseconds);
  }
});
window.addEventListener("pageshow", () => held.clear());

// A file dropped anywhere on a page that takes one is previewed at once.
const picker = document.querySelector(".drop input[type=file]");
if (picker) {
  const zone = picker.closest(".drop");
  const holdsFiles = (event) => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", (event) => {
    if (holdsFiles(event)) {
      event.preventDefault();
      zone.classList.add("over");
    }
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    if (holdsFiles(event)) {
      event.preventDefault();
      picker.files = event.dataTransfer.files;
      picker.form.requestSubmit();
    }
  });
}

// A block of cells pasted into the month's form fills rightwards and downwards from where it lands.
document.querySelector("[data-grid]")?.addEventListener("paste", (event) => {
  const lines = event.clipboardData.getData("text").replace(/\r?\n$/, "").split(/\r?\n/).map((line) => line.split("\t"));
  const cell = event.target.closest(".entry td");
  if (!cell || lines.flat().length < 2) {
    return;
  }

  event.preventDefault();
  const rows = [...cell.closest("tbody").rows].slice(cell.parentElement.sectionRowIndex);
  lines.forEach((texts, down) => texts.forEach((text, across) => {
    const control = rows[down]?.cells[cell.cellIndex + across]?.querySelector("input:not([type]), select");
    if (control) {
      control.value = text.trim();
    }
  }));
});
