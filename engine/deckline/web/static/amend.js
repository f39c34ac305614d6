// Starting, opening, saving and closing an amendment.
import { addEntry, showEditor, showState, wholeText } from "./editor.js";
import { $, download, element, go, offer } from "./page.js";
import { ask, attempt } from "./server.js";
import { contents, keep, listContents, ruleChoices, state } from "./state.js";

// The entry whose Change button led here, while the amendment is still to be named.
let wanted = null;

const isSaved = () => state.draft.text === state.saved && !state.draft.edits.length;
const mayLeave = () => !state.draft || isSaved() || confirm(`Throw away the unsaved changes to ${state.draft.file}?`);

export function showAmend() {
  $("begin").hidden = Boolean(state.draft);
  $("drafting").hidden = !state.draft;
  $("save-problems").replaceChildren();
  if (state.draft) return showEditor();
  offer($("begin-base"), ruleChoices(false), state.rules);
  $("begin-problems").replaceChildren();
  $("begin-name").value = "";
  $("begin-name").focus();
  const files = contents.ruleSets.filter((one) => one.file);
  const links = files.map((one) =>
    element("p", {}, element("button", { className: "link", onclick: () => openFile(one.file) }, one.file), ` ${one.title}`),
  );
  $("saved-files").replaceChildren(...(files.length ? [element("h2", {}, "Or go on with a saved one"), ...links] : []));
}

// Adds to the open draft if that amends this rule set. Otherwise starts another.
export async function change(base, name) {
  if (state.draft && state.base === base.split("@")[0] && name) {
    await addEntry(name, $("alert"));
  } else if (mayLeave()) {
    keep({ draft: null });
    wanted = { base, name };
  } else return;
  if (!$("alert").hasChildNodes()) go("amend");
}

export function openFile(file) {
  if (!mayLeave()) return;
  attempt(async () => {
    const { draft } = await ask("draft/open", { file });
    keep({ draft, saved: draft.text, result: "", history: [], base: "" });
    go("amend");
  });
}

$("begin-form").onsubmit = (event) => {
  event.preventDefault();
  const base = $("begin-base").value;
  attempt(async () => {
    let { draft } = await ask("draft/start", { base, name: $("begin-name").value });
    const name = wanted?.base === base && wanted.name;
    wanted = null;
    if (name) ({ draft } = await ask("draft/add", { draft, name }));
    keep({ draft, saved: "", result: "", history: [], editorTab: "cards" });
    showAmend();
  }, $("begin-problems"));
};

$("save").onclick = () =>
  attempt(async () => {
    $("save-problems").replaceChildren();
    const { draft } = await ask("draft/save", { draft: state.draft });
    // Whatever was typed while the answer was on its way stays.
    keep({ saved: draft.text, draft: { ...state.draft, stamp: draft.stamp } });
    showState();
    await listContents();
  }, $("save-problems"));

$("close").onclick = () => {
  if (!mayLeave()) return;
  keep({ draft: null });
  showAmend();
};
$("draft-download").onclick = () => download(state.draft.file.split("/").pop(), wholeText());
