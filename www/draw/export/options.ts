/** The widths of a figure, in pixels. Type has one size, so a narrower figure has larger type. */
export const WIDTHS = { page: 1000, slide: 760, column: 520 };

/** How a figure is to be made. */
export interface FigureOptions {
  readonly width: number;
  readonly labels: "all" | "groups" | "none";
  readonly hasLegend: boolean;
  /** Without one, the notes on how to read the figure are left out too. */
  readonly caption: string;
}

export const USUAL_FIGURE: FigureOptions = {
  width: WIDTHS.page,
  labels: "all",
  hasLegend: true,
  caption: "",
};
