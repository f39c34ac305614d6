"use strict";

function search(tree, query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const rows = [...tree.querySelectorAll("li")];
  const found = [...tree.querySelectorAll("li:not(.repeated) > .label, summary > .label")].filter(
    (label) => words.length && words.every((word) => label.textContent.toLowerCase().includes(word)));
  for (const label of tree.querySelectorAll(".found")) label.classList.remove("found");
  for (const row of rows) row.hidden = words.length > 0;
  for (const label of found) {
    label.classList.add("found");
    const row = label.closest("li");
    for (let above = row; tree.contains(above); above = above.parentElement.closest("li")) {
      above.hidden = false;
      if (above !== row) above.firstElementChild.open = true;
    }
  }
  // A step that was found can still be unfolded, to see what it uses.
  for (const label of found) {
    const row = label.closest("li");
    if (label.parentElement !== row && !row.querySelector("ul .found")) {
      row.firstElementChild.open = false;
      for (const below of row.querySelectorAll("li")) below.hidden = false;
    }
  }
  tree.querySelector("output").value = words.length ? `${found.length} found` : "";
}

for (const tree of document.querySelectorAll(".tree")) {
  const box = tree.querySelector("input");
  tree.querySelector(".tools").hidden = false;
  box.addEventListener("input", () => search(tree, box.value));
  for (const button of tree.querySelectorAll("button")) {
    button.addEventListener("click", () => {
      for (const fold of tree.querySelectorAll("details")) fold.open = Boolean(button.value);
    });
  }
}

// Not every browser unfolds what a link points into.
function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  return target;
}
addEventListener("click", (event) => reveal(event.target.closest("a")?.hash ?? ""));
reveal(location.hash)?.scrollIntoView();
