// Unsaved edits: the warning on leaving, and a copy in this browser that outlives a crash.

import { freshenToken } from "./preview.js";

const NOT_EDITS = ["csrfmiddlewaretoken", "level", "ticket"];

// Storage may be switched off or full. The page then works without it, and still warns on leaving.
export function tolerating(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

const pairsOf = (form) =>
  [...new FormData(form)].filter(([name, text]) => name !== "csrfmiddlewaretoken" && typeof text === "string");
const editsIn = (pairs) => JSON.stringify(pairs.filter(([name, text]) => text && !NOT_EDITS.includes(name)));

export class Drafts {
  isLeaving = false;

  constructor(form) {
    this.form = form;
    this.key = form.dataset.draftKey;
    this.ticket = form.elements.ticket.value;
    // What the server sent, even if typing began before this script ran.
    const untouched = form.cloneNode(true);
    untouched.reset();
    this.sent = editsIn(pairsOf(untouched));
    this.cameUnsaved = "unsaved" in form.dataset;
    if (form.dataset.savedTicket) this.forget(form.dataset.savedTicket);
    this.offer(this.read(this.key));
    if (this.cameUnsaved && form.querySelector("#draft").hidden) this.keep();
    window.addEventListener("beforeunload", (event) => {
      if ("unsaved" in form.dataset && !this.isLeaving) event.preventDefault();
    });
    window.addEventListener("pageshow", () => (this.isLeaving = false));
  }

  get differsFromSent() {
    return editsIn(pairsOf(this.form)) !== this.sent;
  }

  keep() {
    const isUnsaved = this.cameUnsaved || this.differsFromSent;
    this.isLeaving = false;
    this.form.toggleAttribute("data-unsaved", isUnsaved);
    const draft = { ticket: this.ticket, time: Date.now(), pairs: pairsOf(this.form) };
    if (isUnsaved) tolerating(() => localStorage.setItem(this.key, JSON.stringify(draft)));
    else this.forget(this.ticket);
  }

  read(key) {
    const draft = tolerating(() => JSON.parse(localStorage.getItem(key)));
    return Array.isArray(draft?.pairs) ? draft : null;
  }

  // By ticket, so that an edit in another tab stays, and a new member's draft goes once it has an address of its own.
  forget(ticket) {
    for (const key of tolerating(() => Object.keys(localStorage)) ?? []) {
      if (this.read(key)?.ticket === ticket) localStorage.removeItem(key);
    }
  }

  offer(draft) {
    if (!draft || draft.ticket === this.ticket || editsIn(draft.pairs) === this.sent) return;
    const notice = this.form.querySelector("#draft");
    const format = { dateStyle: "medium", timeStyle: "short" };
    notice.querySelector("time").textContent = new Date(draft.time).toLocaleString(document.documentElement.lang, format);
    notice.hidden = false;
    notice.querySelector("#restore-draft").addEventListener("click", () => this.restore(draft));
    notice.querySelector("#discard-draft").addEventListener("click", () => {
      this.forget(draft.ticket);
      notice.hidden = true;
    });
  }

  // Through the server, because a draft has its own language, units and base revision.
  restore(draft) {
    freshenToken(this.form);
    const carrier = Object.assign(document.createElement("form"), { method: "post", action: this.form.action });
    for (const [name, value] of [...draft.pairs, ["csrfmiddlewaretoken", this.form.elements.csrfmiddlewaretoken.value]]) {
      carrier.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    }
    tolerating(() => localStorage.setItem(this.key, JSON.stringify(draft)));
    document.body.append(carrier);
    this.isLeaving = true;
    carrier.submit();
  }
}
