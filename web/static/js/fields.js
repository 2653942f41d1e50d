// The fields of one question, whatever its kind.

const isTicked = (control) => control.type === "radio" || control.type === "checkbox";

export class Fields {
  constructor(card) {
    this.controls = [...card.querySelectorAll(".answer :is(input, select, textarea)")];
  }

  // The name and value pairs that the form would send.
  entries() {
    return this.controls
      .filter((control) => !isTicked(control) || control.checked)
      .map((control) => [control.name, control.value]);
  }

  snapshot() {
    const values = this.controls.map((each) => (isTicked(each) ? each.checked : each.value.trim()));
    return JSON.stringify(values);
  }

  restore(snapshot) {
    this.fill(JSON.parse(snapshot));
  }

  // Shows a box that the site has sent.
  show({ text, cells }) {
    const letters = text.toUpperCase().split(/[,\s]+/);
    const value = (control, index) => {
      if (isTicked(control)) return letters.includes(control.value);
      if (control.type === "hidden") return "";
      return control.name.startsWith("cell.") ? cells[index] : text;
    };
    this.fill(this.controls.map(value));
  }

  fill(values) {
    this.controls.forEach((control, index) => {
      control[isTicked(control) ? "checked" : "value"] = values[index] ?? "";
      control.dispatchEvent(new Event("filled"));
    });
  }

  isBlank() {
    return this.entries().every(([, value]) => !value.trim());
  }

  after(control) {
    return this.controls[this.controls.indexOf(control) + 1];
  }
}
