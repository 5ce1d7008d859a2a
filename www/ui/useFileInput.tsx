import { useRef } from "preact/hooks";

/** A hidden field to render, and a function that opens the browser's file picker for it. */
export function useFileInput(onChoose: (file: File) => void) {
  const input = useRef<HTMLInputElement>(null);
  const field = (
    <input
      ref={input}
      type="file"
      hidden
      onChange={({ currentTarget }) => {
        const file = currentTarget.files?.[0];
        if (file) onChoose(file);
        // So that the same file, once mended, can be chosen again.
        currentTarget.value = "";
      }}
    />
  );
  return [field, () => input.current?.click()] as const;
}
