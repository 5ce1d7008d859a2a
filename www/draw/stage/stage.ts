import { signal } from "@preact/signals";
import { type GraphData, originalOf } from "../../graph/data";
import { reasonOf } from "../../ui/format";
import { type Figure, isDrawnWhole } from "../figure/figure";
import { type Box, bounds, fitView, type Point } from "../geometry";
import { knownPositions, layoutCount, rememberPositions } from "../layout/client";
import { canvasSurface, pixelDensity, textMeasure } from "../paint/canvas";
import { paintPlainEdges } from "../paint/edges";
import { noteOf, paintForeground } from "../paint/paint";
import { type Shot, takeShot } from "../paint/shot";
import type { Tag } from "../paint/tag";
import { placeTags } from "../paint/texts";
import { readTheme, rem, watchTheme } from "../paint/theme";
import type { Scene } from "../scene";
import { Camera } from "./camera";
import { Director } from "./director";

/** A picture slower to paint than this is moved as a bitmap during a gesture. */
const FRAME_MS = 14;
/** The letters that advice on another view adds to a note. */
const ADVICE_LENGTH = 45;
const FADE_MS = 250;
const SETTLE_MS = 120;
/** Room round the sites for outlines, badges and names, in graph units. */
const MARGIN = 40;

/** Keeps two canvases showing the newest scene: plain edges behind, all else in front. */
export class Stage {
  readonly camera: Camera;
  /** What is on the canvases. */
  readonly shot = signal<Shot | undefined>(undefined);
  readonly busy = signal(true);
  readonly failure = signal("");
  tags: readonly Tag[] = [];
  note = "";
  current: { figure: Figure; scene: Scene } | undefined;
  /**
   * A graph and its positions before a move that was reported. If a new graph comes of that move,
   * the old one gets these back, so that an undo shows it as it was.
   */
  handedOver: { graph: GraphData; positions: Float32Array } | undefined;

  private readonly layers = document.createElement("div");
  private readonly back = document.createElement("canvas");
  private readonly front = document.createElement("canvas");
  private readonly director: Director;
  private readonly life = new AbortController();
  private look: Pick<Shot, "theme" | "measure"> & { rem: number };
  private asked: GraphData | undefined;
  private waiting = false;
  private layouts = 0;
  private frame = 0;
  private settling: ReturnType<typeof setTimeout> | undefined;
  private paintMs = 0;
  private backInputs: readonly unknown[] = [];

  /** Draws inside `pane`, which takes the gestures, in the theme that applies to `root`. */
  constructor(
    private readonly root: HTMLElement,
    pane: HTMLElement,
  ) {
    this.layers.append(this.back, this.front);
    pane.append(this.layers);
    this.look = this.readLook();
    this.camera = new Camera(pane, (byHand) => this.moved(byHand));
    this.camera.resize();
    this.director = new Director(
      () => this.camera.view,
      (figure, scene, isFinal) => this.present(figure, scene, isFinal),
      (error) => {
        this.failure.value = reasonOf(error);
        this.busy.value = false;
        // The old picture must not pass for the new one.
        this.current = this.shot.value = undefined;
        this.layers.hidden = true;
      },
    );
    const resizes = new ResizeObserver(() => {
      this.look.rem = rem();
      this.camera.resize();
      if (this.camera.following) this.fit();
      this.paint();
    });
    resizes.observe(pane);
    this.signal.addEventListener("abort", () => resizes.disconnect());
    watchTheme(() => {
      this.look = this.readLook();
      this.schedule();
    }, this.signal);
  }

  /** Aborts when the stage is disposed of. */
  get signal(): AbortSignal {
    return this.life.signal;
  }

  show(scene: Scene): void {
    if (this.handedOver && this.handedOver.graph !== scene.graph) {
      rememberPositions(this.handedOver.graph, this.handedOver.positions);
      this.handedOver = undefined;
    }
    this.asked = scene.graph;
    this.waiting = true;
    this.busy.value = true;
    this.failure.value = "";
    this.director.request(scene);
  }

  fit(): void {
    const figure = this.current?.figure;
    if (figure) this.camera.fit(bounds(figure.sites, MARGIN), this.footer(figure));
  }

  moveVertex(vertex: number, to: Point): void {
    const scene = this.current?.scene;
    const positions = scene && knownPositions(scene.graph)?.slice();
    if (!scene || !positions || scene.graph !== this.asked || 2 * vertex >= positions.length)
      return;
    positions.set([to.x, to.y], 2 * vertex);
    rememberPositions(scene.graph, positions);
    this.show(scene);
  }

  dispose(): void {
    this.life.abort();
    this.director.stop();
    cancelAnimationFrame(this.frame);
    clearTimeout(this.settling);
  }

