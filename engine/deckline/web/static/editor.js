// The two ways to edit a draft: a field for each change, and the whole text.
import { showEffect } from "./effect.js";
import { $, element, markCurrent, onClick } from "./page.js";
import { ask, attempt, filler } from "./server.js";
import { keep, state } from "./state.js";

const MOST_UNDONE = 20;
let reading = null;
// The fields are built anew unless the change came from one of them, so that typing is never disturbed.
let rebuild = true;

export const wholeText = () => (state.draft.edits.length && reading ? reading.text : state.draft.text);

export function showState() {
  const saved = state.draft.text === state.saved && !state.draft.edits.length;
  const broken = reading?.loads === false;
  $("draft-state").textContent = broken ? "Has an error" : saved ? "Saved" : "Not saved yet";
  $("draft-state").className = broken ? "fail" : saved ? "pass" : "note";
  $("save").disabled = broken;
  $("undo").disabled = !earlier().length;
}

// The texts that loaded before this one.
const earlier = () => (state.history ?? []).filter((text, n, all) => n < all.length - 1 || text !== wholeText());

function showNumbers() {
  const lines = $("text").value.split("\n");
  const number = (_, n) => element(reading?.lines.includes(n + 1) ? "mark" : "span", {}, `${n + 1}\n`);
  $("numbers").replaceChildren(...lines.map(number));
  $("numbers").scrollTop = $("text").scrollTop;
}

function showCards(html) {
  const fresh = element("div", { innerHTML: html });
  const [parts, old] = [fresh, $("cards")].map((parent) => [...parent.querySelectorAll("[data-live]")]);
  if (rebuild || parts.length !== old.length) $("cards").replaceChildren(...fresh.childNodes);
  else parts.forEach((part, n) => old[n].replaceChildren(...part.childNodes));
  rebuild = false;
}

async function reread(current) {
  if (!state.draft) return;
  const answer = await ask("draft/read", { draft: state.draft }).catch((refusal) => {
    rebuild = true;
    $("text-problems").innerHTML = refusal.problems;
    throw refusal;
  });
  if (!current() || !state.draft) return;
  reading = answer;
  keep({ draft: { ...answer.draft, stamp: state.draft.stamp } });
  if (answer.loads) {
    const history = [...(state.history ?? []).filter((text) => text !== answer.text), answer.text];
    keep({ history: history.slice(-MOST_UNDONE), base: answer.base });
  }
  if (answer.about) $("draft-about").textContent = answer.about;
  showCards(answer.cards);
  if ($("text").value !== answer.text) $("text").value = answer.text;
  $("text").readOnly = false;
  $("text-problems").innerHTML = answer.problems;
  showNumbers();
  showState();
  showEffect(answer);
}
const read = filler($("cards"), reread, 300);

function revise(changes) {
  keep({ draft: { ...state.draft, ...changes } });
  $("save-problems").replaceChildren();
  $("effect").setAttribute("aria-busy", "true");
  showState();
  read();
}

function showTab(editorTab) {
  keep({ editorTab });
  markCurrent($("editor-tabs"), "tab", editorTab);
  for (const id of ["cards", "whole"]) $(id).hidden = id !== editorTab;
}

export function showEditor() {
  [reading, rebuild] = [null, true];
  $("draft-file").textContent = state.draft.file;
  $("text").value = state.draft.text;
  for (const id of ["cards", "effect", "draft-about"]) $(id).replaceChildren();
  showTab(state.editorTab ?? "cards");
  showState();
  return read();
}

export const addEntry = (name, place) =>
  attempt(async () => keep(await ask("draft/add", { draft: state.draft, name })), place);

$("cards").addEventListener("input", async ({ target }) => {
  if (target.id === "add") {
    const name = target.value;
    await addEntry(name, $("save-problems"));
    rebuild = true;
    await read();
    return $("cards").querySelector(`[data-name="${CSS.escape(name)}"] :is(textarea, input)`)?.focus();
  }
  const cells = (row) => [...row.querySelectorAll("input")].map((input) => input.value);
  const grid = target.closest("table");
  const edit = {
    name: target.closest("[data-name]").dataset.name,
    case: grid ? null : Number(target.dataset.case),
    value: grid ? [...grid.rows].map(cells) : target.value,
  };
  target.closest("tr")?.classList.add("changed");
  // Until this edit is in the whole text, typing there would drop it.
  $("text").readOnly = true;
  revise({ edits: [...state.draft.edits.filter((one) => one.name !== edit.name || one.case !== edit.case), edit] });
});
onClick($("cards"), "row", (_, button) => {
  const row = button.closest("tr").cloneNode(true);
  for (const input of row.querySelectorAll("input")) input.value = "";
  button.closest("tr").after(row);
  row.querySelector("input").focus();
});
$("text").oninput = () => {
  rebuild = true;
  showNumbers();
  revise({ text: $("text").value, edits: [] });
};
$("text").onscroll = () => ($("numbers").scrollTop = $("text").scrollTop);
$("undo").onclick = () => {
  keep({ history: earlier() });
  rebuild = true;
  revise({ text: state.history.at(-1), edits: [] });
};
onClick($("editor-tabs"), "tab", showTab);
