// Saving loads the page again. This puts the user back where they were.

import { tolerating } from "./drafts.js";

const KEY = "kokoh.place";
const panesOf = (form) => [...form.querySelectorAll(".pane-body")];
const panelsOf = (form) => [...form.querySelectorAll(".panel")];

export function rememberPlace(form) {
  const { id, selectionStart } = document.activeElement;
  const place = {
    ticket: form.elements.ticket.value,
    id,
    caret: selectionStart,
    open: panelsOf(form).map((panel) => panel.open),
    scrolls: panesOf(form).map((pane) => pane.scrollTop),
  };
  tolerating(() => sessionStorage.setItem(KEY, JSON.stringify(place)));
}

export function returnToPlace(form) {
  const place = tolerating(() => JSON.parse(sessionStorage.getItem(KEY)));
  if (!place || place.ticket !== form.dataset.savedTicket) return;
  panelsOf(form).forEach((panel, index) => (panel.open = place.open[index]));
  panesOf(form).forEach((pane, index) => (pane.scrollTop = place.scrolls[index]));
  const control = document.getElementById(place.id);
  control?.focus({ preventScroll: true });
  if (control?.type === "text") control.setSelectionRange(place.caret, place.caret);
}
