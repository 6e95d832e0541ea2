// Behaviour that every page shares. Markup asks for it with data attributes, for inline script is forbidden.

const trouble = document.getElementById("trouble");

function showTrouble(text) {
  trouble.textContent = text;
  trouble.hidden = false;
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRF-Token"] = document.querySelector("meta[name=csrf-token]").content;
});

// A refused form comes back as HTML and takes its place; any other failure comes as JSON.
document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const type = detail.xhr.getResponseHeader("Content-Type") ?? "";
  trouble.hidden = true;
  if (detail.xhr.status === 422 && type.startsWith("text/html")) {
    detail.shouldSwap = true;
    detail.isError = false;
  } else if (detail.isError) {
    showTrouble(type.startsWith("application/json") ? JSON.parse(detail.xhr.response).error : trouble.dataset.offline);
  }
});

document.addEventListener("htmx:sendError", () => showTrouble(trouble.dataset.offline));

// data-confirm="Sure?" on a form or on its button.
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
  }
});

// data-autosubmit on a filter's control.
document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-autosubmit]")) {
    target.form.requestSubmit();
  }
});

// data-copy="id" on a button copies that element's text; data-done is the button's label afterwards.
document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (button) {
    const source = document.getElementById(button.dataset.copy);
    getSelection().selectAllChildren(source);
    if (navigator.clipboard) {
      await navigator.clipboard.writeText(source.innerText);
      button.textContent = button.dataset.done;
    }
  }
});

// On a phone, a table too wide for the screen is stacked: each row a block, each cell under its column's heading.
const phone = matchMedia("(max-width: 700px)");

function headings(table) {
  const columns = [];
  const covered = [];
  [...(table.tHead?.rows ?? [])].forEach((row, level) => {
    let column = 0;
    for (const cell of row.cells) {
      while (covered[column] > level) column++;
      const text = cell.querySelector(".visually-hidden") ? "" : cell.textContent.trim();
      for (const end = column + cell.colSpan; column < end; column++) {
        columns[column] = [columns[column], text].filter(Boolean).join(": ");
        covered[column] = level + cell.rowSpan;
      }
    }
  });
  return columns;
}

function label(table) {
  const columns = headings(table);
  const covered = [];
  for (const row of table.querySelectorAll(":scope > :is(tbody, tfoot) > tr")) {
    let column = 0;
    for (const cell of row.cells) {
      while (covered[column] > row.rowIndex) column++;
      const titlesRow = column === 0 && !cell.matches(".num");
      const blank = !cell.firstElementChild && !cell.textContent.trim();
      if (!titlesRow && !blank && cell.colSpan === 1 && columns[column]) cell.dataset.label = columns[column];
      covered[column] = row.rowIndex + cell.rowSpan;
      column += cell.colSpan;
    }
  }
}

function fitTables() {
  const tables = [...document.querySelectorAll(".table-responsive > table")];
  tables.forEach((table) => table.classList.remove("stacked"));
  for (const table of tables.filter((each) => phone.matches && each.offsetWidth > each.parentElement.clientWidth + 1)) {
    label(table);
    table.classList.add("stacked");
  }
}

let fittedWidth = innerWidth;
fitTables();
document.fonts.ready.then(fitTables);
document.addEventListener("htmx:afterSettle", fitTables);
document.addEventListener("toggle", fitTables, true);
addEventListener("resize", () => {
  if (innerWidth !== fittedWidth) {
    fittedWidth = innerWidth;
    fitTables();
  }
});
