// Reading a rule set.
import { change, openFile } from "./amend.js";
import { $, element, markCurrent, onClick } from "./page.js";
import { ask, filler } from "./server.js";
import { contents, keep, state } from "./state.js";

const GROUPS = { "in-force": "In force", guidance: "Guidance", superseded: "Superseded", proposed: "Proposed" };
const groupOf = (one) => (one.file ? "In your folder" : (GROUPS[one.status] ?? "Other"));

const fill = filler($("rule-set"), async (current) => {
  const { html } = await ask("rules", { rules: state.rules }).catch((refusal) => {
    // A file of the user's that does not load can still be opened, to mend it.
    const file = contents.ruleSets.find((one) => one.reference === state.rules)?.file;
    const button = element("button", { textContent: "Edit this file" });
    button.dataset.open = file;
    if (file) refusal.problems += button.outerHTML;
    throw refusal;
  });
  if (!current()) return;
  $("rule-set").innerHTML = html;
  $("rule-set").scrollTop = 0;
});

function link(one) {
  const button = element("button", {}, element("strong", {}, one.reference), element("small", {}, one.title));
  button.dataset.rules = one.reference;
  return button;
}

export function showRules() {
  const groups = ["In your folder", ...Object.values(GROUPS), "Other"].flatMap((title) => {
    const members = contents.ruleSets.filter((one) => groupOf(one) === title);
    return members.length ? [element("h2", {}, title), ...members.map(link)] : [];
  });
  $("rule-sets").replaceChildren(...groups);
  markCurrent($("rule-sets"), "rules", state.rules);
  fill();
}

function find(text) {
  const words = text.toLowerCase().split(/\s+/);
  for (const entry of $("rule-set").querySelectorAll(".entry")) {
    const said = entry.textContent.toLowerCase();
    entry.hidden = !words.every((word) => said.includes(word));
  }
  $("not-found").hidden = Boolean($("rule-set").querySelector(".entry:not([hidden])"));
}

onClick($("rules"), "rules", (rules) => {
  keep({ rules });
  showRules();
});
onClick($("rule-set"), "change", (name) => change(state.rules, name));
onClick($("rule-set"), "open", openFile);
$("rule-set").addEventListener("input", (event) => find(event.target.value));
// A symbol's link may lead to an entry that the search has hidden.
$("rule-set").addEventListener("click", (event) => event.target.closest("a") && find(($("find").value = "")));
