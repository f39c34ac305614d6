// Small tools for the page.
export const $ = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// `choices` are pairs of value and label. Gives the value that ends up chosen.
export function offer(select, choices, wanted) {
  select.replaceChildren(...choices.map(([value, label]) => new Option(label, value)));
  if (choices.some(([value]) => value === wanted)) select.value = wanted;
  return select.value;
}

// Listens for clicks on whatever has `data-<key>`, now or later.
export function onClick(parent, key, act) {
  parent.addEventListener("click", (event) => {
    const target = event.target.closest(`[data-${key}]`);
    if (target) act(target.dataset[key], target);
  });
}

export function onFile(input, act) {
  input.onchange = async () => {
    if (input.files[0]) await act(input.files[0]);
    input.value = "";
  };
}

export function markCurrent(parent, key, value) {
  for (const one of parent.querySelectorAll(`[data-${key}]`)) one.ariaCurrent = String(one.dataset[key] === value);
}

export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

export const go = (screen) => dispatchEvent(new CustomEvent("go", { detail: screen }));
