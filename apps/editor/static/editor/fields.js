// The form's boxes: which apply, their units, and what the server said about them.

const CONTROL = "input:not([type=hidden], [type=file]), select, textarea[name]";
const HAS_UNIT = /^[-+−]?[\d.,\s]*\d(?![eE][-+]?\d)\s*[^\d.,\s]/; // as in controls.py

export const controlsIn = (element) => [...element.querySelectorAll(CONTROL)];
export const rulesOf = (element) => JSON.parse(element.dataset.rules);
export const textOf = (control) => (control.type === "checkbox" ? String(control.checked) : control.value);

export function setText(control, text, rules) {
  if (control.type === "checkbox") {
    control.checked = (text || rules.default) === "true";
    return;
  }
  if (control.options) {
    const has = (value) => [...control.options].some((option) => option.value === value);
    if (!text && !has("")) text = rules.default;
    // An unknown choice stays in sight, and the server says what is wrong with it.
    if (!has(text)) control.add(new Option(text, text));
  }
  control.value = text;
}

// Walks a record's fields in order, as the server does. Returns whether each one applies.
export function followChoices(fields) {
  const choices = new Map();
  return fields.map(({ rules, control }) => {
    const applies = !rules.when || rules.when[1].includes(choices.get(rules.when[0]));
    if (applies && rules.options) choices.set(rules.key, textOf(control) || rules.default);
    if (rules.unit !== undefined) {
      const unit = control.parentElement.querySelector(".unit");
      unit.textContent = rules.unitBy?.[1][choices.get(rules.unitBy[0])] ?? rules.unit;
      unit.classList.toggle("is-overruled", HAS_UNIT.test(control.value.trim() || control.placeholder));
    }
    return applies;
  });
}

export function showWhatApplies(form) {
  const elements = [...form.querySelectorAll(".entry, .grid")];
  const fields = elements.map((element) => ({ rules: rulesOf(element), control: element.querySelector(CONTROL) }));
  followChoices(fields).forEach((applies, index) => (elements[index].hidden = !applies));
  for (const panel of form.querySelectorAll(".panel")) {
    panel.hidden = !panel.querySelector(":is(.entry, .grid):not([hidden])");
  }
}

export function unfold(element) {
  const panel = element.closest(".panel");
  if (panel) panel.open = true;
}

// The server escapes the user's text in these fragments of HTML.
export function showFeedback(form, { faults, echoes }) {
  const fields = form.querySelector("#fields");
  for (const control of fields.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
  for (const each of fields.querySelectorAll(".errors:not(:empty), .echo:not(:empty)")) each.replaceChildren();
  for (const echo of fields.querySelectorAll(".echo.is-stale")) echo.classList.remove("is-stale");
  for (const [id, html] of Object.entries(echoes)) {
    const echo = document.getElementById(`${id}:note`)?.querySelector(".echo");
    if (echo) echo.innerHTML = html;
  }
  for (const { target, place, message } of faults) {
    const control = document.getElementById(target);
    if (!control) continue;
    const grid = control.closest(".grid");
    const item = document.createElement("li");
    item.innerHTML = grid ? `${place}: ${message}` : message;
    if (grid && grid !== control) item.id = `${target}:errors`;
    if (grid !== control) control.setAttribute("aria-invalid", "true");
    document.getElementById(`${(grid ?? control).id}:errors`).append(item);
    unfold(control);
  }
}
