// A table field: its rows, its keys and pasting. Rows are always numbered as they stand on the screen.

import { planPaste, Refusal, splitCells } from "./clipboard.js";
import { controlsIn, followChoices, rulesOf, setText } from "./fields.js";

const isBlank = (row) => controlsIn(row).every((control) => !control.value.trim());

export class Grid {
  constructor(element, onEdit) {
    this.element = element;
    this.onEdit = onEdit;
    this.body = element.querySelector("tbody");
    this.columns = [...element.querySelectorAll("thead th")].map(rulesOf);
    this.maxRows = Number(element.dataset.maxRows);
    // The spare rows are for a browser with no script.
    while (this.rows.length > 1 && isBlank(this.body.lastElementChild)) this.body.lastElementChild.remove();
    element.addEventListener("click", (event) => this.click(event));
    element.addEventListener("keydown", (event) => this.key(event));
    element.addEventListener("input", (event) => {
      this.say("");
      this.followChoices(event.target.closest("tr"));
    });
  }

  get rows() {
    return this.body.rows;
  }

  addRow() {
    const row = this.element.querySelector("template").content.firstElementChild.cloneNode(true);
    row.querySelector("[data-remove-row]").hidden = false;
    this.number(row, this.rows.length);
    this.body.append(row);
    return row;
  }

  number(row, index) {
    row.cells[0].textContent = index + 1;
    controlsIn(row).forEach((control, column) => {
      const name = `${this.element.id}.${index}.${this.columns[column].key}`;
      control.name = control.id = name;
      control.parentElement.querySelector(".note").id = `${name}:note`;
      control.setAttribute("aria-describedby", `${name}:note ${name}:errors`);
    });
    for (const each of row.querySelectorAll("[aria-label]")) {
      each.setAttribute("aria-label", each.getAttribute("aria-label").replace(/\d+$/, index + 1));
    }
  }

  followChoices(row) {
    const controls = controlsIn(row);
    const applying = followChoices(controls.map((control, column) => ({ control, rules: this.columns[column] })));
    controls.forEach((control, column) => control.parentElement.classList.toggle("is-idle", !applying[column]));
  }

  fill(row, cells) {
    const controls = controlsIn(row);
    for (const [column, text] of cells) setText(controls[column], text, this.columns[column]);
    this.followChoices(row);
  }

  replaceRows(records) {
    this.body.replaceChildren();
    for (const record of records.length ? records : [{}]) {
      this.fill(this.addRow(), this.columns.map(({ key }, column) => [column, record[key] ?? ""]));
    }
  }

  focus(index, column) {
    const control = this.rows[index] && controlsIn(this.rows[index])[column];
    control?.focus();
    control?.select?.();
  }

  growByOne() {
    if (this.rows.length < this.maxRows) this.focus(this.addRow().sectionRowIndex, 0);
    else this.say(this.words("tooLong", { count: this.rows.length + 1, limit: this.maxRows }), true);
  }

  click({ target }) {
    if (target.closest("[data-add-row]")) this.growByOne();
    else if (target.closest("[data-remove-row]")) this.removeRow(target.closest("tr").sectionRowIndex);
    else if (target.dataset.clear && confirm(target.dataset.clear)) {
      this.replaceRows([{}]);
      this.removeRow(0);
    }
  }

  removeRow(index) {
    this.rows[index].remove();
    if (!this.rows.length) this.addRow();
    for (let later = index; later < this.rows.length; later++) this.number(this.rows[later], later);
    this.focus(Math.min(index, this.rows.length - 1), 0);
    this.say("");
    this.onEdit();
  }

  // Arrows move between cells even in a list, where they would otherwise change the choice unnoticed.
  key(event) {
    const control = event.target;
    if (!control.closest(".box") || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
    if (event.shiftKey && event.key !== "Enter") return;
    const row = control.closest("tr");
    const [index, column] = [row.sectionRowIndex, controlsIn(row).indexOf(control)];
    const isList = Boolean(control.options);
    const steps = {
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      Enter: [event.shiftKey ? -1 : 1, 0],
      ArrowLeft: (isList || control.selectionEnd === 0) && [0, -1],
      ArrowRight: (isList || control.selectionStart === control.value.length) && [0, 1],
    };
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    if (event.key === "Enter" && index + step[0] === this.rows.length && !isBlank(row)) this.growByOne();
    else this.focus(index + step[0], column + step[1]);
  }

  paste(event, control) {
    const text = event.clipboardData.getData("text/plain");
    const lines = splitCells(text);
    const isOneValue = !/[\t\r\n]/.test(text);
    if (!lines.length || (isOneValue && !control.options)) return;
    event.preventDefault();
    const row = control.closest("tr");
    const first = row.sectionRowIndex;
    try {
      const { rows, skipped } = planPaste(lines, this.columns, controlsIn(row).indexOf(control));
      if (first + rows.length > this.maxRows) {
        throw new Refusal("tooLong", { count: first + rows.length, limit: this.maxRows });
      }
      rows.forEach((cells, offset) => this.fill(this.rows[first + offset] ?? this.addRow(), cells));
      const remark = skipped && this.words("headingSkipped", { text: skipped });
      this.say(`${this.words("pasted", { count: rows.length })} ${remark}`);
      this.onEdit();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(this.words(error.message, error.details), true);
    }
  }

  words(name, details) {
    return this.element.dataset[name].replace(/\{(\w+)\}/g, (_, key) => details[key]);
  }

  say(text, isRefusal = false) {
    const message = this.element.querySelector(".grid-message");
    message.textContent = text;
    message.classList.toggle("is-refusal", isRefusal);
    if (isRefusal) message.scrollIntoView({ block: "nearest" });
  }
}
