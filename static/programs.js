// Filtering of rows, a guard over unsaved edits, and the line numbers of the YAML editor.

const rowFilter = document.querySelector("[data-row-filter]");

rowFilter?.addEventListener("input", () => {
  const sought = rowFilter.value.trim().toLowerCase();
  for (const row of document.querySelectorAll("[data-row]")) {
    row.hidden = !row.dataset.row.toLowerCase().includes(sought);
  }
  for (const panel of document.querySelectorAll(".panel:has([data-row])")) {
    panel.hidden = !panel.querySelector("[data-row]:not([hidden])");
  }
});

// Enter in the filter must not send the form around it.
rowFilter?.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());

const guarded = document.querySelector("[data-guard] form");
let unsaved = guarded !== null && document.getElementById("conflict") !== null;

guarded?.addEventListener("input", ({ target }) => {
  if (target.name) {
    unsaved = true;
    target.classList.add("unsaved");
  }
});

addEventListener("submit", (event) => {
  if (event.target === guarded && !event.defaultPrevented) {
    unsaved = false;
  }
});

addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

const editor = document.querySelector(".editor textarea");

if (editor) {
  const gutter = editor.previousElementSibling;
  const numberLines = () => {
    const count = editor.value.split("\n").length;
    while (gutter.children.length < count) {
      gutter.appendChild(document.createElement("div")).textContent = gutter.children.length;
    }
    while (gutter.children.length > count) {
      gutter.lastChild.remove();
    }
  };
  numberLines();
  editor.addEventListener("input", numberLines);
  editor.addEventListener("scroll", () => (gutter.scrollTop = editor.scrollTop));

  const faultIndexes = editor.dataset.faultLines.split(" ").map((line) => Number(line) - 1);
  const faultIndex = faultIndexes[0];
  const mark = gutter.children[faultIndex];
  if (mark) {
    const lines = editor.value.split("\n");
    const start = lines.slice(0, faultIndex).reduce((sum, line) => sum + line.length + 1, 0);
    faultIndexes.forEach((index) => gutter.children[index]?.classList.add("faulty"));
    editor.focus({ preventScroll: true });
    editor.setSelectionRange(start, start);
    editor.scrollTop = faultIndex * mark.offsetHeight - editor.clientHeight / 3;
  }
}
