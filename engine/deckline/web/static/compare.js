// Rule sets side by side.
import { $, element, offer, onFile } from "./page.js";
import { ask, attempt, filler } from "./server.js";
import { fleetChoices, keep, ruleChoices, state, uploadFleet } from "./state.js";

const ticked = () => [...$("rivals").querySelectorAll(":checked")].map((box) => box.value);

const fill = filler($("comparison"), async (current) => {
  $("compare-result").disabled = !ticked().length;
  if (!ticked().length) {
    const textContent = "Tick one or more rule sets on the left to set against the baseline.";
    return $("comparison").replaceChildren(element("p", { className: "empty", textContent }));
  }
  const { html, results, result } = await ask("compare", {
    rules: [$("baseline").value, ...ticked()],
    result: state.compareResult,
    fleet: $("compare-on").value,
    ship: state.ship,
    draft: state.draft,
  });
  if (!current()) return;
  offer($("compare-result"), Object.entries(results), result);
  $("comparison").innerHTML = html;
});

export function showCompare() {
  const baseline = offer($("baseline"), ruleChoices(), state.baseline ?? state.rules);
  const box = ([value, label]) =>
    element("label", {}, element("input", { type: "checkbox", value, checked: state.rivals.includes(value) }), label);
  $("rivals").replaceChildren(...ruleChoices().filter(([value]) => value !== baseline).map(box));
  offer($("compare-on"), [...fleetChoices(), ["", `Your ship: ${state.ship.name ?? "unnamed"}`]], state.compareOn);
  fill();
}

function choose(changes) {
  keep(changes);
  showCompare();
}

$("baseline").onchange = ({ target }) => choose({ baseline: target.value });
$("rivals").onchange = () => {
  keep({ rivals: ticked() });
  fill();
};
$("compare-result").onchange = ({ target }) => choose({ compareResult: target.value });
$("compare-on").onchange = ({ target }) => choose({ compareOn: target.value });
onFile($("compare-upload"), (file) => attempt(async () => choose({ compareOn: await uploadFleet(file) })));
