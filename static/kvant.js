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