  private readLook() {
    const theme = readTheme(this.root);
    return { theme, measure: textMeasure(theme.font), rem: rem() };
  }

  /** About how high a note is. */
  private footer({ note }: { note: string }): number {
    const width = Math.max(this.camera.view.width - 84, 100);
    return (
      this.look.rem *
      Math.ceil((0.39 * this.look.rem * (note ? note.length + ADVICE_LENGTH : 0)) / width)
    );
  }

  private present(figure: Figure, scene: Scene, isFinal: boolean): void {
    const before = this.current?.figure;
    this.current = { figure, scene };
    this.waiting = !isFinal;
    const { graph } = figure;
    const edited = before && originalOf(graph) === originalOf(before.graph);
    if (graph === before?.graph) {
      const isNew = scene.afresh && figure.groups !== before.groups;
      const follows = figure.kind !== "whole" && this.camera.following;
      if (figure.placement !== before.placement && layoutCount.peek() !== this.layouts)
        this.fadeOver();
      if (follows && (isNew || this.fitsBadly(figure))) this.fit();
    } else if (!edited || isDrawnWhole(graph) !== isDrawnWhole(before.graph)) this.fit();
    this.layouts = layoutCount.peek();
    const sought =
      scene.lit?.length === 1 && figure.dots[figure.dotOf.get(scene.lit[0] ?? -1) ?? -1];
    if (sought) this.camera.reveal(sought);
    this.schedule();
  }

  /** The graph has been laid out anew: the old picture fades over the new one. */
  private fadeOver(): void {
    if (this.camera.following) this.fit();
    if (!this.shot.peek() || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const ghost = this.front.cloneNode() as HTMLCanvasElement;
    ghost.style.background = this.look.theme.paper;
    for (const layer of [this.back, this.front]) ghost.getContext("2d")?.drawImage(layer, 0, 0);
    this.layers.after(ghost);
    ghost.animate({ opacity: [1, 0] }, FADE_MS).onfinish = () => {
      ghost.remove();
      this.schedule();
    };
  }

  /** An excerpt changes size with the groups. The view follows only once that shows. */
  private fitsBadly(figure: Figure): boolean {
    const { view } = this.camera;
    const height = view.height - this.footer(figure);
    const box = bounds(figure.sites, MARGIN);
    const fitted = fitView(box, { width: view.width, height });
    const drift = Math.max(Math.abs(fitted.x - view.x), Math.abs(fitted.y - view.y));
    return fitted.scale < 0.97 * view.scale || fitted.scale > 1.2 * view.scale || drift > 20;
  }

  private moved(byHand: boolean): void {
    const painted = this.shot.peek()?.view;
    if (!byHand || !painted || this.paintMs < FRAME_MS) {
      this.schedule();
      return;
    }
    const { x, y, scale } = this.camera.view;
    const ratio = scale / painted.scale;
    const shift = `${x - ratio * painted.x}px, ${y - ratio * painted.y}px`;
    this.layers.style.transform = `translate(${shift}) scale(${ratio})`;
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.schedule(), SETTLE_MS);
  }

  private schedule(): void {
    this.frame ||= requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const { view } = this.camera;
    if (!this.current || !view.width || !view.height) return;
    const started = performance.now();
    const { figure, scene } = this.current;
    const { back, front, layers } = this;
    const { theme } = this.look;
    const density = pixelDensity();
    const shot = takeShot(figure, scene, { view, ...this.look });

    const { lit, vertexMarks, edgeMarks } = scene;
    const inputs = [
      figure.placement,
      figure.edges,
      figure.strengths,
      view,
      theme,
      density,
      lit,
      vertexMarks,
      edgeMarks,
    ];
    if (inputs.some((input, i) => input !== this.backInputs[i])) {
      paintPlainEdges(canvasSurface(back, view, density, theme.font), shot);
      this.backInputs = inputs;
    }
    this.note = noteOf(shot);
    this.tags = placeTags(shot, this.covered());
    paintForeground(canvasSurface(front, view, density, theme.font), shot, this.tags);
    layers.style.transform = "";
    layers.hidden = false;

    // The browser turns the drawing into pixels later, at a cost that the clock here misses.
    this.paintMs =
      performance.now() - started + (figure.edges.length + 2 * shot.spots.length) / 300;
    this.shot.value = shot;
    this.busy.value = this.waiting || layers.nextElementSibling !== null;
  }

  /** The parts of the frame that the buttons and the note lie on. */
  private covered(): Box[] {
    const { width: right, height: bottom } = this.camera.view;
    return [
      { left: right - 50, top: bottom - 116, right, bottom },
      { left: right - 9 * this.look.rem, top: 0, right, bottom: 2.5 * this.look.rem },
      { left: 0, top: bottom - Math.max(this.look.rem, this.footer(this)), right, bottom },
    ];
  }
}
