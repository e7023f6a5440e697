// <qr-code data-value="…"> draws itself, so it needs no WebGL and can be saved as a picture.
import qrcode from "qrcode-generator";

const MODULE_PIXELS = 8;
const QUIET_MODULES = 4;
/** What the largest code holds at this level of error correction. */
const CAPACITY = 2331;

class QrCode extends HTMLElement {
  static observedAttributes = ["data-value"];

  attributeChangedCallback() {
    const value = this.dataset.value ?? "";
    if (value.length > CAPACITY) return this.replaceChildren();
    const code = qrcode(0, "M");
    code.addData(value);
    code.make();
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = (code.getModuleCount() + 2 * QUIET_MODULES) * MODULE_PIXELS;
    const context = canvas.getContext("2d");
    if (!context) return;
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.translate(QUIET_MODULES * MODULE_PIXELS, QUIET_MODULES * MODULE_PIXELS);
    context.fillStyle = "black";
    for (let row = 0; row < code.getModuleCount(); row++) {
      for (let column = 0; column < code.getModuleCount(); column++) {
        if (code.isDark(row, column))
          context.fillRect(column * MODULE_PIXELS, row * MODULE_PIXELS, MODULE_PIXELS, MODULE_PIXELS);
      }
    }
    this.replaceChildren(canvas);
  }
}

// After a failed download this module may be imported twice.
if (!customElements.get("qr-code")) customElements.define("qr-code", QrCode);
