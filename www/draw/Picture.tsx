import type { ComponentChildren } from "preact";
import { useId, useImperativeHandle, useLayoutEffect, useRef, useState } from "preact/hooks";
import { createHandle, type PictureHandle } from "./handle";
import type { SharedView } from "./interact/camera";
import { Input, type PictureEvents } from "./interact/input";
import { Renderer } from "./interact/renderer";
import { Overlay } from "./Overlay";
import type { Scene } from "./scene";
import { summary } from "./words";
import "./picture.css";

export interface PictureProps extends PictureEvents {
  readonly scene: Scene;
  /** Follows the note when the outlines are a tangle. */
  readonly advice?: ComponentChildren;
  /** Pictures of one size that are given the same signal pan and zoom together. */
  readonly sharedView?: SharedView;
  /** A ref, which holds the handle while the picture is mounted. */
  readonly handle?: { current: PictureHandle | null };
}

/** A scene, drawn to fill the parent element. It is `aria-busy` until the newest one shows. */
export function Picture(props: PictureProps) {
  const { scene, handle } = props;
  const latest = useRef(props);
  latest.current = props;
  const root = useRef<HTMLDivElement>(null);
  const pane = useRef<HTMLDivElement>(null);
  const [live, setLive] = useState<{ renderer: Renderer; input: Input; picture: PictureHandle }>();
  const help = useId();

  useLayoutEffect(() => {
    if (!root.current || !pane.current) return;
    const renderer = new Renderer(root.current, pane.current);
    const input = new Input(pane.current, renderer, () => latest.current);
    const picture = createHandle(pane.current, renderer, input);
    Object.assign(root.current, { picture });
    setLive({ renderer, input, picture });
    return () => renderer.dispose();
  }, []);

  const { graph, groups, halos, solo, lit, sought, vertexMarks, edgeMarks } = scene;
  useLayoutEffect(() => {
    live?.renderer.show(scene);
  }, [live, graph, groups, halos, solo, lit, sought, vertexMarks, edgeMarks]);

  const { sharedView } = props;
  useLayoutEffect(() => sharedView && live?.renderer.camera.share(sharedView), [live, sharedView]);

  useImperativeHandle(handle ?? null, () => live?.picture as PictureHandle, [live]);

  return (
    <div class="picture" ref={root} aria-busy={live?.renderer.isBusy ?? true}>
      <div
        class="picture-pane"
        ref={pane}
        role="application"
        aria-roledescription="graph"
        aria-label={`Picture of ${summary(scene)}`}
        aria-describedby={help}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes its own keys
        tabIndex={0}
      />
      <p id={help} hidden>
        Arrow keys, or Page Up and Page Down, go from vertex to vertex, and Enter chooses one. In a
        lesson, hold Shift with the Page keys. Shift with an arrow moves it. Plus and minus zoom,
        and 0 fits the view.
      </p>
      {live && <Overlay renderer={live.renderer} input={live.input} advice={props.advice} />}
    </div>
  );
}
