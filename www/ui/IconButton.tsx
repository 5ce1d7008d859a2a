const PATHS = {
  play: "M4 2.5v11l9.5-5.5z",
  pause: "M3.5 3h3v10h-3zM9.5 3h3v10h-3z",
  previous: "M3 3h2v10H3zM13 3v10L5.5 8z",
  next: "M11 3h2v10h-2zM3 3v10l7.5-5z",
  contrast: "M8 1a7 7 0 0 0 0 14A7 7 0 0 0 8 1zm0 1.5a5.5 5.5 0 0 1 0 11z",
  up: "M8 4.5l5 5-1.2 1.2L8 6.9 4.2 10.7 3 9.5z",
  down: "M8 11.5l5-5-1.2-1.2L8 9.1 4.2 5.3 3 6.5z",
  grow: "M8 1l4 4.5H4zM8 15l4-4.5H4z",
  shrink: "M8 7l4-4.5H4zM8 9l4 4.5H4z",
  plus: "M7.25 3h1.5v4.25H13v1.5H8.75V13h-1.5V8.75H3v-1.5h4.25z",
  minus: "M3 7.25h10v1.5H3z",
  fit: "M2 2h4v1.5H3.5V6H2zM14 2v4h-1.5V3.5H10V2zM14 14h-4v-1.5h2.5V10H14zM2 14v-4h1.5v2.5H6V14z",
  undo: "M5.5 2L1.5 6l4 4V6.8H10a2.7 2.7 0 0 1 0 5.4H7v1.6h3a4.3 4.3 0 0 0 0-8.6H5.5z",
  redo: "M10.5 2l4 4-4 4V6.8H6a2.7 2.7 0 0 0 0 5.4h3v1.6H6a4.3 4.3 0 0 1 0-8.6h4.5z",
  close: "M4 3l4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4-4-4z",
};

interface Props {
  icon: keyof typeof PATHS;
  label: string;
  disabled?: boolean;
  /** It has nothing to do just now, but keeps the focus, which `disabled` would drop. */
  isIdle?: boolean;
  /** The keys that do the same. */
  keys?: string;
  onClick(): void;
}

export function IconButton({ icon, label, disabled, isIdle, keys, onClick }: Props) {
  return (
    <button
      type="button"
      class="quiet icon-button"
      aria-label={label}
      title={keys ? `${label} (${keys})` : label}
      disabled={disabled}
      aria-disabled={isIdle}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
