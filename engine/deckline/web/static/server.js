// Asks the server, and shows its answers. Only HTML that its templates made is ever put in the page.
import { $, element } from "./page.js";

export const token = () => localStorage.getItem("deckline-token") ?? "";

export class Refusal extends Error {
  constructor(problems, fields = []) {
    super("refused");
    Object.assign(this, { problems, fields });
  }
}

export async function ask(route, question = {}, file = null) {
  let body = JSON.stringify(question);
  if (file) {
    const form = new FormData();
    form.append("question", body);
    form.append("file", file);
    body = form;
  }
  let response, answer;
  try {
    response = await fetch(`/api/${route}`, { method: "POST", headers: { "X-Token": token() }, body });
    answer = await response.json();
  } catch {
    const textContent = "The workbench does not answer. Start `deckline serve` again. Your draft is kept in this browser.";
    throw new Refusal(element("div", { className: "problem", textContent }).outerHTML);
  }
  if (!response.ok) throw new Refusal(answer.problems, answer.fields);
  return answer;
}

// Runs `work`, and shows a refusal in `place`.
export async function attempt(work, place = $("alert")) {
  try {
    $("alert").replaceChildren();
    return await work();
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    place.innerHTML = failure.problems;
  }
}

// Makes a function that fills `place`, one question at a time. `work` is told whether a newer call has overtaken it.
export function filler(place, work, pause = 0) {
  let calls = 0;
  let queue = Promise.resolve();
  return () => {
    const mine = ++calls;
    const current = () => mine === calls;
    place.setAttribute("aria-busy", "true");
    const paused = new Promise((resolve) => setTimeout(resolve, pause));
    queue = Promise.allSettled([queue, paused]).then(async () => {
      if (current()) await attempt(() => work(current), place);
      if (current()) place.removeAttribute("aria-busy");
    });
    return queue;
  };
}
