// Starts the WebAssembly program and carries bytes to and from it; src/platform/browser.cpp is the other end.
import create from "funkprobe-wasm";
import { byId } from "./layer.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @typedef {(a: string, b: string, c: string) => string | null | undefined | void} ShellFunction */

/**
 * @param {Uint8Array<ArrayBuffer>} program
 * @param {Record<string, ShellFunction>} functions What the trainer can call.
 * @param {() => void} afterEvent Runs when the trainer has dealt with an event.
 * @param {(error: unknown) => void} onAbort
 */
export async function startRuntime(program, functions, afterEvent, onAbort) {
  let result = new Uint8Array();
  const compiled = await WebAssembly.compile(program);
  /** @type {WebAssembly.Exports} */
  let primary;
  const wasm = await create({
    canvas: byId("canvas"),
    /**
     * @param {WebAssembly.Imports} imports
     * @param {(instance: WebAssembly.Instance) => void} done
     */
    instantiateWasm(imports, done) {
      // These stand in for the second half's functions until extend() has put them in.
      const placeholder = new Proxy(
        {},
        {
          get: (_, name) => () => {
            throw new Error(`Function ${String(name)} is not loaded`);
          },
        },
      );
      WebAssembly.instantiate(compiled, { ...imports, placeholder }).then((instance) => {
        primary = instance.exports;
        done(instance);
      }, onAbort);
      return {};
    },
    shell: {
      /**
       * @param {string} name
       * @param {Uint8Array[]} texts
       */
      call(name, ...texts) {
        const [a, b, c] = texts.map((text) => decoder.decode(text));
        const value = functions[name](a, b, c);
        if (typeof value !== "string") return -1;
        result = encoder.encode(value);
        return result.length;
      },
      takeResult: () => result,
    },
  });

  /** @type {Parameters<Dispatch>[]} */
  const queue = [];
  let busy = false;

  /** Events run at once and in order, so no tap is lost; one raised meanwhile waits. @type {Dispatch} */
  const dispatch = (...args) => {
    queue.push(args);
    if (busy) return;
    busy = true;
    try {
      for (let next = queue.shift(); next; next = queue.shift()) {
        const [event, payload = ""] = next;
        const head = encoder.encode(JSON.stringify(event));
        const body = typeof payload === "string" ? encoder.encode(payload) : payload;
        const memory = wasm._malloc(head.length + body.length);
        if (!memory) throw new Error("out of memory");
        wasm.HEAPU8.set(head, memory);
        wasm.HEAPU8.set(body, memory + head.length);
        wasm._funkprobe_event(memory, head.length, body.length);
        afterEvent();
      }
      busy = false;
    } catch (error) {
      // `busy` stays set: a program that has trapped must not write to storage again.
      onAbort(error);
    }
  };
  /** @param {Uint8Array<ArrayBuffer>} secondHalf */
  const extend = async (secondHalf) => void (await WebAssembly.instantiate(secondHalf, { primary }));
  return { wasm, dispatch, extend };
}
