// What the trainer and the shell tell each other. Lengths are CSS pixels and colours are 0xRRGGBB.

/** A widget, as src/ui/frame/nodes.cpp reports it. An empty or false property is left out. */
interface SceneNode {
  id: number;
  /** The container's id; 0 is the page and 1 the dock. */
  parent: number;
  role: string;
  x: number;
  y: number;
  w: number;
  h: number;
  label?: string;
  name?: string;
  detail?: string;
  /** Text, tag, colour and boldness of each stretch. */
  runs?: [string, string, number, boolean][];
  lang?: string;
  key?: string;
  href?: string;
  disabled?: boolean;
  checked?: boolean;
  current?: boolean;

  sign?: string;
  value?: string;
  placeholder?: string;
  type?: string;
  options?: string[];
  chosen?: number;
  accept?: string;
  max?: number;
  percent?: number;
  size?: number;
  leading?: number;
  bold?: boolean;
  align?: number;
  color?: number;
  fill?: number;
  edge?: number;
}

interface Scene {
  nodes: SceneNode[];
  /** The node to reveal and focus, or 0. */
  focus: number;
  top?: boolean;
  title?: string;
  lang: string;
  dark?: boolean;
  reducedMotion?: boolean;
  /** Milliseconds until the next pass is due, or -1. */
  wake: number;
  pageHeight: number;
  dockHeight: number;
  pageChanged?: boolean;
  dockChanged?: boolean;
  background: number;
  surface: number;
  line: number;
  outline: number;
  ink: number;
  muted: number;
  accent: number;
}

/** Sends the trainer an event, with text or bytes that need no JSON escaping. */
type Dispatch = (event: Record<string, unknown>, bytes?: string | Uint8Array) => void;

/** The names of this release's files, which the build writes into the loader. */
interface Release {
  version: string;
  main: string;
  /** Name and size of what the first screen needs: the program, two fonts, then data. */
  first: [string, number][];
}
declare const RELEASE: Release;

/** What the loader hands to main.js. */
interface Launch {
  release: Release;
  files: Uint8Array<ArrayBuffer>[];
  /** Shows the cause of a failure, and a way to start again. */
  fail(cause: "download" | "abort" | "browser"): void;
}

interface WasmModule {
  HEAPU8: Uint8Array<ArrayBuffer>;
  _malloc(size: number): number;
  _funkprobe_event(memory: number, eventSize: number, bytesSize: number): void;
  _funkprobe_start_graphics(): number;
  _funkprobe_paint(layer: number, top: number, width: number, height: number, scale: number): void;
}

declare module "funkprobe-wasm" {
  export default function create(settings: Record<string, unknown>): Promise<WasmModule>;
}
