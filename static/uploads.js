// Sends chosen or dropped files one at a time, each as the body of a request, and shows how far each has come.

let queue = Promise.resolve();

function send(form, file, item) {
  const url = new URL(form.dataset.upload, location.href);
  new FormData(form).forEach((value, name) => url.searchParams.set(name, value));
  url.searchParams.set("name", file.name);
  const bar = item.querySelector("progress");
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "json";
    request.setRequestHeader("Accept", "application/json");
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.setRequestHeader("X-CSRF-Token", document.querySelector("meta[name=csrf-token]").content);
    request.upload.onprogress = ({ loaded, total }) => (bar.value = loaded / total);
    request.onloadend = () => {
      finish(form, request.response ?? {}, bar);
      resolve();
    };
    request.send(file);
  });
}

function finish(form, answer, bar) {
  const note = document.createElement(answer.url ? "a" : "span");
  note.textContent = answer.note ?? answer.error ?? form.dataset.offline;
  bar.replaceWith(note);
  if (!answer.url) {
    note.className = "bad";
  } else if (form.querySelector("[type=file]").multiple) {
    note.href = answer.url;
    document.body.dispatchEvent(new Event("uploaded"));
  } else {
    location.assign(answer.url);
  }
}

function take(form, files) {
  for (const file of form.querySelector("[type=file]").multiple ? files : files.slice(0, 1)) {
    const item = document.createElement("li");
    const bar = document.createElement("progress");
    bar.value = 0;
    bar.setAttribute("aria-label", file.name);
    item.append(file.name, bar);
    form.querySelector(".sending").append(item);
    queue = queue.then(() => send(form, file, item));
  }
}

document.addEventListener("change", ({ target }) => {
  if (target.matches(".drop [type=file]")) {
    take(target.form, [...target.files]);
    target.value = "";
  }
});

// The whole page is the target: a file dropped beside the box would otherwise replace the page.
for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    const form = document.querySelector(".drop");
    if (form && event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      form.classList.toggle("dragging", type === "dragover");
      if (type === "drop") {
        take(form, [...event.dataTransfer.files]);
      }
    }
  });
}

document.addEventListener("click", async ({ target }) => {
  if (target.matches("[data-send-samples]")) {
    target.parentElement.hidden = true;
    for (const link of document.querySelectorAll("[data-sample]")) {
      const content = await (await fetch(link.href)).blob();
      take(document.querySelector(".drop"), [new File([content], link.dataset.sample)]);
    }
  }
});

window.addEventListener("beforeunload", (event) => {
  if (document.querySelector(".sending progress")) {
    event.preventDefault();
  }
});
