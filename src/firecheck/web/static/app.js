// Sends the page's forms and shows what comes back. The files and the answers stay here: the server keeps nothing.
"use strict";

const source = document.getElementById("source");
const [status, problems, result] = ["status", "problems", "result"].map((id) => document.getElementById(id));
let kept = { answers: {}, declarations: [] };
let shown = null; // what was sent for the result on the page, so that its downloads match it
let running = null;

function filled(form, attribute) {
  const fields = [...form.querySelectorAll(`[data-${attribute}]`)].filter((field) => field.value.trim());
  return Object.fromEntries(fields.map((field) => [field.dataset[attribute], field.value]));
}

function copy(data) {
  const copied = new FormData();
  for (const [name, value] of data) if (value.name !== "") copied.append(name, value);
  return copied;
}

function fromSource() {
  const unused = [...source.querySelectorAll("[data-together]")].filter((group) => !group.elements[0].value.trim());
  unused.forEach((group) => (group.disabled = true));
  const data = copy(new FormData(source));
  unused.forEach((group) => (group.disabled = false));
  return data;
}

function report(refusal) {
  const [heading, list] = ["p", "ul"].map((tag) => document.createElement(tag));
  heading.textContent = refusal.message;
  for (const problem of refusal.problems ?? []) list.appendChild(document.createElement("li")).textContent = problem.message;
  problems.replaceChildren(heading, list);
  problems.hidden = false;
  problems.focus();
}

function progress(step) {
  const bar = status.querySelector("progress");
  if (step.total) Object.assign(bar, { max: step.total, value: step.done });
  else bar.removeAttribute("value");
  status.querySelector("span").textContent =
    step.task === "waiting" ? status.dataset.waiting : `${status.dataset.working} ${step.task}`;
}

async function send(action, data, read) {
  running?.abort();
  const mine = (running = new AbortController());
  [problems.hidden, status.hidden] = [true, false];
  progress({ task: "" });
  try {
    const options = { method: "POST", body: data, signal: mine.signal };
    const response = await fetch(`/page/${action}?lang=${document.documentElement.lang}`, options);
    return response.ok ? await read(response) : report(await response.json());
  } catch {
    if (!mine.signal.aborted) report({ message: status.dataset.lost });
  } finally {
    if (running === mine) status.hidden = true;
  }
}

async function lastLine(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", piece; !(piece = await reader.read()).done; ) {
    const lines = (rest + piece.value).split("\n");
    rest = lines.pop();
    for (const message of lines.map((line) => JSON.parse(line))) {
      if (!("task" in message)) return message;
      progress(message);
    }
  }
  throw new Error("cut short");
}

async function show(action, data, given) {
  for (const name of ["answers", "declarations"]) data.set(name, JSON.stringify(given[name]));
  const answer = await send(action, data, lastLine);
  if (!answer) return;
  if (!answer.html) return report(answer);
  [kept, shown, result.innerHTML] = [given, data, answer.html];
  result.focus();
  result.scrollIntoView();
}

async function save(response) {
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("content-disposition").split("''")[1]);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function forget() {
  running?.abort();
  kept = { answers: {}, declarations: [] };
  result.replaceChildren();
  problems.hidden = true;
}

source?.addEventListener("submit", (event) => {
  event.preventDefault();
  result.replaceChildren(); // an earlier verdict must not stand beside new inputs
  show(event.submitter.value, fromSource(), { ...kept, answers: { ...kept.answers, ...filled(source, "answer") } });
});

source?.addEventListener("change", ({ target }) => {
  if (target.name === "files") source.elements.example.value = "";
  if (target.name === "example") source.elements.files.value = "";
  if (["files", "example"].includes(target.name) || target.dataset.answer) forget();
});

result?.addEventListener("submit", (event) => {
  event.preventDefault();
  const ticked = [...event.target.querySelectorAll("[data-rule]:checked")];
  const declared = ticked.map((box) => ({ rule: box.dataset.rule, ...filled(box.closest("[data-checklist]"), "declared") }));
  const answers = { ...kept.answers, ...filled(event.target, "answer") };
  show(event.submitter.value, copy(shown), { answers, declarations: [...kept.declarations, ...declared] });
});

result?.addEventListener("click", ({ target }) => {
  if (!target.dataset.download) return;
  const data = copy(shown);
  data.set("format", target.dataset.format);
  for (const name of ["to", "reference", "paper"]) if (source.elements[name]) data.set(name, source.elements[name].value);
  send(target.dataset.download, data, save);
});

document.getElementById("cancel")?.addEventListener("click", () => running?.abort());

const drop = document.getElementById("drop");
for (const name of drop ? ["dragover", "dragleave", "drop"] : []) {
  document.addEventListener(name, (event) => {
    if (event.target.type === "file" && event.target.name !== "files") return;
    event.preventDefault();
    drop.classList.toggle("over", name === "dragover");
    if (name !== "drop" || !event.dataTransfer.files.length) return;
    source.elements.files.files = event.dataTransfer.files;
    source.elements.files.dispatchEvent(new Event("change", { bubbles: true }));
  });
}
