import "./print.css";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";

interface Props {
  title: string;
  isBusy: boolean;
  /** Buttons besides Print, which paper leaves out. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

/** A page to print. It is light, whatever the theme. */
export function PrintPage({ title, isBusy, tools, children }: Props) {
  useEffect(() => {
    const { dataset } = document.documentElement;
    const before = dataset.theme;
    dataset.theme = "light";
    return () => {
      if (before) dataset.theme = before;
      else delete dataset.theme;
    };
  }, []);
  return (
    <article class="learn-paper" aria-busy={isBusy}>
      <header class="line">
        <h2>{title}</h2>
        {tools}
        <button type="button" class="primary" disabled={isBusy} onClick={() => print()}>
          Print
        </button>
      </header>
      {children}
    </article>
  );
}
