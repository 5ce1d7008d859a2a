import type { FunctionComponent } from "preact";
import { closed } from "./format";
import { useNewest } from "./newest";

/** Stands in for a part of the page that could not be shown. */
export function Failure({ reason, retry }: { reason: string; retry(): void }) {
  return (
    <p class="failure" role="alert">
      This view could not be shown: {closed(reason)}{" "}
      <button type="button" onClick={retry}>
        Try again
      </button>
    </p>
  );
}

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>) {
  let Loaded: FunctionComponent<Props> | undefined;
  return function Lazy(props: Props) {
    const { value, problem } = useNewest(load, []);
    Loaded ??= value;
    if (Loaded) return <Loaded {...props} />;
    // A browser remembers a module that failed to load until the page is loaded again.
    return problem ? <Failure reason={problem} retry={() => location.reload()} /> : null;
  };
}
