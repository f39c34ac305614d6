// What the user has typed and chosen. It is kept in the browser at each change, apart for each folder.
import { $, element } from "./page.js";
import { ask } from "./server.js";

export const DRAFT = "(draft)";
export const state = { screen: "rules", rules: "", ship: null, draft: null, saved: "", rivals: [] };
export const contents = {};
const key = (part) => `deckline:${contents.folder}:${part}`;

export async function listContents() {
  Object.assign(contents, await ask("contents"));
}

export function recall() {
  for (let n = 0; n < localStorage.length; n++) {
    const stored = localStorage.key(n);
    if (stored.startsWith(key(""))) state[stored.slice(key("").length)] = JSON.parse(localStorage.getItem(stored));
  }
}

// Each part is stored by itself, so that browsing in one tab cannot put back an old draft over that of another.
export function keep(changes) {
  Object.assign(state, changes);
  try {
    for (const [part, value] of Object.entries(changes)) localStorage.setItem(key(part), JSON.stringify(value));
  } catch {
    const textContent = "This browser has no room to keep your work. Save or download it before you reload.";
    $("alert").replaceChildren(element("div", { className: "problem", textContent }));
  }
}

export function onDraftFromAnotherTab(act) {
  addEventListener("storage", (event) => {
    if (event.key !== key("draft") && event.key !== key("saved")) return;
    state[event.key.slice(key("").length)] = JSON.parse(event.newValue);
    act();
  });
}

export const exampleLabel = (name) => name.replace(/^example:(.*)/, "$1 (example)");
export const fleetChoices = () => contents.fleets.map((name) => [name, exampleLabel(name)]);

export function ruleChoices(withDraft = true) {
  const choices = contents.ruleSets.map((one) => [one.reference, one.reference]);
  return withDraft && state.draft ? [[DRAFT, `Your draft (${state.draft.file})`], ...choices] : choices;
}

export async function uploadFleet(file) {
  const { fleet } = await ask("fleet/upload", {}, file);
  await listContents();
  return fleet;
}
