// Entering a ship. A field's name is its path in the ship, such as superstructures.0.length.
import { $, download, offer, onClick, onFile } from "./page.js";
import { ask, attempt, filler, token } from "./server.js";
import { contents, exampleLabel, keep, ruleChoices, state } from "./state.js";

const form = $("ship-form");
const question = () => ({ rules: $("ship-rules").value, ship: state.ship, draft: state.draft });
// The engine counts items from 1, as in superstructures[1].length.
const pathOf = (label) => label.replace(/\[(\d+)\]/, (_, n) => `.${n - 1}`);
const fieldAt = (path) => form.querySelector(`[name="${CSS.escape(path)}"], [data-list="${CSS.escape(path)}"]`);

function mark(className, paths) {
  for (const field of form.querySelectorAll(".lacking, .wrong")) field.classList.remove("lacking", "wrong");
  for (const path of paths) fieldAt(path)?.classList.add(className);
}

async function results(current) {
  try {
    const { html, missing } = await ask("ship/run", question());
    if (!current()) return;
    $("ship-results").innerHTML = html;
    mark("lacking", missing.map(pathOf));
  } catch (refusal) {
    mark("wrong", refusal.fields ?? []);
    throw refusal;
  }
}
const run = filler($("ship-results"), results, 200);

const build = filler(form, async (current) => {
  try {
    const { html } = await ask("ship/form", question());
    if (current()) form.innerHTML = html;
  } finally {
    run();
  }
});

// With no value, the key or the item is taken out.
function set(path, value) {
  const keys = path.split(".");
  const last = keys.pop();
  const owner = keys.reduce((part, key) => part[key], state.ship);
  if (value !== undefined) owner[last] = value;
  else if (Array.isArray(owner)) owner.splice(Number(last), 1);
  else delete owner[last];
  keep({ ship: state.ship });
}

function reshape(path, value) {
  set(path, value);
  build();
}

const open = (more, file) =>
  attempt(async () => {
    const { ship, guesses } = await ask("ship/open", { ...question(), ...more }, file);
    keep({ ship });
    showShip();
    $("ship-guesses").innerHTML = guesses;
  });

export function showShip() {
  offer($("ship-rules"), ruleChoices(), state.shipRules ?? state.rules);
  offer($("ship-examples"), [["", "Start from an example…"], ...contents.ships.map((one) => [one, exampleLabel(one)])]);
  $("ship-guesses").replaceChildren();
  build();
}

form.addEventListener("input", ({ target }) => {
  if (!target.name) return;
  set(target.name, target.value.trim() || undefined);
  run();
});
onClick(form, "drop", (path) => reshape(path));
onClick(form, "item", (key) => reshape(key, [...(state.ship[key] ?? []), {}]));
onClick(form, "none", (key, box) => reshape(key, box.checked ? [] : undefined));
onClick($("ship-results"), "field", (label) => {
  const field = fieldAt(pathOf(label));
  for (const folded of form.querySelectorAll("details")) folded.open ||= folded.contains(field);
  (field?.querySelector("button") ?? field)?.focus();
});
$("ship-rules").onchange = ({ target }) => {
  keep({ shipRules: target.value });
  build();
};
$("ship-examples").onchange = ({ target }) => target.value && open({ example: target.value });
onFile($("ship-file"), (file) => open({}, file));
$("ship-clear").onclick = () => {
  if (!confirm("Clear every field of this ship?")) return;
  keep({ ship: {} });
  showShip();
};
$("ship-download").onclick = () => attempt(async () => download("ship.yaml", (await ask("ship/text", question())).text));
$("report").onsubmit = ({ target }) => {
  target.elements.token.value = token();
  target.elements.question.value = JSON.stringify(question());
};
