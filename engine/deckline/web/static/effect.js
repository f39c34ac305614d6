// What the draft does to a fleet, to the ship, and to the worked examples.
import { $, markCurrent, offer, onClick, onFile } from "./page.js";
import { ask, attempt, filler } from "./server.js";
import { fleetChoices, keep, state, uploadFleet } from "./state.js";

let reading = null;
const tab = () => state.effectTab ?? "fleet";

const fill = filler($("effect"), async (current) => {
  // Figures from before the error would pass for the draft's.
  if (!reading?.loads || !state.draft) return $("effect").replaceChildren();
  const { html } = await ask(tab() === "review" ? "draft/review" : "draft/effect", {
    draft: reading.draft,
    result: $("effect-result").value,
    fleet: tab() === "fleet" ? $("effect-fleet").value : "",
    ship: state.ship,
  });
  if (current()) $("effect").innerHTML = html;
});

export function showEffect(latest = reading) {
  reading = latest;
  markCurrent($("effect-tabs"), "tab", tab());
  $("effect-choices").hidden = tab() === "review";
  for (const one of document.querySelectorAll(".for-fleet")) one.hidden = tab() !== "fleet";
  $("stale").hidden = reading?.loads !== false;
  offer($("effect-fleet"), fleetChoices(), state.fleet);
  if (reading?.results) {
    offer($("effect-result"), Object.entries(reading.results), state.result in reading.results ? state.result : reading.likely);
  }
  fill();
}

function choose(changes) {
  keep(changes);
  showEffect();
}

onClick($("effect-tabs"), "tab", (effectTab) => choose({ effectTab }));
$("effect-result").onchange = ({ target }) => choose({ result: target.value });
$("effect-fleet").onchange = ({ target }) => choose({ fleet: target.value });
onFile($("effect-upload"), (file) => attempt(async () => choose({ fleet: await uploadFleet(file) })));
