// Starts the workbench, and moves between its screens.
import { showAmend } from "./amend.js";
import { showCompare } from "./compare.js";
import { $, go, markCurrent, onClick } from "./page.js";
import { showRules } from "./rules.js";
import { ask, attempt } from "./server.js";
import { showShip } from "./ship.js";
import { contents, keep, listContents, onDraftFromAnotherTab, recall, state } from "./state.js";

const screens = { rules: showRules, ship: showShip, amend: showAmend, compare: showCompare };
const nav = document.querySelector("nav");

function takeToken() {
  const token = location.hash.match(/^#token=(.+)/)?.[1];
  if (!token) return false;
  localStorage.setItem("deckline-token", token);
  history.replaceState(null, "", "/");
  return true;
}

takeToken();
// A new address that differs only after # does not load the page again.
addEventListener("hashchange", () => takeToken() && location.reload());

attempt(async () => {
  await listContents();
  recall();
  $("folder").textContent = `Saves in ${contents.folder}`;
  const ids = contents.ruleSets.map((one) => one.reference);
  const usual = ids.includes("icll-2005") ? "icll-2005" : ids[0];
  if (!ids.includes(state.rules)) keep({ rules: usual });
  if (!state.ship) keep(await ask("ship/open", { example: "example:coaster.yaml", rules: usual }));
  addEventListener("go", ({ detail: screen }) => {
    keep({ screen });
    markCurrent(nav, "screen", screen);
    for (const name in screens) $(name).hidden = name !== screen;
    screens[screen]();
  });
  onClick(nav, "screen", (screen) => attempt(listContents).then(() => go(screen)));
  onDraftFromAnotherTab(() => state.screen === "amend" && showAmend());
  go(state.screen);
});
